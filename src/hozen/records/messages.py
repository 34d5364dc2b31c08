"""The English wording of each finding, for the command line."""

ASSUMPTIONS = {
    "encoding": "read as {encoding}.",
    "column_chosen": 'read "{heading}" as {field}, and not "{other}".',
    "thousands_comma": 'the comma in "{text}" is read as a thousands separator.',
    "sheet_ignored": "this sheet is not read.",
}

SET_ASIDE = {
    "title": "not used: it stands above the header.",
    "repeated_header": "not used: it repeats the header.",
    "units": "not used: it gives the units of the columns.",
    "total": 'not used: "{text}" is a summary of other rows.',
    "remark": 'not used: "{text}" is a remark.',
}

FAULTS = {
    "empty_cell": 'the cell under "{heading}" is empty. Fill it in.',
    "uncalculated": "this formula has no stored value. Open the workbook and save it again.",
    "bad_number": '"{text}" under "{heading}" is not a number.',
    "shifted_row": (
        "it has {cells} cells and the header {expected}, so its columns are shifted. "
        "Put quotes around any cell that holds the separator."
    ),
}

MESSAGES = ASSUMPTIONS | SET_ASIDE | FAULTS
