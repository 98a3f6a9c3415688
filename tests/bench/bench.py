#!/usr/bin/env python3
"""Measures the engine and the window, and prints Markdown tables. Run it on an idle machine."""
import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, Iterator, Optional

import packingsolver
from jobs import JOBS, ROOT, job_path
from tables import row, table

PROGRAMS = ROOT / "build/bin"
USUAL_JOBS = ("tsai3-a", "tsai8-1", "lu-order5", "tv-g85", "tv-g105", "tv-no-rotation", "it-g86", "it-g85-fine",
              "mobile-g6", "hundred-sizes", "tv-two-sizes", "three-lines", "rule-two-stage", "rule-three-stage",
              "tv-typical", "line-families", "line-lots", "line-halves", "line-edges", "line-who-may-share",
              "line-strip")
FAB_JOBS = ("fab-tv-pairs-eight", "fab-tv-pairs-setup", "fab-tv-lines-setup", "fab-tv-triples-setup",
            "fab-tv-six-patterns", "fab-it-pairs-fourteen", "fab-it-pairs-setup", "fab-it-ten-patterns",
            "fab-mobile-pairs-setup", "fab-thirty-pairs-lines", "small-rules-20", "small-rules-339", "small-rules-346",
            "small-rules-370", "small-rules-450", "rule-five-patterns", "rule-setup-cost", "fab-forty-small",
            "fab-hundred-samples")
SEEDS = range(1, 6)
GENERATORS = ("ga", "dp", "bounded", "recreate")


@dataclass
class Outcome:
    plan: dict[str, Any]
    progress: list[dict[str, Any]]
    megabytes: int

    def seconds_to(self, cost: float) -> Optional[float]:
        return next((step["seconds"] for step in self.progress if step.get("cost", cost + 1) <= cost), None)

    def proof(self) -> str:
        times = [step["seconds"] for step in self.progress if step.get("cost") == step["lower_bound"]]
        return f"{min(times, default=self.plan['seconds']):.2f} s" if self.plan["proven_optimal"] else "none"


def run_cli(*arguments: object) -> tuple[str, float, int]:
    """Returns its output, its seconds and its peak megabytes."""
    with tempfile.NamedTemporaryFile("w+") as figures:
        command = ["/usr/bin/time", "-f", "%e %M", "-o", figures.name, PROGRAMS / "glassplan-cli", *arguments]
        run = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
        if run.returncode:
            sys.exit(f"{arguments} failed: {run.stderr}{run.stdout[-500:]}")
        seconds, kilobytes = figures.read().split()
    return run.stdout, float(seconds), int(kilobytes) // 1024


def solve(job: Path, seconds: float, *options: str) -> Outcome:
    output, _, megabytes = run_cli("solve", job, "--time-limit", seconds, "--progress", "json", *options)
    events = [json.loads(line) for line in output.splitlines()]
    return Outcome(events[-1]["plan"], [event for event in events if event["event"] == "progress"], megabytes)


def measure(title: str, jobs: list[Path]) -> None:
    table(title, "job", "sizes", "batch", "at 1 s", "at 10 s", "bound", "proof", "patterns", "peak MB")
    for job in jobs:
        full = solve(job, 10)
        early = full if full.plan["seconds"] < 1 else solve(job, 1)
        batch = next((step["cost"] for step in full.progress if step["stage"] == "batch" and "cost" in step), "none")
        row(job.stem, len(full.plan["job"]["panels"]), batch, early.plan["cost"], full.plan["cost"],
            full.plan["lower_bound"], full.proof(), len(full.plan["patterns"]), full.megabytes)


def solve_seeds(job: Path, seconds: float, *options: str) -> list[Outcome]:
    return [solve(job, seconds, "--seed", str(seed), *options) for seed in SEEDS]


def spread(outcomes: list[Outcome]) -> str:
    costs = [outcome.plan["cost"] for outcome in outcomes]
    return f"{min(costs):,}" + (f" +{max(costs) / min(costs) - 1:.3%}" if min(costs) < max(costs) else "")


