"""Derive the jobs of a build from the sections' declarations."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from hozen.exhibits.aliases import ALIASES
from hozen.exhibits.figure import STYLE
from hozen.exhibits.section import Catalogue, Section
from hozen.exhibits.table import Table
from hozen.exhibits.words import label_path
from hozen.languages import LANGUAGES
from hozen.paths import DATA, PACKAGE, REPORT
from hozen.workflow import layout
from hozen.workflow.discovery import find_sections, job_name, plan_steps, shards_of, short_name
from hozen.workflow.imports import imported_files
from hozen.workflow.plan import Job, Plan
from hozen.workflow.receipts import files_under


def fill_plan(plan: Plan) -> Plan:
    """The plan with its steps and jobs."""
    sections = find_sections(plan.request)
    plan = replace(plan, steps=plan_steps(sections, plan.request), jobs={})
    for module, section in sections.items():
        _add(plan, _analyse_jobs(plan, module, section))
        _add(plan, _draw_jobs(plan, module, section))
    _add(plan, _audit_jobs(plan))
    _add(plan, _document_jobs(plan))
    _add(plan, [_publish_job(plan)])
    return plan


def _add(plan: Plan, jobs: Iterable[Job]) -> None:
    """Add jobs, each with the code of its stage among its sources."""
    for job in list(jobs):
        code = imported_files("hozen.workflow.job", f"hozen.workflow.stages.{job.stage}")
        sources = sorted({*job.sources, *_names(plan, code)})
        plan.jobs[job.name] = replace(job, sources=sources, needs=sorted(set(job.needs)))


def _names(plan: Plan, paths: Iterable[Path]) -> list[str]:
    return [plan.request.name(path) for path in paths]


def _analyse_jobs(plan: Plan, module: str, section: Section) -> Iterator[Job]:
    steps = [plan.steps[step.id] for step in section.steps]
    results = [id for step in steps for id in step.results if plan.steps[id].section != module]
    options: dict[str, Any] = {"section": module}
    if any(Catalogue() in step.inputs.values() for step in section.steps):
        options["catalogue"] = [[step.id, step.basis, step.kind] for step in plan.exhibits]
    for shard in shards_of(section):
        name = job_name("analyse", module, shard)
        part = "" if shard is None else f", part {shard + 1} of {section.shards}"
        yield Job(
            name,
            "analyse",
            f"analyse {short_name(module)}{part}",
            sources=[*_names(plan, imported_files(module)), *(f for s in steps for f in s.files)],
            needs=plan.tables_of(results),
            files=[layout.record(name), *(step.parts[name] for step in steps)],
            options={**options, "shard": shard or 0, "shards": section.shards},
            memory_mb=section.memory_mb,
            minutes=section.minutes,
        )


def _draw_jobs(plan: Plan, module: str, section: Section) -> Iterator[Job]:
    views = {step.id: step.view for step in section.steps if step.view}
    if not views:
        return
    labels = [short_name(module).replace(".", "/"), *section.labels, "common"]
    sources = [*imported_files(module), *map(label_path, labels)]
    if not plan.request.plant:
        sources += ALIASES.files(DATA)
    name = job_name("draw", module)
    files = [layout.record(name), *map(layout.caption, views)]
    for language in LANGUAGES:
        files.append(layout.drawn(language, short_name(module)))
        for id, view in views.items():
            if not isinstance(view, Table):
                files.append(layout.figure(language, id))
                sources.append(STYLE)
            elif view.workbook:
                files.append(layout.workbook(language, id))
    yield Job(
        name,
        "draw",
        f"draw {short_name(module)}",
        sources=_names(plan, sources),
        needs=plan.tables_of(views),
        files=files,
        options={"section": module, "name": short_name(module), "labels": labels},
        memory_mb=section.memory_mb,
    )


def _made(plan: Plan, *prefixes: str) -> list[str]:
    """The outputs of the jobs so far whose names start with one of the prefixes."""
    outputs = (name for job in plan.jobs.values() for name in (*job.files, *job.folders))
    return [name for name in outputs if name.startswith(prefixes)]


def _look() -> list[Path]:
    """The theme and whatever else the renderer reads besides the texts."""
    shared = [path for path in files_under(REPORT) if path.parent == REPORT]
    return [*shared, *(path for path in files_under(REPORT / "theme") if path != STYLE)]


def _audit_jobs(plan: Plan) -> Iterator[Job]:
    traced = sorted({name for job in plan.jobs.values() for name in job.sources})
    tables = plan.tables_of(plan.steps)
    yield Job(
        "trace",
        "trace",
        "trace each exhibit to its data and code",
        sources=traced,
        needs=[*tables, *_made(plan, f"{layout.WORK}/records/")],
        files=[layout.PROVENANCE],
        options={"engine": plan.engine},
    )
    pages = [*_look(), *files_under(PACKAGE / "audit" / "templates")]
    yield Job(
        "evidence",
        "evidence",
        "collect the data and code that the audit pages link to",
        sources=[*traced, *_names(plan, pages)],
        needs=[layout.PROVENANCE, *tables],
        folders=[layout.EVIDENCE],
    )
    for language in plan.request.languages if "html" in plan.request.formats else []:
        yield Job(
            f"audit_{language}",
            "audit",
            f"write the audit pages ({language})",
            sources=[*traced, *_names(plan, [*pages, label_path("audit"), label_path("common")])],
            needs=[layout.PROVENANCE, *tables, *_made(plan, f"{layout.WORK}/drawn/{language}/")],
            folders=[layout.staged(language, "audit")],
            options={"language": language, "languages": plan.request.languages},
        )


def _texts(plan: Plan, language: str) -> list[Path]:
    """A plant's report uses its own folder and the texts at the top; the study, all but that."""
    folder = REPORT / language
    texts = [path for path in files_under(folder) if path.suffix == ".qmd"]
    own = [path for path in texts if path.is_relative_to(folder / "plant")]
    if plan.request.plant:
        return [*own, *(path for path in texts if path.parent == folder)]
    return [path for path in texts if path not in own]


