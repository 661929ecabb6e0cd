"""Holds both sample-sheet parsers to the cases of sheet-cases.json.

sheet_cases.py write FOLDER   writes each case as N.csv, beside the files that the sheets name
sheet_cases.py parse FOLDER   has Snakemake's parser write N.json; sheet-cases.nf does so for Nextflow's
sheet_cases.py check FOLDER   compares each N.json with its case
"""

import json
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
CASES = json.loads((HERE / "sheet-cases.json").read_text("utf-8"))


def write(folder: Path) -> None:
    folder.mkdir()
    for name in "abc":
        (folder / f"{name}.bam").touch()
    for number, case in enumerate(CASES):
        text = "\n".join(case["sheet"]) + "\n"
        (folder / f"{number}.csv").write_bytes(text.encode(case.get("encoding", "UTF-8")))


def parse(folder: Path) -> None:
    sys.path.insert(0, str(HERE.parent / "snakemake"))
    import sample_sheet

    for sheet in folder.glob("*.csv"):
        try:
            found = {"samples": [describe(*sample) for sample in sample_sheet.read(str(sheet)).items()]}
        except sample_sheet.BadSheet as problems:
            found = {"problems": str(problems).split("\n")}
        sheet.with_suffix(".json").write_text(json.dumps(found), "utf-8")


def describe(name: str, sample) -> dict[str, str]:
    return {
        "id": name,
        "sample": sample.cells["sample"],
        "lanes": "; ".join(" ".join(Path(file).name for file in lane) for lane in sample.lanes),
        "count": " ".join(sample.options("count")),
        "qc": " ".join(sample.options("qc")),
    }


def check(folder: Path) -> None:
    for number, case in enumerate(CASES):
        found = json.loads((folder / f"{number}.json").read_text("utf-8"))
        if "problems" in found:
            found["problems"] = [line.split(f"{number}.csv")[1].lstrip(",: ") for line in found["problems"]]
        wanted = {key: case[key] for key in ("samples", "problems") if key in case}
        if found != wanted:
            sys.exit(f"FAILED: {case['case']}: found {found}, wanted {wanted}")


if __name__ == "__main__":
    {"write": write, "parse": parse, "check": check}[sys.argv[1]](Path(sys.argv[2]))
