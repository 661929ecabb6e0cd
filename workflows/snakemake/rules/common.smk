"""The settings and the sample sheet of the Snakefile."""

import json
import os
import shlex
import subprocess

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


def gate_settings():
    """The options of summarize that fail the run, each with what it means."""
    gates = {}
    verdict = str(config.get("fail_on") or "").lower()
    if verdict not in ("", "fail", "warn", "inconclusive"):
        raise WorkflowError(f"fail_on takes fail, warn or inconclusive, not {verdict}")
    if verdict:
        gates["fail-on"] = (verdict, f"verdict is {verdict.upper()} or worse")
    share = config.get("max_foreign_share")
    if share not in (None, ""):
        if not is_share(share):
            raise WorkflowError(f"max_foreign_share takes a share from 0 to 1, such as 0.01, not {share}")
        gates["max-foreign-share"] = (str(share), f"foreign share is above {share}")
    return gates


def is_share(value):
    try:
        return 0 <= float(value) <= 1
    except ValueError:
        return False


if "input" not in config:
    raise WorkflowError("Give the sample sheet: --config input=samples.csv")
SAMPLES = read_sheet(str(config["input"]))
GATES = gate_settings()
GATE = "_".join(value for value, _ in GATES.values()) or "none"
OUT = str(config.get("outdir", "results"))
CPUS = int(config.get("cpus", 2))
MEMORY_MB = int(config.get("memory_mb", 2000))
BASELINES = [path for path in str(config.get("baseline") or "").split(",") if path]
TABLES = [
    f".{name}.csv"
    for name in ("summary", "targets", "family_sizes", "cluster_sizes", "rates", "records", "saturation", "cutoffs")
]
MULTIQC_FILES = [f".{name}_mqc.json" for name in ("stats", "flagged", "shares", "families")]


def of_all_libraries(*endings):
    return [f"{OUT}/libraries/{id}{ending}" for id in sorted(SAMPLES) for ending in endings]


def options(step, file_column):
    def of_sample(wildcards):
        sample = SAMPLES[wildcards.id]
        return [
            f"--sample={sample['sample']}",
            *([] if sample["pooled"] else ["--check-pooling"]),
            *sample[step],
            *(f"--{file_column}={file}" for file in sample[file_column]),
            *shlex.split(config.get(f"{step}_args", "")),
        ]

    return of_sample


def lane_counts(wildcards):
    lanes = range(1, len(SAMPLES[wildcards.id]["lanes"]) + 1)
    return [f"{OUT}/counts/{wildcards.id}.{lane}.counts.tsv.gz" for lane in lanes]
