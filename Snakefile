"""Build a report: `snakemake --cores N`, or `hozen build`.

Jobs are derived from the sections in src/hozen/study (or src/hozen/plant):

    analyse    data and settings -> exhibits/ID.csv, ledger.csv
    draw       CSV and labels    -> tables and figures, in each language
    trace      what ran          -> provenance, then the audit pages and their evidence
    assemble   text and exhibits -> one Quarto project per language
    render     project           -> HTML, PDF
    publish    all of it         -> report/

Config: plant=FOLDER, lang=ja|en, format=html|pdf, engine=auto|quarto|embedded.
The output folder is results/, or the one given with --directory.
"""

from pathlib import Path

from hozen.paths import PACKAGE
from hozen.workflow import layout
from hozen.workflow.prepare import prepare, prepared, request_from
from hozen.workflow.rule_files import closing_lines, is_published

request = request_from(config, workflow.workdir_init)


# A cluster's jobs start in the output folder.
if not workflow.remote_exec:

    workdir: "results"


out = Path.cwd()
plan = prepared(out) if workflow.remote_exec else prepare(out, request)


rule all:
    input:
        [layout.receipt(name) for name in plan.jobs],
    localrule: True


include: str(PACKAGE / "workflow" / "rules.smk")


onsuccess:
    if is_published(plan, out):
        print(closing_lines(plan, out))
