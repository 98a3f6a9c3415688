"""Runs PackingSolver's packingsolver_rectangleguillotine on a job."""
import csv
import json
import math
import subprocess
import tempfile
from decimal import Decimal
from pathlib import Path
from typing import Any, Optional, Sequence

# It cuts in three stages by default.
MODES: tuple[list[str], ...] = ([], ["--use-column-generation", "1"], ["--number-of-stages-unlimited"])


def can_solve(job: dict[str, Any]) -> bool:
    rules = {key: value for key, value in job.get("rules", {}).items() if key != "gap"}
    return (rules in ({}, {"cuts": "guillotine"}) and len(job["substrates"]) == 1
            and not any("max_surplus" in panel for panel in job["panels"]))


def write_csv(path: Path, rows: Sequence[Sequence[object]]) -> None:
    with path.open("w", newline="", encoding="ascii") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def write_instance(job: dict[str, Any], folder: Path) -> None:
    """It takes whole lengths, so they are scaled; edge and gap go into the sizes, as in our own engine."""
    gap = Decimal(job.get("rules", {}).get("gap", 0))
    substrate, panels = job["substrates"][0], job["panels"]
    sizes = [[substrate[side] - 2 * substrate.get("edge", 0) + gap for side in ("width", "height")]]
    sizes += [[panel[side] + gap for side in ("width", "height")] for panel in panels]
    scale = math.lcm(*(length.as_integer_ratio()[1] for size in sizes for length in size))
    whole = [[int(length * scale) for length in size] for size in sizes]
    copies = [math.ceil(Decimal(panel["quantity"]) / panel.get("yield", 1)) for panel in panels]
    write_csv(folder / "bins.csv", [["WIDTH", "HEIGHT", "COPIES"], [*whole[0], sum(copies)]])
    items = [[*size, count, int(not panel.get("rotate", True))]
             for size, count, panel in zip(whole[1:], copies, panels)]
    write_csv(folder / "items.csv", [["WIDTH", "HEIGHT", "COPIES", "ORIENTED"], *items])


def best_plan(program: Path, job: dict[str, Any], seconds: float) -> Optional[tuple[int, float]]:
    """The fewest substrates over its modes and when it first had them, or None if it finds no plan."""
    found = []
    ordered = sum(panel["quantity"] for panel in job["panels"])
    for mode in MODES:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            write_instance(job, folder)
            command = [str(program.resolve()), "--items", "items.csv", "--bins", "bins.csv", "--output", "out.json",
                       "--objective", "bin-packing", "--cut-type", "non-exact",
                       "--first-stage-orientation", "any", "--only-write-at-the-end", "--time-limit", str(seconds)]
            try:
                subprocess.run(command + mode, cwd=folder, stdout=subprocess.DEVNULL, timeout=3 * seconds, check=True)
            except subprocess.TimeoutExpired:
                continue
            steps = json.loads((folder / "out.json").read_text(encoding="utf-8")).get("IntermediaryOutputs", [])
        found += [(step["Solution"]["NumberOfBins"], step["Time"]) for step in steps
                  if step["Solution"]["NumberOfItems"] >= ordered]
    return min(found, default=None)
