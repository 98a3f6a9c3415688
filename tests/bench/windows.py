#!/usr/bin/env python3
"""Holds the Windows engine, under Wine, to targets.tsv, and times it beside the native engine.

A benchmark, not a test: run it on an idle machine, through `./dev windows-test targets`.
"""
import argparse
import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from jobs import job_path

HERE = Path(__file__).resolve().parent
# The targets are over in moments, so speed is also taken on jobs that keep both cores busy until their proof.
LONG_JOBS = ["it-g86", "mobile-g6"]
LONG_SECONDS = "60"

Plan = dict[str, Any]


def solve(engine: list[str], judge: str, job: str, seconds: str) -> Plan:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "plan.json"
        subprocess.run([*engine, "solve", job_path(job), "--time-limit", seconds, "--out", out],
                       check=True, stdout=subprocess.DEVNULL)
        subprocess.run([judge, "check", out], check=True, stdout=subprocess.DEVNULL)
        plan: Plan = json.loads(out.read_text(encoding="utf-8"))
        return plan


def shortfalls(plan: Plan, target: dict[str, str]) -> list[str]:
    demands = {
        f"cost {target['cost']}": plan["cost"] == int(target["cost"]),
        "the proof": plan["proven_optimal"] or target["proven"] != "yes",
        f"{target['patterns']} patterns": not target["patterns"] or len(plan["patterns"]) <= int(target["patterns"]),
    }
    return [f"misses {demand}" for demand, holds in demands.items() if not holds]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("native")
    parser.add_argument("windows")
    arguments = parser.parse_args()

    def race(job: str, seconds: str) -> tuple[Plan, str]:
        native = solve([arguments.native], arguments.native, job, seconds)
        windows = solve(["wine", arguments.windows], arguments.native, job, seconds)
        same = "same plan" if native["patterns"] == windows["patterns"] else "other plan"
        return windows, f"{job:26}{windows['cost']:8}{native['seconds']:9.3f}{windows['seconds']:9.3f}  {same}"

    lines = [line for line in (HERE / "targets.tsv").read_text().splitlines() if not line.startswith("#")]
    targets = list(csv.DictReader(lines, delimiter="\t", restval=""))
    met = 0
    print(f"{'job':26}{'cost':>8}{'native s':>9}{'Wine s':>9}")
    for target in targets:
        plan, line = race(target["job"], target["seconds"])
        missed = shortfalls(plan, target)
        met += not missed
        print(line, *missed, sep="; ", flush=True)
    for job in LONG_JOBS:
        print(race(job, LONG_SECONDS)[1], flush=True)
    print(f"{met} of {len(targets)} targets met")
    return int(met < len(targets))


if __name__ == "__main__":
    sys.exit(main())
