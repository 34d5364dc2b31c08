"""Which file of a plant's folder plays which part."""

import os
from contextlib import suppress
from pathlib import Path

from hozen.errors import InputError
from hozen.records.plant_settings import PlantSettings, TableSettings
from hozen.records.plant_yaml import read_plant_settings

SETTINGS_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")


def folder_settings(folder: Path) -> PlantSettings:
    path = _only_file(folder, "plant", SETTINGS_SUFFIXES)
    return read_plant_settings(path) if path else PlantSettings()


def table_file(folder: Path, role: str, where: TableSettings) -> Path | None:
    """The file that the settings name, or else the one named after its role, if there is one."""
    if where.file:
        return folder / where.file
    path = _only_file(folder, role, TABLE_SUFFIXES)
    if path is None and (role == "inspections" or where.sheet or where.columns):
        raise InputError(
            f"{folder}: there is no {role}.csv or {role}.xlsx. Add one, or name your file with "
            f"`file:` under `{role}:` in plant.yaml. `hozen new DIR` writes an example."
        )
    return path


def tree_files(folder: Path, settings: PlantSettings) -> list[Path]:
    if settings.fault_tree.file:
        return [folder / name for name in settings.fault_tree.file]
    path = _only_file(folder, "tree", (".xml", *TABLE_SUFFIXES))
    return [path] if path else []


def plant_files(folder: Path) -> list[Path]:
    """The existing files that `read_plant` reads. It opens only the settings, and never raises."""
    settings = PlantSettings()
    with suppress(InputError):
        settings = folder_settings(folder)
    tables = [(role, getattr(settings, role)) for role in ("components", "tasks", "tests", "costs")]
    paths = _named(folder, "plant", SETTINGS_SUFFIXES)
    for role, where in [*tables, *(("inspections", where) for where in settings.inspections)]:
        paths += [folder / where.file] if where.file else _named(folder, role, TABLE_SUFFIXES)
    with suppress(InputError):
        paths += tree_files(folder, settings)
    return sorted({path for path in paths if os.path.isfile(path)})  # noqa: PTH113 (never raises)


def _named(folder: Path, stem: str, suffixes: tuple[str, ...]) -> list[Path]:
    names = [stem + suffix for suffix in suffixes]
    try:
        return sorted(path for path in folder.iterdir() if path.name.lower() in names)
    except (OSError, ValueError):
        return []


def _only_file(folder: Path, stem: str, suffixes: tuple[str, ...]) -> Path | None:
    paths = _named(folder, stem, suffixes)
    if len(paths) > 1:
        raise InputError(
            f"{' and '.join(path.name for path in paths)} are both in the folder. Keep one."
        )
    return paths[0] if paths else None
