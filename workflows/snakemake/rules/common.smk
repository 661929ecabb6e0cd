"""The settings and the sample sheet of the Snakefile."""

import json
import math
import os
import shlex
import subprocess
from pathlib import Path

from snakemake.exceptions import WorkflowError


def read_sheet(path):
    """The libraries by the start of their files' names."""
    try:
        # Options that are meant for the jobs' Java could print among the JSON.
        sheet = subprocess.run(
            ["umibranch", "sheet", "--", path],
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, "JAVA_OPTS": "-Xmx256m"},
        )
    except FileNotFoundError:
        raise WorkflowError("Put umibranch on the PATH; it reads the sample sheet.") from None
    if sheet.returncode != 0:
        raise WorkflowError(sheet.stderr)
    return {library["id"]: library for library in json.loads(sheet.stdout)["libraries"]}


def setting(name):
    value = config.get(name)
    return "" if value is None else str(value)


def flags(option, values):
    return [f"--{option}={value}" for value in values]


def number(text):
    try:
        return float(text)
    except ValueError:
        return math.nan


def gate_settings():
    """The options of summarize that fail the run, each with its cause, by a word for the gate's files."""
    gates = {}
    verdict = str(config.get("fail_on") or "").lower()
    if verdict not in ("", "fail", "warn", "inconclusive"):
        raise WorkflowError(f"fail_on takes fail, warn or inconclusive, not {verdict}")
    if verdict:
        gates[verdict] = (f"--fail-on={verdict}", f"verdict is {verdict.upper()} or worse")
    share = setting("max_foreign_share")
    if share:
        if not 0 <= number(share) <= 1:
            raise WorkflowError(f"max_foreign_share takes a share from 0 to 1, such as 0.01, not {share}")
        gates[share] = (f"--max-foreign-share={share}", f"foreign share is above {share}")
    keep = setting("require_keep").lower()
    if keep not in ("", "true", "false"):
        raise WorkflowError(f"require_keep takes true or false, not {keep}")
    if keep == "true":
        gates["keep"] = ("--require-keep", "decision is not keep")
    return gates


def decision_options():
    """The options of summarize that a decision rests on, which the gate needs too."""
    limit = setting("max_calling_limit")
    if limit and not 0 < number(limit) < 1:
        raise WorkflowError(f"max_calling_limit takes a fraction over 0 and under 1, such as 0.005, not {limit}")
    return [*flags("baseline", BASELINES), *flags("max-calling-limit", [limit] if limit else [])]


if "input" not in config:
    raise WorkflowError("Give the sample sheet: --config input=samples.csv")
SHEET = str(config["input"])
SAMPLES = read_sheet(SHEET)
GATES = gate_settings()
GATE = "_".join(GATES) or "none"
OUT = str(config.get("outdir", "results"))
CPUS = int(config.get("cpus", 2))
MEMORY_MB = int(config.get("memory_mb", 2000))
BASELINES = [path for path in str(config.get("baseline") or "").split(",") if path]
DECIDING = decision_options()
SITES = [setting("sites")] if setting("sites") else []
VARIANT_PAGES = [f"{OUT}/libraries/{id}.variants.html" for id, sample in SAMPLES.items() if sample["calls"]]
if SITES and not VARIANT_PAGES:
    raise WorkflowError("sites applies to no library. Give the sheet a column calls, or no sites.")
RUN_FILES = [".csv", ".html", ".crosstalk.csv", ".foreign.csv", ".decisions.csv", ".decisions_mqc.json"]
TABLES = [
    f".{name}.csv"
    for name in ("summary", "targets", "family_sizes", "cluster_sizes", "rates", "records", "saturation", "cutoffs")
]
MULTIQC_FILES = [f".{name}_mqc.json" for name in ("stats", "flagged", "shares", "families")]


def of_all_libraries(*endings):
    return [f"{OUT}/libraries/{id}{ending}" for id in sorted(SAMPLES) for ending in endings]


def naming(sample):
    return [f"--sample={sample['sample']}", *([] if sample["pooled"] else ["--check-pooling"])]


def count_options(wildcards):
    sample = SAMPLES[wildcards.id]
    extra = shlex.split(setting("count_args"))
    return [*naming(sample), *sample["count"], *flags("reference", sample["reference"]), *extra]


def qc_options(wildcards):
    sample = SAMPLES[wildcards.id]
    own = [*sample["qc"], *flags("targets", sample["targets"]), *flags("singletons", sample["singletons"])]
    if sample["singletons"]:
        own += [word for word in sample["count"] if word not in own] + flags("reference", sample["reference"])
    return [*naming(sample), *own, *shlex.split(setting("qc_args"))]


def lane_reads(wildcards):
    return SAMPLES[wildcards.id]["lanes"][int(wildcards.lane) - 1]


def files_in_folders(wildcards):
    """Snakemake looks only at a folder's own date, which stays when a file in it is rewritten."""
    return sorted(str(file) for path in lane_reads(wildcards) for file in Path(path).glob("**/*") if file.is_file())


def library_files(wildcards):
    """A library with singletons is a consensus BAM, whose families are finished."""
    sample = SAMPLES[wildcards.id]
    if sample["singletons"]:
        return [file for lane in sample["lanes"] for file in lane]
    return [f"{OUT}/counts/{wildcards.id}.{lane}.counts.tsv.gz" for lane in range(1, len(sample["lanes"]) + 1)]


def other_normals(wildcards):
    return [sample for id, sample in SAMPLES.items() if sample["normal"] and id != wildcards.id]


def normal_calls(wildcards):
    return [file for normal in other_normals(wildcards) for file in normal["calls"]]


def variants_options(wildcards):
    reports = [f"{OUT}/libraries/{normal['id']}.summary.csv" for normal in other_normals(wildcards)]
    return [*flags("normal", normal_calls(wildcards)), *flags("normal-like", reports), *flags("sites", SITES)]
