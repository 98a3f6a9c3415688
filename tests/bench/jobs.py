"""Finds the benchmark's jobs by name."""
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
JOBS = ROOT / "tests/data/jobs"


def job_path(name: str) -> Path:
    example = ROOT / "resources/examples" / f"{name}.json"
    return example if example.exists() else JOBS / f"{name}.json"
