"""Checks a results folder.

assert_results.py verdicts FOLDER SAMPLE=VERDICT...   run.csv and MultiQC hold exactly these
assert_results.py decisions FOLDER                    MultiQC shows those of run.decisions.csv
assert_results.py plots FOLDER SAMPLE...              both MultiQC plots hold these samples
assert_results.py unlike FOLDER SAMPLE=yes|no...      whether their multi-strand share stands apart
"""

import csv
import json
import sys
from pathlib import Path


def require(what: str, found: object, wanted: object) -> None:
    if found != wanted:
        sys.exit(f"FAILED: {what}: found {found}, wanted {wanted}")


def check_verdicts(folder: Path, multiqc: dict, wanted: dict[str, str]) -> None:
    with open(folder / "run.csv", encoding="utf-8", newline="") as table:
        found = {row["sample"]: row["verdict"] for row in csv.DictReader(table)}
    guarded = {"'" * (name[0] in "=+-@") + name: verdict for name, verdict in wanted.items()}
    require("run.csv", found, guarded)

    tables = multiqc["report_general_stats_data"]
    tables = tables.values() if isinstance(tables, dict) else tables
    found = {name.replace("\u2060", ""): row["verdict"] for table in tables for name, row in table.items()}
    look_alikes = str.maketrans('<>"', "‹›″")
    require("MultiQC", found, {name.translate(look_alikes): verdict for name, verdict in wanted.items()})


def check_decisions(folder: Path) -> None:
    with open(folder / "run.decisions.csv", encoding="utf-8", newline="") as table:
        wanted = {row["sample"]: row["decision"] for row in csv.DictReader(table)}
    page = (folder / "multiqc_report.html").read_text("utf-8")
    require("Decisions lead the page", 0 < page.find(">Decisions<") < page.find(">Strands per UMI<"), True)
    (saved,) = (folder / "multiqc_data").glob("*umibranch_decisions*.txt")
    rows = [line.split("\t") for line in saved.read_text("utf-8").replace("\u2060", "").splitlines()[1:]]
    require("MultiQC's decisions", {row[0]: row[1] for row in rows}, wanted)


def check_plots(folder: Path, samples: list[str]) -> None:
    page = (folder / "multiqc_report.html").read_text("utf-8")
    for topic in ("shares", "families"):
        name = f"umibranch_{topic}_plot"
        require(f"{name} is on the page", name in page, True)
        (table,) = (folder / "multiqc_data").glob(f"*{name}*.txt")
        rows = {line.split("\t")[0] for line in table.read_text("utf-8").splitlines()}
        require(f"samples missing from {name}", set(samples) - rows, set())


def check_unlike(folder: Path, wanted: dict[str, str]) -> None:
    with open(folder / "run.csv", encoding="utf-8", newline="") as table:
        rows = {row["sample"]: row for row in csv.DictReader(table)}
    for name, apart in wanted.items():
        row = rows[name]
        require(f"{name} stands apart", "multi_strand_share" in row["unlike_others"], apart == "yes")
        require(f"{name} was compared with the baseline", int(row["compared_with"]) >= 6, True)
        # Cluster sizes that contradict the protocol only bound the molecules.
        counted = ("molecules_high",) if row["verdict"] == "FAIL" else ("molecules", "calling_limit")
        for figure in (*counted, "first_cycle_efficiency"):
            require(f"{name} has {figure}", float(row[figure]) > 0, True)


if __name__ == "__main__":
    check, results, arguments = sys.argv[1], Path(sys.argv[2]), sys.argv[3:]
    if check == "verdicts":
        data = json.loads((results / "multiqc_data" / "multiqc_data.json").read_text("utf-8"))
        check_verdicts(results, data, dict(argument.rsplit("=", 1) for argument in arguments))
    elif check == "decisions":
        check_decisions(results)
    elif check == "unlike":
        check_unlike(results, dict(argument.rsplit("=", 1) for argument in arguments))
    else:
        check_plots(results, arguments)