def measure_seeds(jobs: list[Path]) -> None:
    table(f"The best of {len(SEEDS)} seeds, and how much more the worst costs", "job", "sizes", "at 1 s", "at 10 s",
          "widest gap", "slowest proof", "peak MB")
    for job in jobs:
        full = solve_seeds(job, 10)
        early = full if all(outcome.plan["seconds"] < 1 for outcome in full) else solve_seeds(job, 1)
        gap = max(outcome.plan["cost"] / outcome.plan["lower_bound"] - 1 for outcome in full)
        proofs = sum(outcome.plan["proven_optimal"] for outcome in full)
        row(job.stem, len(full[0].plan["job"]["panels"]), spread(early), spread(full), f"{gap:.2%}",
            max(outcome.proof() for outcome in full) if proofs == len(full) else f"{proofs} of {len(full)}",
            max(outcome.megabytes for outcome in full))


def measure_genetic(jobs: list[Path]) -> None:
    table(f"Mean cost of {len(SEEDS)} seeds, within 3 s", "job", "all", "without `ga`")
    for job in jobs:
        runs = (solve_seeds(job, 3), solve_seeds(job, 3, "--without", "ga"))
        row(job.stem, *(round(statistics.mean(outcome.plan["cost"] for outcome in outcomes)) for outcomes in runs))


def large_jobs() -> Iterator[tuple[str, dict[str, Any]]]:
    for name in ("tv-g105", "it-g86"):
        job = json.loads(job_path(name).read_text(encoding="utf-8"))
        for panel in job["panels"]:
            panel["quantity"] *= 1000
        yield f"{name}-x1000", job
    for name, most in (("thousand-sizes", 50_000), ("thousand-sizes-few", 3)):
        dice = random.Random(1)
        panels = [{"name": f"P{number}", "width": dice.randint(200, 1400), "height": dice.randint(150, 900),
                   "quantity": dice.randint(1, most)} for number in range(1000)]
        yield name, {"substrates": [{"name": "G8.5", "width": 2500, "height": 2200, "edge": 10}], "panels": panels}


def measure_large() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, job in large_jobs():
            (Path(folder) / f"{name}.json").write_text(json.dumps(job), encoding="utf-8")
        measure("Large orders", sorted(Path(folder).iterdir()))


def over_periods(job: dict[str, Any], periods: int) -> dict[str, Any]:
    """The job with its first six periods repeated, each time with other quantities."""
    dice = random.Random(1)
    panels = [{**panel, "quantity": [round(panel["quantity"][period % 6] * dice.uniform(0.9, 1))
                                     for period in range(periods)]} for panel in job["panels"]]
    return {**job, "periods": [f"M{period + 1}" for period in range(periods)], "panels": panels}


def measure_periods() -> None:
    table("Periods and prices, within 10 s", "job", "sizes", "periods", "cost", "gap", "patterns", "ends after")
    for path in sorted([*JOBS.glob("months-*.json"), *JOBS.glob("margin-*.json")]):
        plan = solve(path, 10).plan
        row(path.stem, len(plan["job"]["panels"]), len(plan["job"].get("periods", [""])), round(plan["cost"]),
            f"{plan['cost'] / plan['lower_bound'] - 1:.4%}", len(plan["patterns"]), f"{plan['seconds']:.1f} s")
    table("Six periods and sixty, within 20 s", "job", "periods", "gap", "within 0.05% after", "ends after", "peak MB")
    for name in ("months-tv", "months-it", "margin-months", "months-tv-free-stock"):
        for periods in (6, 60):
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder) / "job.json"
                job = json.loads(job_path(name).read_text(encoding="utf-8"))
                path.write_text(json.dumps(over_periods(job, periods)), encoding="utf-8")
                outcome = solve(path, 20)
            close = [step["seconds"] for step in outcome.progress
                     if step.get("cost", float("inf")) <= 1.0005 * step["lower_bound"]]
            row(name, periods, f"{outcome.plan['cost'] / outcome.plan['lower_bound'] - 1:.4%}",
                f"{close[0]:.2f} s" if close else "never", f"{outcome.plan['seconds']:.2f} s", outcome.megabytes)


