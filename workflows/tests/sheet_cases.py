"""Holds the Nextflow pipeline to the cases of sheet-cases.json, as SheetCommandTest holds umibranch.

sheet_cases.py write FOLDER   writes each case as N.csv, beside the files that the sheets name
sheet_cases.py check FOLDER   compares each N.json, which sheet-cases.nf wrote, with its case
"""

import json
import sys
from pathlib import Path

CASES = json.loads(Path(__file__).with_name("sheet-cases.json").read_text("utf-8"))


def write(folder: Path) -> None:
    folder.mkdir()
    for name in "abc":
        (folder / f"{name}.bam").touch()
    (folder / "link.bam").symlink_to("a.bam")
    for number, case in enumerate(CASES):
        text = "\n".join(case["sheet"]) + "\n"
        (folder / f"{number}.csv").write_bytes(text.encode(case.get("encoding", "UTF-8")))


def check(folder: Path) -> None:
    for number, case in enumerate(CASES):
        found = json.loads((folder / f"{number}.json").read_text("utf-8"))
        if "problems" in found:
            found["problems"] = [line.split(f"{number}.csv")[1].lstrip(",: ") for line in found["problems"]]
        wanted = {key: case[key] for key in ("samples", "problems") if key in case}
        if found != wanted:
            sys.exit(f"FAILED: {case['name']}: found {found}, wanted {wanted}")


if __name__ == "__main__":
    {"write": write, "check": check}[sys.argv[1]](Path(sys.argv[2]))
