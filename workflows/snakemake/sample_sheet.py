"""Reads and checks the sample sheet. Nextflow's SampleSheet.groovy keeps the same rules.

tests/sheet-cases.json holds the two equal.
"""

from __future__ import annotations

import codecs
import csv
import hashlib
import json
import os
import re
from dataclasses import dataclass, field
from pathlib import Path

COLUMNS = json.loads((Path(__file__).parent.parent / "sheet-columns.json").read_text("utf-8"))

# One engine or the other would take these for a pattern or a variable.
UNSAFE_IN_PATHS = re.compile(r"""[$*?{}\[\]"'`\\]""")

# Spreadsheets and web pages leave no-break and zero-width spaces around what is pasted.
BLANK_ENDS = re.compile(r"^[\s\u200b\ufeff]+|[\s\u200b\ufeff]+$")


class BadSheet(Exception):
    """Every problem of a sheet, one a line."""


@dataclass
class Sample:
    """One library: its first row's number and cells, and the files of each lane."""

    row: int
    cells: dict[str, str]
    lanes: list[list[str]] = field(default_factory=list)

    def options(self, step: str) -> list[str]:
        return [
            f"--{name.replace('_', '-')}={value}"
            for name, value in self.cells.items()
            if value and step in COLUMNS[name].get("steps", [])
        ]

    def files(self, column: str) -> list[str]:
        return [self.cells[column]] if self.cells[column] else []


def read(sheet: str) -> dict[str, Sample]:
    """Returns the samples by the start of their files' names."""
    rows = _rows(Path(sheet))
    if len(rows) < 2:
        raise BadSheet(f"{sheet}: has no samples. It needs a header, and a row for each lane.")
    (header_row, header), *body = rows
    header = [name.lower() for name in header]
    _refuse(sheet, [(header_row, problem) for problem in _header_problems(header)])

    samples: dict[str, Sample] = {}
    rows_by_file: dict[str, int] = {}
    problems = []
    for row, values in body:
        cells = {name: "" for name in COLUMNS} | {n: v for n, v in zip(header, values) if n}
        found = _cell_problems(cells, Path(sheet).parent)
        if any(value for i, value in enumerate(values) if i >= len(header) or not header[i]):
            found.append("has a cell under no column; put quotes around text that holds the separator")
        found = found or _add_lane(samples, rows_by_file, row, cells)
        problems += [(row, problem) for problem in found]
    _refuse(sheet, problems)
    return {_file_name(sample.cells["sample"]): sample for sample in samples.values()}


def _rows(sheet: Path) -> list[tuple[int, list[str]]]:
    try:
        data = sheet.read_bytes()
        utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = data.decode("utf-16" if utf16 else "utf-8-sig")
    except OSError:
        raise BadSheet(f"{sheet}: cannot be read. Give the path of a sample sheet.") from None
    except UnicodeDecodeError:
        raise BadSheet(f"{sheet}: is not UTF-8 text. Save it as CSV UTF-8.") from None
    separator = next(iter(re.findall("[,;\t]", text)), ",")
    if "\0" in text:
        raise BadSheet(f"{sheet}: is not UTF-8 text. Save it as CSV UTF-8.")
    rows = []
    problems = []
    for row, line in enumerate(re.split("\r\n|\r|\n", text), start=1):
        try:
            values = [BLANK_ENDS.sub("", value) for value in next(csv.reader([line], delimiter=separator, strict=True))]
        except csv.Error:
            problems.append((row, "has a quote that does not close at the end of its cell"))
            continue
        if any(values):
            rows.append((row, values))
    _refuse(sheet, problems)
    return rows


def _header_problems(header: list[str]) -> list[str]:
    named = [name for name in header if name]
    return (
        [f"'{name}' is not a column; the columns are {', '.join(COLUMNS)}" for name in named if name not in COLUMNS]
        + [f"the column {name} is there twice" for name in COLUMNS if named.count(name) > 1]
        + [f"the column {name} is missing" for name in COLUMNS if COLUMNS[name].get("required") and name not in named]
    )


def _cell_problems(cells: dict[str, str], folder: Path) -> list[str]:
    """Also makes the paths absolute."""
    problems = []
    for name, rule in COLUMNS.items():
        value = cells[name]
        if not value:
            if rule.get("required"):
                problems.append(f"{name} is empty")
        elif rule.get("file"):
            cells[name] = os.path.abspath(folder / value)
            if UNSAFE_IN_PATHS.search(cells[name]):
                problems.append(f"{name} '{value}' has one of $*?{{}}[]\"'`\\ in its path; rename it or link to it")
            elif not os.path.isfile(cells[name]):
                problems.append(f"{name} '{value}' is not a file; paths start from the sheet's folder")
        elif not _is_allowed(value, rule):
            problems.append(f"{name} is '{value}', but must be {rule['expects']}")
    if not cells["protocol"] and not cells["cycles"] and cells["umis"].lower() != "attached":
        problems.append("needs a protocol or cycles")
    if cells["input_copies"] and cells["input_ng"]:
        problems.append("has both input_copies and input_ng; keep one")
    return problems


def _is_allowed(value: str, rule: dict) -> bool:
    if not re.fullmatch(rule["pattern"], value, re.ASCII):
        return False
    above, slash, below = value.partition("/")
    return not (rule.get("fraction") and slash) or int(above) <= int(below)


def _add_lane(samples: dict[str, Sample], rows_by_file: dict[str, int], row: int, cells: dict[str, str]) -> list[str]:
    # Some file systems ignore letter case, so such names would share their reports.
    sample = samples.setdefault(_file_name(cells["sample"]).lower(), Sample(row, cells))
    problems = [
        f"{name} differs from row {sample.row}; a sample's lanes must agree"
        for name, rule in COLUMNS.items()
        if not rule.get("lane") and cells[name] != sample.cells[name]
    ]
    lane = [cells[name] for name, rule in COLUMNS.items() if rule.get("lane") and cells[name]]
    for file in map(os.path.realpath, lane):
        key = f"{cells['sample']}\n{file}"
        if key in rows_by_file:
            problems.append(f"repeats a file of row {rows_by_file[key]}, whose reads would count twice")
        rows_by_file.setdefault(key, row)
    sample.lanes.append(lane)
    return problems


def _file_name(sample: str) -> str:
    """The name itself if it is safe in any path; else what is safe of it, and a hash of it all."""
    safe = re.sub(r"^[.-]|[^A-Za-z0-9._-]+", "_", sample)
    return sample if safe == sample else f"{safe}-{hashlib.sha256(sample.encode()).hexdigest()[:6]}"


def _refuse(sheet: str | Path, problems: list[tuple[int, str]]) -> None:
    if problems:
        raise BadSheet("\n".join(f"{sheet}, row {row}: {problem}." for row, problem in problems))