def measure_limits() -> None:
    endings = ("pdf", "svg", "png", "dxf", "csv", "xlsx")
    table("At the limits: seconds and peak MB", "job", "result", "solve", *endings)
    for job in sorted(JOBS.glob("extreme-*.json")):
        with tempfile.TemporaryDirectory() as folder:
            runs = [run_cli("solve", job, "--out", f"{folder}/plan.json")]
            runs += [run_cli("export", f"{folder}/plan.json", f"{folder}/out.{ending}") for ending in endings]
        row(job.stem, runs[0][0].splitlines()[0], *(f"{seconds:.1f} s, {megabytes}" for _, seconds, megabytes in runs))


def measure_generators(jobs: list[Path]) -> None:
    table("Cost and time to proof, within 3 s", "job", "all", *(f"without `{name}`" for name in GENERATORS),
          "patterns found by")
    for job in jobs:
        outcomes = [solve(job, 3)] + [solve(job, 3, "--without", name) for name in GENERATORS]
        origins = Counter(pattern["generator"] for pattern in outcomes[0].plan["patterns"])
        row(job.stem, *(f"{outcome.plan['cost']:,}, {outcome.proof()}" for outcome in outcomes),
            ", ".join(f"{name} {count}" for name, count in origins.most_common()))


def measure_beside(program: Path, jobs: list[Path]) -> None:
    table("Substrates in 10 s", "job", "PackingSolver", "found after", "Glassplan", "matches it after")
    for path in jobs:
        job = json.loads(path.read_text(encoding="utf-8"), parse_float=Decimal)
        if packingsolver.can_solve(job):
            theirs, ours = packingsolver.best_plan(program, job, 10), solve(path, 10)
            matched = ours.seconds_to(theirs[0] * float(job["substrates"][0].get("cost", 1))) if theirs else None
            row(path.stem, *((theirs[0], f"{theirs[1]:.2f} s") if theirs else ("no plan", "")),
                ours.plan["substrates_used"], "" if not theirs else "never" if matched is None else f"{matched:.3f} s")


def run_programs(*names: str) -> None:
    for name in names:
        print(flush=True)
        subprocess.run([PROGRAMS / name], env={**os.environ, "QT_QPA_PLATFORM": "offscreen"}, check=True)


def main() -> None:
    parts = ("jobs", "seeds", "large", "periods", "limits", "generators", "genetic", "kernels", "window",
             "packingsolver")
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("jobs", nargs="*", type=Path, metavar="JOB", help="default: a set of examples and test jobs")
    parser.add_argument("--only", choices=parts, action="append", help="runs only this part; may be repeated")
    parser.add_argument("--packingsolver", type=Path, metavar="PROGRAM", help="its packingsolver_rectangleguillotine")
    options = parser.parse_args()
    if "packingsolver" in (options.only or ()) and not options.packingsolver:
        parser.error("that part needs --packingsolver")
    chosen = options.only or parts
    jobs = options.jobs or [job_path(name) for name in USUAL_JOBS]
    if "jobs" in chosen:
        measure("Cost", jobs)
    if "seeds" in chosen:
        measure_seeds(options.jobs or [job_path(name) for name in FAB_JOBS])
    if "large" in chosen:
        measure_large()
    if "periods" in chosen:
        measure_periods()
    if "limits" in chosen:
        measure_limits()
    if "generators" in chosen:
        measure_generators(options.jobs or [job_path(name) for name in ("lu-order5", "tv-g105", "it-g86")])
    if "genetic" in chosen:
        names = ("fab-tv-six-patterns", "fab-it-ten-patterns", "fab-it-pairs-setup", "fab-thirty-pairs-lines")
        measure_genetic(options.jobs or [job_path(name) for name in names])
    if "kernels" in chosen:
        run_programs("bench_decoders", "bench_table")
    if "window" in chosen:
        run_programs("bench_window", "bench_drawing")
    if "packingsolver" in chosen and options.packingsolver:
        measure_beside(options.packingsolver, jobs)


if __name__ == "__main__":
    main()