def _document_jobs(plan: Plan) -> Iterator[Job]:
    request = plan.request
    for language in request.languages:
        sources = layout.staged(language, "sources")
        drawn = _made(plan, f"{layout.WORK}/drawn/{language}/", f"figures/{language}/")
        labels = [label_path("audit"), label_path("common")]
        yield Job(
            f"assemble_{language}",
            "assemble",
            f"assemble the text ({language})",
            sources=_names(plan, [*_texts(plan, language), *_look(), *labels]),
            needs=[layout.PROVENANCE, *drawn],
            folders=[sources],
            options={
                "language": language,
                "languages": request.languages,
                "formats": request.formats,
            },
        )
        for format in request.formats:
            yield Job(
                f"render_{language}_{format}",
                "render",
                f"render {format.upper()} ({language}) with the {plan.engine['name']} engine",
                sources=_names(plan, _look()),
                needs=[sources],
                folders=[layout.staged(language, format)],
                options={"language": language, "format": format, "engine": plan.engine},
                memory_mb=2000,
            )


def _publish_job(plan: Plan) -> Job:
    # Sources of the languages and formats that were not asked for count too: they decide
    # whether an earlier build's documents in those still hold.
    texts = _names(plan, (path for language in LANGUAGES for path in _texts(plan, language)))
    texts += _names(plan, imported_files("hozen.workflow.stages.audit"))
    books = [f"{layout.WORK}/workbooks/{language}/" for language in plan.request.languages]
    return Job(
        "publish",
        "publish",
        "put the finished report in place",
        sources=[*texts, *(name for job in plan.jobs.values() for name in job.sources)],
        needs=_made(plan, f"{layout.WORK}/staged/", *books),
    )
