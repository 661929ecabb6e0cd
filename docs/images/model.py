#!/usr/bin/python3
"""Draws the figures of docs/model.md, beside this file, from what `umibranch model` prints."""

import csv
import subprocess
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

HERE = Path(__file__).resolve().parent
LAUNCHER = HERE.parent.parent / "bin" / "umibranch"
MIDDLING_RATES = "0.6,0.6,0.7,0.8,0.9"
POOR_RATES = "0.3,0.3,0.4,0.5,0.9"

# The paper's four sets of rates, in Okabe and Ito's colours and with a marker each.
RATE_SETS = [
    ("1,1,1,1,1", "#000000", "o"),
    (MIDDLING_RATES, "#009E73", "s"),
    ("0.4,0.4,0.6,0.7,0.9", "#D55E00", "^"),
    (POOR_RATES, "#0072B2", "D"),
]


def model(*options: str) -> list[dict[str, str]]:
    out = subprocess.run([LAUNCHER, "model", *options], check=True, stdout=subprocess.PIPE, text=True)
    return list(csv.DictReader(out.stdout.splitlines()))


def column(rows: list[dict[str, str]], name: str) -> list[float]:
    return [float(row[name] or "nan") for row in rows]


def save(figure: plt.Figure, name: str) -> None:
    figure.savefig(HERE / name, metadata={"Date": None})


def share_axes(axes: plt.Axes, cycles: int, title: str, label: str) -> None:
    axes.set(title=title, xlabel="Cluster size m", ylabel=label, xticks=range(1, cycles))


def perfect_counts() -> None:
    rows = model("--cycles", "2-6")
    totals = model("--cycles", "2-6", "--table", "totals")
    counts = {(row["cycles"], int(row["m"])): row["expected_count"] for row in rows}
    cells = [["Cluster size m", *range(1, 6), "Total"]] + [
        [f"t = {row['cycles']}"]
        + [counts.get((row["cycles"], m), "0") for m in range(1, 6)]
        + [row["expected_clusters"]]
        for row in totals
    ]
    figure, axes = plt.subplots(figsize=(5.2, 1.8), layout="constrained")
    axes.axis("off")
    widths = [2.4, 1, 1, 1, 1, 1, 1.2]
    table = axes.table(cellText=cells, colWidths=widths, edges="open", bbox=(0, 0, 1, 1))
    for place in range(len(widths)):
        table[0, place].visible_edges = "B"
        table[0, place].get_text().set_weight("bold")
    save(figure, "model-perfect.svg")


def expected_values() -> None:
    figure, (total, *shares) = plt.subplots(1, 3, figsize=(10, 3.4), layout="constrained")
    for rates, colour, marker in RATE_SETS:
        style = {"color": colour, "marker": marker, "markersize": 4, "linewidth": 1}
        rows = model("--cycles", "2-10", "--rates", rates, "--table", "totals")
        label = rates.replace(",", ", ")
        total.plot(column(rows, "cycles"), column(rows, "expected_clusters"), label=label, **style)
        for axes, cycles in zip(shares, (5, 10)):
            rows = model("--cycles", str(cycles), "--rates", rates)
            axes.plot(column(rows, "m"), column(rows, "exact_share"), **style)
            share_axes(axes, cycles, f"Shares at t = {cycles}", "Exact share")
    for axes in shares:
        axes.set_ylim(0, 0.6)
    total.set(title="Clusters from one copy", xlabel="Cycles t", ylabel="Expected clusters")
    total.legend(title="r1, r2, r3, r4, r", frameon=False)
    save(figure, "model-expected.svg")


def simulated_shares() -> None:
    figure, (few, many) = plt.subplots(1, 2, figsize=(10, 3.6), layout="constrained", sharey=True)
    experiment = ("--cycles", "10", "--rates", POOR_RATES, "--simulations")
    for seed in range(1, 11):
        rows = model(*experiment, "1", "--seed", str(seed))
        few.plot(column(rows, "m"), column(rows, "simulated_share"), color="#555555", linewidth=0.8)
    rows = model(*experiment, "1000000")
    sizes = column(rows, "m")
    many.errorbar(sizes, column(rows, "simulated_share"), column(rows, "simulated_sd"),
                  color="#D55E00", capsize=3, label="Simulated mean ± one sd")
    many.plot(sizes, column(rows, "exact_share"), "--", color="#0072B2", label="Exact share")
    many.plot(sizes, column(rows, "mean_share"), "o", color="#000000", fillstyle="none",
              label="Mean share, computed exactly")
    many.legend(frameon=False)
    share_axes(few, 10, "Ten single copies", "Share of the copy's clusters")
    share_axes(many, 10, "1,000,000 single copies", "")
    save(figure, "model-simulated.svg")


def half_w_density(rates: str, points: np.ndarray) -> np.ndarray:
    """Inverts the characteristic function of W/2, which owes nothing to the command."""
    r1, r2, r3, r4, r = map(float, rates.split(","))
    step, far = 0.1, 60
    frequencies = np.arange(step / 2, 400, step)
    one_minus_phi = -0.5j * frequencies * (1 + r) ** -far
    copy = t1 = t2 = np.ones_like(one_minus_phi)
    for _ in range(far):
        copy = copy * (1 - r1 + r1 * t1) * (1 - r2 + r2 * t2)
        t1, t2 = t1 * (1 - r3 * one_minus_phi), t2 * (1 - r4 * one_minus_phi)
        one_minus_phi = one_minus_phi * (1 + r - r * one_minus_phi)
    return (np.exp(-1j * np.outer(points, frequencies)) @ copy).real * step / np.pi


def scaled_laws() -> None:
    figure, panels = plt.subplots(1, 4, figsize=(10, 2.9), layout="constrained", sharey=True)
    points = np.linspace(0, 1.3, 261)
    limit = half_w_density(MIDDLING_RATES, points)
    for axes, cycles in zip(panels, (3, 4, 6, 20)):
        rows = model("--cycles", str(cycles), "--rates", MIDDLING_RATES, "--table", "law")
        scaled = np.array(column(rows, "scaled_clusters"))
        width = np.diff(scaled).min()
        edges = np.append(scaled, scaled[-1] + width) - width / 2
        density = np.array(column(rows, "probability")) / width
        axes.stairs(density, edges, fill=True, color="#56B4E9", label="Exact law")
        axes.plot(points, limit, color="#000000", linewidth=1, label="Limit W/2")
        axes.set(title=f"t = {cycles}", xlabel="Clusters / $(1 + r)^t$", xlim=(-0.08, 1.3), ylim=(0, 2.4))
    panels[0].set_ylabel("Density")
    panels[0].legend(frameon=False, loc="upper right")
    save(figure, "model-law.svg")


if __name__ == "__main__":
    plt.switch_backend("svg")
    plt.rcParams.update({"svg.hashsalt": "umibranch", "axes.spines.top": False, "axes.spines.right": False})
    perfect_counts()
    expected_values()
    simulated_shares()
    scaled_laws()
