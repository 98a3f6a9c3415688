#!/usr/bin/env python3
"""Runs clang-tidy on every C++ source, through the translation units of a finished build.

Most of clang-tidy's time goes to library headers, so a unity build makes it several times quicker.
"""
import argparse
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
DATABASE = BUILD / "tidy"
# Clang reads neither GCC's precompiled headers nor all of its flags.
GCC_ONLY = re.compile(r" -Winvalid-pch -include \S*cmake_pch.hxx| -Wno-(restrict|subobject-linkage)| -Werror")


def sources_of(unit: Path) -> set[Path]:
    if unit.parent.name != "Unity":
        return {unit}
    return {Path(name).resolve() for name in re.findall(r'#include "(.*)"', unit.read_text(encoding="utf-8"))}


def tidy(unit: Path) -> bool:
    run = subprocess.run(["clang-tidy", "--quiet", "-p", DATABASE, unit], capture_output=True, text=True, check=False)
    print(run.stdout + (run.stderr if run.returncode else ""), end="", flush=True)
    return run.returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="+", type=Path)
    wanted = {source.resolve() for source in parser.parse_args().sources if source.suffix == ".cpp"}
    entries = json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8"))
    DATABASE.mkdir(exist_ok=True)
    commands = [{**entry, "command": GCC_ONLY.sub("", entry["command"])} for entry in entries]
    (DATABASE / "compile_commands.json").write_text(json.dumps(commands), encoding="utf-8")

    units = {Path(entry["file"]): sources_of(Path(entry["file"])) & wanted for entry in entries}
    if unbuilt := wanted.difference(*units.values()):
        sys.exit(f"No target builds {', '.join(map(str, sorted(unbuilt)))}")
    largest_first = sorted((unit for unit in units if units[unit]), key=lambda unit: -len(units[unit]))
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count() or 1))) as pool:
        sys.exit(0 if all(list(pool.map(tidy, largest_first))) else 1)


if __name__ == "__main__":
    main()
