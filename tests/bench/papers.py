#!/usr/bin/env python3
"""Repeats the experiments of the published methods, and prints our figures beside theirs as Markdown tables."""
import argparse
import json
import math
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable, Sequence

from jobs import ROOT, job_path
from tables import row, table

PROGRAMS = ROOT / "build/bin"

TSAI_2009 = {"tsai3-a": 700, "tsai3-b": 1567, "tsai3-c": 1534, "tsai3-d": 1300, "tsai3-e": 1400,
             "tsai8-1": 24715, "tsai8-2": 26350, "tsai8-3": 30042, "tsai8-4": 32268}
ORDER_5 = {"batch-grid": "1,901", "batch": "", "ga-bl": "1,884", "ga-bf": "1,714",
           "ga-csa": "1,684 shown; mean 1,595", "auto": ""}
USED_LENGTHS = {"huang-1": 83, "huang-2": 293, "lu-18": 525}
GENETIC = ("ga-csa", "ga-bl", "ga-bf")
LONG_ENOUGH = 3600  # seconds, for runs that a proof or a count of generations ends
SWEEP = ("tsai8-1", "tsai8-2", "tsai8-3", "tsai8-4", "lu-order5", "tv-g85", "tv-g105", "tv-no-rotation")
# Shared memory and loopback only.
MPIRUN = ("mpirun --allow-run-as-root --oversubscribe --bind-to none --mca plm isolated --mca pml ob1 "
          "--mca oob_tcp_if_include lo --mca btl self,vader --mca btl_vader_single_copy_mechanism none").split()

Plan = dict[str, Any]


def output_of(*command: object) -> str:
    words = [str(word) for word in command]
    run = subprocess.run(words, capture_output=True, text=True, stdin=subprocess.DEVNULL, check=False)
    if run.returncode:
        sys.exit(f"{' '.join(words)} failed: {run.stderr}")
    return run.stdout


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def plan_of(*command: object) -> Plan:
    """The plan that a solve command saves, with the command's CPU seconds as "cpu"."""
    with tempfile.TemporaryDirectory() as folder:
        out, before = Path(folder) / "plan.json", cpu_seconds()
        output_of(*command, "--out", out)
        plan: Plan = json.loads(out.read_text(encoding="utf-8"))
    return plan | {"cpu": cpu_seconds() - before}


def solve(job: Path, method: str, *options: object, seconds: float = LONG_ENOUGH) -> Plan:
    return plan_of(PROGRAMS / "glassplan-cli", "solve", job, "--method", method, "--time-limit", seconds,
                   "--threads", 1, *options)


def enumeration() -> None:
    table("Tsai, Hsieh and Huang (2009), in substrates", "job", "published", "`enumerate`", "proven", "`batch`",
          "saving", "maximal patterns", "CPU s")
    for name, published in TSAI_2009.items():
        plan = solve(job_path(name), "enumerate")
        used, batch = plan["substrates_used"], solve(job_path(name), "batch")["substrates_used"]
        row(name, published, used, "yes" if plan["proven_optimal"] else "no", batch, f"{1 - used / batch:.1%}",
            len(plan["all_patterns"]), f"{plan['cpu']:.2f}")


def spread(plans: Sequence[Plan]) -> str:
    used = [plan["substrates_used"] for plan in plans]
    return f"{statistics.mean(used):,.0f}" + (f" ({min(used):,} to {max(used):,})" if min(used) < max(used) else "")


def order_five(generations: int, seeds: int) -> None:
    table(f"Order 5 (reconstructed), in substrates: mean and range over {seeds} seeds of {generations:,} generations",
          "method", "published", "guillotine cuts", "CPU s", "free cuts", "CPU s")
    guillotine = job_path("lu-order5")
    with tempfile.TemporaryDirectory() as folder:
        free = Path(folder) / "free.json"
        free.write_text(json.dumps(json.loads(guillotine.read_text(encoding="utf-8")) | {"rules": {"cuts": "free"}}))
        for method, published in ORDER_5.items():
            cells: list[str] = []
            for job in (guillotine, free):
                plans = ([solve(job, method, "--generations", generations, "--seed", seed + 1) for seed in range(seeds)]
                         if method in GENETIC else [solve(job, method, seconds=10)])
                cells += [spread(plans), f"{statistics.mean(plan['cpu'] for plan in plans):.2f}"]
            row(f"`{method}`", published, *cells)


def median_time(times: Sequence[str]) -> str:
    median = statistics.median_low(math.inf if text == "-" else float(text) for text in times)
    missed = times.count("-")
    return ("-" if median == math.inf else f"{median * 1000:.2f}") + (f" ({missed} missed)" if missed else "")


def utilisation(public: Path | None, seconds: float, seeds: int) -> None:
    jobs = sorted(public.glob("burke-n*.json")) if public else []
    if not jobs:
        print("\nThe race of the decoders is left out: it needs burke-n1.json to burke-n5.json in --public FOLDER.")
        return
    table(f"CPU milliseconds to a utilisation: median over {seeds} seeds, giving up after {seconds:g} s",
          "job", *(f"`{method}` {mark}" for mark in ("90%", "95%") for method in GENETIC))
    for job in jobs:
        lines = [line.split("\t") for seed in range(1, seeds + 1)
                 for line in output_of(PROGRAMS / "bench_utilisation", seconds, seed, job).splitlines()]
        row(job.stem, *(median_time([cells[column] for cells in lines if cells[1] == method])
                        for column in (2, 3) for method in GENETIC))


