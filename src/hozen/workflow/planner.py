"""Derive the jobs of a build from the sections' declarations."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from importlib.metadata import packages_distributions, version
from pathlib import Path
from typing import Any

from hozen.errors import InputError
from hozen.exhibits.figure import STYLE
from hozen.exhibits.section import Catalogue, Section
from hozen.exhibits.table import Table
from hozen.exhibits.words import label_files
from hozen.languages import Language
from hozen.messages import Message
from hozen.paths import PACKAGE, SHARED_TEXTS, THEME
from hozen.workflow import layout
from hozen.workflow.authored import blaming
from hozen.workflow.discovery import find_sections, job_name, parts_of, plan_steps, short_name
from hozen.workflow.imports import Imports
from hozen.workflow.plan import Job, Plan
from hozen.workflow.receipts import sources_under


def fill_plan(plan: Plan) -> Plan:
    """The plan with its steps and jobs, each job after those that it needs."""
    sections = find_sections(plan.project)
    planner = _Planner(replace(plan, steps=plan_steps(sections, plan.project), jobs={}))
    with blaming(plan.project):
        for module in planner.in_order(sections):
            planner.add(planner.analyse_jobs(module, sections[module]))
            planner.add(planner.draw_jobs(module, sections[module]))
    planner.add(planner.audit_jobs())
    planner.add(planner.document_jobs())
    planner.add([planner.publish_job()])
    return replace(planner.plan, versions=plan.versions | planner.imported_versions(sections))


class _Planner:
    def __init__(self, plan: Plan) -> None:
        self.plan, self._project = plan, plan.project
        self._imports = Imports(plan.project)
        self._theme = [*sources_under(THEME), *sources_under(PACKAGE / "render/markdown", ".lua")]
        self._known: dict[Path, str] = {}

    def add(self, jobs: Iterable[Job]) -> None:
        """Add jobs, each with the code of its stage among its sources."""
        for job in list(jobs):
            if twin := self.plan.jobs.get(job.name):
                modules = {"first": twin.options["section"], "second": job.options["section"]}
                raise InputError(Message("authoring.declared_twice", id=job.name, **modules))
            code = self._imports.files("hozen.workflow.job", f"hozen.workflow.stages.{job.stage}")
            sources = sorted({*job.sources, *self._names(code)})
            self.plan.jobs[job.name] = replace(job, sources=sources, needs=sorted(set(job.needs)))

    def in_order(self, sections: Iterable[str]) -> list[str]:
        steps = self.plan.steps
        needs = {
            module: sorted({steps[id].section for id in self._reads(module)}) for module in sections
        }
        try:
            return list(TopologicalSorter(needs).static_order())
        except CycleError as circle:
            raise InputError(Message("authoring.circle", sections=circle.args[1])) from None

    def imported_versions(self, sections: Iterable[str]) -> dict[str, str]:
        """Of the packages that the author's modules import, besides those always recorded."""
        foreign = self._imports.foreign(*sections) - self.plan.versions.keys()
        owners = packages_distributions() if foreign else {}
        return {name: version(name) for top in sorted(foreign) for name in owners.get(top, [])}

    def _names(self, paths: Iterable[Path]) -> list[str]:
        known = self._known
        return [known.get(p) or known.setdefault(p, self._project.name(p)) for p in paths]

    def _reads(self, module: str) -> list[str]:
        """The other sections' tables that this one needs."""
        steps = self.plan.steps
        own = (step for step in steps.values() if step.section == module)
        return [id for s in own for id in (*s.results, *s.cites) if steps[id].section != module]

    def _labels(self, *names: str) -> list[Path]:
        return label_files([*names, "common"], self._project.labels)

    def analyse_jobs(self, module: str, section: Section) -> Iterator[Job]:
        plan, steps = self.plan, [self.plan.steps[step.id] for step in section.steps]
        options: dict[str, Any] = {"section": module, "name": short_name(module, self._project)}
        if any(isinstance(i, Catalogue) for step in section.steps for i in step.inputs.values()):
            options["catalogue"] = [[step.id, step.basis, step.kind] for step in plan.exhibits]
        for part in parts_of(section):
            name = job_name("analyse", module, self._project, part)
            yield Job(
                name,
                "analyse",
                sources=[
                    *self._names(self._imports.files(module)),
                    *(file for step in steps for file in step.files),
                ],
                needs=plan.tables_of(self._reads(module)),
                files=[
                    layout.record(name),
                    layout.types(name),
                    *(step.parts[name] for step in steps),
                ],
                options={**options, "part": part or 1, "shards": section.shards},
                memory_mb=section.memory_mb,
                minutes=section.minutes,
            )

    def draw_jobs(self, module: str, section: Section) -> Iterator[Job]:
        project, short = self._project, short_name(module, self._project)
        views = {step.id: step.view for step in section.steps if step.view}
        for name in section.labels:
            if not label_files([name], project.labels):
                file = project.name(project.labels / f"{name}.yaml")
                raise InputError(
                    Message("authoring.no_label_file", section=short, name=name, file=file)
                )
        labels = [short.replace(".", "/"), *section.labels]
        sources = [*self._imports.files(module), *self._labels(*labels), project.definition]
        sources += [project.data / project.aliases] if project.aliases else []
        for language in self.plan.request.languages if views else []:
            name = job_name("draw", module, project, language)
            files = [layout.record(name), layout.drawn(language, short)]
            for id, view in views.items():
                if not isinstance(view, Table):
                    files.append(layout.figure(language, id))
                    sources.append(STYLE)
                elif view.workbook:
                    files.append(layout.workbook(language, id))
            yield Job(
                name,
                "draw",
                sources=self._names(sources),
                needs=[
                    *self.plan.tables_of(views),
                    layout.record(job_name("analyse", module, project)),
                ],
                files=files,
                options={"section": module, "name": short, "language": language, "labels": labels},
                memory_mb=section.memory_mb,
            )

    def _made(self, *prefixes: str) -> list[str]:
        """The outputs of the jobs so far whose names start with one of the prefixes."""
        outputs = (name for job in self.plan.jobs.values() for name in (*job.files, *job.folders))
        return [name for name in outputs if name.startswith(prefixes)]

    def _sources_so_far(self) -> list[str]:
        return sorted({name for job in self.plan.jobs.values() for name in job.sources})

    def audit_jobs(self) -> Iterator[Job]:
        plan, traced = self.plan, self._sources_so_far()
        tables = plan.tables_of(plan.steps)
        yield Job(
            "trace",
            "trace",
            sources=traced,
            needs=[*tables, *self._made(f"{layout.WORK}/records/")],
            files=[layout.PROVENANCE, layout.NUMBERS, layout.CLAIMS],
            options={"engine": plan.engine},
        )
        pages = self._names([*self._theme, *sources_under(PACKAGE / "audit" / "templates")])
        yield Job(
            "evidence",
            "evidence",
            sources=[*traced, *pages],
            needs=[layout.PROVENANCE, *tables],
            folders=[layout.EVIDENCE],
        )
        for language in plan.request.languages if "html" in plan.request.formats else []:
            drawn = self._made(f"{layout.WORK}/drawn/{language}/")
            yield Job(
                f"audit_{language}",
                "audit",
                sources=[*traced, *pages, *self._names(self._labels("audit"))],
                needs=[layout.PROVENANCE, *tables, *drawn],
                folders=[layout.staged(language, "audit")],
                options={"language": language, "languages": plan.request.languages},
            )

    def _texts(self, language: Language) -> list[Path]:
        """All that a text may include or name. Languages may share files beside their folders."""
        project = self._project
        if not (entry := project.texts / language / layout.ENTRY).is_file():
            raise InputError(Message("build.missing_file", file=project.name(entry)))
        others = [project.labels, *(project.texts / each for each in project.languages)]
        others.remove(project.texts / language)
        own = [p for p in sources_under(project.texts) if not any(map(p.is_relative_to, others))]
        cited = [project.bibliography] if project.bibliography.is_file() else []
        named = project.named_by_text(language)
        return [*own, *named, *cited, *sources_under(SHARED_TEXTS / language), project.definition]

    def document_jobs(self) -> Iterator[Job]:
        request = self.plan.request
        for language in request.languages:
            sources = layout.staged(language, "sources")
            drawn = self._made(f"{layout.WORK}/drawn/{language}/", f"figures/{language}/")
            yield Job(
                f"assemble_{language}",
                "assemble",
                sources=self._names([*self._texts(language), *self._theme, *self._labels("audit")]),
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
                    sources=self._names(self._theme),
                    needs=[sources],
                    folders=[layout.staged(language, format)],
                    options={"language": language, "format": format, "engine": self.plan.engine},
                    memory_mb=2000,
                )

    def publish_job(self) -> Job:
        # Sources of the languages and formats that were not asked for count too: they decide
        # whether an earlier build's documents in those still hold.
        project, request = self._project, self.plan.request
        written = [
            each for each in project.languages if (project.texts / each / layout.ENTRY).is_file()
        ]
        unasked = [path for language in written for path in self._texts(language)]
        unasked += self._imports.files("hozen.workflow.stages.audit")
        books = [f"{layout.WORK}/workbooks/{language}/" for language in request.languages]
        return Job(
            "publish",
            "publish",
            sources=[*self._names(unasked), *self._sources_so_far()],
            needs=self._made(f"{layout.WORK}/staged/", *books),
        )
