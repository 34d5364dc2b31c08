"""The embedded engine: Pandoc and Typst, run with the options of the project's _quarto.yml."""

import subprocess
from importlib.util import find_spec
from pathlib import Path

import yaml

from hozen.errors import BuildError, InputError
from hozen.languages import Language
from hozen.render.mathematics import require_mathematics


def html(sources: Path, language: Language) -> bytes:
    return _pandoc(sources, language, "html", "--mathml", "--toc")


def pdf(sources: Path, language: Language) -> bytes:
    # Imported here, so that choosing an engine stays quick.
    import typst

    document = _pandoc(sources, language, "typst")
    try:
        return typst.compile(  # type: ignore[call-overload]  # Its stubs allow bytes only with bytes.
            document,
            root=sources.resolve(),
            font_paths=[sources / "theme" / "fonts"],
            ignore_system_fonts=True,
            # PDF/A also makes Typst refuse a missing glyph, which it would otherwise drop.
            pdf_standards="a-2b",
        )
    except typst.TypstError as error:
        if "could not be displayed" in error.message:
            raise InputError(f"The {language} PDF lacks a glyph: {error.message}") from error
        raise BuildError(f"Typst could not make the {language} PDF:\n{error.diagnostic}") from error


def _pandoc(sources: Path, language: Language, format: str, *extra: str) -> bytes:
    project = yaml.safe_load((sources / "_quarto.yml").read_text(encoding="utf-8"))
    options = project | project["format"][format]
    command = [
        _pandoc_program(),
        "index.qmd",
        f"--from={options['from']}",
        f"--to={format}-citations" if format == "typst" else f"--to={format}",
        f"--template={options['template']}",
        *(f"--lua-filter={entry['path']}" for entry in options["filters"]),
        "--citeproc",
        f"--bibliography={options['bibliography']}",
        f"--csl={options['csl']}",
        "--metadata=link-citations",
        f"--toc-depth={options['toc-depth']}",
        "--wrap=none",
        "--eol=lf",
        *extra,
    ]
    run = subprocess.run(command, cwd=sources, capture_output=True, check=False)
    messages = run.stderr.decode(errors="replace").strip()
    require_mathematics(messages, language)
    if run.returncode:
        raise BuildError(f"Pandoc could not convert the {language} text:\n{messages}")
    return run.stdout


def _pandoc_program() -> str:
    """The wheel's own Pandoc. pypandoc would prefer a newer one on the PATH."""
    spec = find_spec("pypandoc")
    if spec is None or spec.origin is None:
        raise BuildError("The package pypandoc-binary is not installed.")
    return str(Path(spec.origin).parent / "files" / "pandoc")
