"""Every path under the output folder, relative to it."""

WORK = ".hozen"
PLAN = f"{WORK}/plan.json"
LOCK = f"{WORK}/lock"
SCRATCH = f"{WORK}/scratch"
LOGS = f"{WORK}/logs"
RECEIPTS = f"{WORK}/receipts"
PROVENANCE = f"{WORK}/provenance.json"
PUBLISHED = f"{WORK}/published.json"
EVIDENCE = f"{WORK}/staged/evidence"
LEDGER_STEP = "ledger"
VERDICTS_STEP = "study-table-ledger"
LEDGER = "ledger.csv"
REPORT = "report"
SOURCES = "sources"
# A folder that holds one of these and no WORK is somebody else's.
RESERVED = (REPORT, SOURCES, "exhibits", "figures", LEDGER)
DOCUMENTS = {"html": "index.html", "pdf": "report.pdf"}


def exhibit_csv(id: str) -> str:
    return f"exhibits/{id}.csv"


def step_csv(id: str, shard: int | None = None) -> str:
    if id == LEDGER_STEP:
        return LEDGER
    return f"{WORK}/steps/{id}{'' if shard is None else f'.{shard + 1}'}.csv"


def figure(language: str, id: str) -> str:
    return f"figures/{language}/{id}.svg"


def workbook(language: str, id: str) -> str:
    return f"{WORK}/workbooks/{language}/{id}.xlsx"


def drawn(language: str, section: str) -> str:
    return f"{WORK}/drawn/{language}/{section}.json"


def caption(id: str) -> str:
    return f"{WORK}/captions/{id}.rst"


def staged(language: str, part: str) -> str:
    return f"{WORK}/staged/{language}-{part}"


def document(language: str, format: str) -> str:
    return f"{REPORT}/{language}/{DOCUMENTS[format]}"


def record(job: str) -> str:
    return f"{WORK}/records/{job}.json"


def receipt(job: str) -> str:
    return f"{RECEIPTS}/{job}.json"


def stamp(job: str) -> str:
    return f"{WORK}/stamps/{job}"


def log(job: str) -> str:
    return f"{LOGS}/{job}.log"