def outcome(plan: Plan) -> str:
    length, bound = plan.get("used_length", "none"), plan["statistics"]["used_length_bound"]
    return f"{length}, {'proven' if length == bound else f'bound {bound:g}'}, {plan['cpu']:.2f} s"


def compare_formulations(name: str, job: Path, published: object, seconds: float) -> None:
    for formulation in ("p1a", "p1b", "p2a", "p2b"):
        helped, plain = (solve(job, "exact", "--formulation", formulation, *more, seconds=seconds)
                         for more in ((), ("--plain-model",)))
        row(name, published, formulation, helped["statistics"]["binaries"], outcome(helped), outcome(plain))


def formulations(seconds: float) -> None:
    table(f"Used length in cm and CPU seconds, with a time limit of {seconds:g} s", "job", "published", "formulation",
          "binaries", "with help", "`--plain-model`")
    for name, published in USED_LENGTHS.items():
        compare_formulations(name, job_path(name), published, seconds)
    # Small enough for CBC to finish the plain models.
    job = json.loads(job_path("huang-1").read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        part = Path(folder) / "part.json"
        part.write_text(json.dumps(job | {"panels": job["panels"][-5:]}))
        compare_formulations("huang-1, last 5 panels", part, "", seconds)


def on_ranks(ranks: int, *arguments: object) -> list[object]:
    return [*MPIRUN, "-n", ranks, PROGRAMS / "glassplan-cluster", *arguments]


def islands(seconds: float, seeds: int) -> None:
    table(f"Islands on hundred-sizes, in substrates: mean and range over {seeds} seeds of up to {seconds:g} s",
          "options", "ranks", "threads a rank", "substrates", "proven", "seconds", "layouts from islands",
          "kB sent by rank 0", "kB received")
    for options in ((), ("--without", "dp")):
        for ranks, threads in ((1, 1), (2, 1), (1, 2)):
            plans = [plan_of(*on_ranks(ranks, "solve", job_path("hundred-sizes"), "--threads", threads,
                                       "--time-limit", seconds, "--seed", seed + 1, *options)) for seed in range(seeds)]
            layouts, sent, received = (statistics.mean(plan["statistics"][key] for plan in plans)
                                       for key in ("layouts_from_islands", "bytes_sent", "bytes_received"))
            row(f"`{' '.join(options)}`" if options else "none", ranks, threads, spread(plans),
                sum(plan["proven_optimal"] for plan in plans),
                f"{statistics.mean(plan['seconds'] for plan in plans):.2f}",
                round(layouts), round(sent / 1000), round(received / 1000))


def sweeps(generations: int) -> None:
    table(f"A sweep of {len(SWEEP)} jobs with {generations:,} generations of `ga-csa`, on one thread a rank",
          "ranks", "seconds", "kB in `sweep.glassplan`")
    for ranks in (1, 2):
        with tempfile.TemporaryDirectory() as folder:
            start = time.monotonic()
            output_of(*on_ranks(ranks, "sweep", *(job_path(name) for name in SWEEP), "--method", "ga-csa",
                                "--generations", generations, "--time-limit", LONG_ENOUGH, "--threads", 1,
                                "--out", folder))
            row(ranks, f"{time.monotonic() - start:.1f}", (Path(folder) / "sweep.glassplan").stat().st_size // 1000)


def cluster(seconds: float, seeds: int, generations: int) -> None:
    if not shutil.which(MPIRUN[0]) or not (PROGRAMS / "glassplan-cluster").exists():
        print("\nThe cluster is left out: it needs mpirun and glassplan-cluster.")
        return
    islands(seconds, seeds)
    sweeps(generations)


def main() -> None:
    parts: dict[str, Callable[[], None]] = {
        "enumerate": enumeration,
        "order5": lambda: order_five(options.generations, options.seeds),
        "decoders": lambda: utilisation(options.public, options.seconds / 10, options.seeds),
        "rates": lambda: print("\n" + output_of(PROGRAMS / "bench_decoders"), end=""),
        "exact": lambda: formulations(options.seconds),
        "cluster": lambda: cluster(options.seconds / 5, options.seeds, options.generations),
    }
    parser = argparse.ArgumentParser(prog="./dev bench papers", description=__doc__)
    parser.add_argument("--public", type=Path, metavar="FOLDER", help="holds burke-n1.json to burke-n5.json")
    parser.add_argument("--seconds", type=float, default=10,
                        help="for a run of exact; the islands get a fifth and a decoder a tenth (default: 10)")
    parser.add_argument("--generations", type=int, default=2000,
                        help="for a run on order 5, and for a job in the sweep (default: 2000)")
    parser.add_argument("--seeds", type=int, default=5, help="for each genetic method (default: 5)")
    parser.add_argument("--only", choices=parts, action="append", help="runs only this part; may be repeated")
    options = parser.parse_args()
    if options.seconds < 0.1 or options.generations < 1 or options.seeds < 1:
        parser.error("--seconds must be at least 0.1, and --generations and --seeds at least 1")
    for name in options.only or parts:
        parts[name]()


if __name__ == "__main__":
    main()
