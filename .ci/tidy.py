#!/usr/bin/env python3
"""Runs clang-tidy on every C++ source, through the translation units of a finished build.

Most of clang-tidy's time goes to library headers, so each unit should hold many sources. The unity build sees to that
for the libraries. Test programs are one source each, so those with the same flags are joined here.
"""
import argparse
import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
DATABASE = BUILD / "tidy"
# Clang reads neither GCC's precompiled headers nor all of its flags.
GCC_ONLY = re.compile(r" -Winvalid-pch -include \S*cmake_pch.hxx| -Wno-(restrict|subobject-linkage)| -Werror")
FILES = re.compile(r" -o \S+ -c .*")
MOC_FOLDER = re.compile(r" -I\S*/tst_\w+_autogen/include")
DIRECTIVE = re.compile(r'^#(?:include (?!.*\.moc")|if|elif|else|endif).*', re.MULTILINE)


@dataclass
class Unit:
    file: Path
    command: str  # without the input and the output
    sources: set[Path]


def sources_of(file: Path) -> set[Path]:
    if file.parent.name != "Unity":
        return {file}
    return {Path(name).resolve() for name in re.findall(r'#include "(.*)"', file.read_text(encoding="utf-8"))}


def units_with(wanted: set[Path]) -> list[Unit]:
    units = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        file = Path(entry["file"])
        if sources := sources_of(file) & wanted:
            units.append(Unit(file, FILES.sub("", GCC_ONLY.sub("", entry["command"])), sources))
    if unbuilt := wanted.difference(*(unit.sources for unit in units)):
        sys.exit(f"No target builds {', '.join(map(str, sorted(unbuilt)))}")
    return units


def joined(tests: list[Unit]) -> Unit:
    """Each test gets a namespace, to keep its private names and its main() apart. Their headers come first, outside."""
    sources = sorted(source for test in tests for source in test.sources)
    lines = [line for source in sources for line in DIRECTIVE.findall(source.read_text(encoding="utf-8"))]
    lines += [f'namespace {source.stem} {{\n#include "{source}"\n}}' for source in sources]
    file = DATABASE / f"{sources[0].stem}_and_others.cxx"
    file.write_text("\n".join(lines) + "\n", encoding="utf-8")
    moc_folders = "".join(folder for test in tests[1:] for folder in MOC_FOLDER.findall(test.command))
    own_folders = "".join(f" -iquote {folder}" for folder in sorted({source.parent for source in sources}))
    return Unit(file, tests[0].command + moc_folders + own_folders, set(sources))


def with_tests_joined(units: list[Unit]) -> list[Unit]:
    alike: dict[str, list[Unit]] = defaultdict(list)
    for unit in units:
        is_test = MOC_FOLDER.search(unit.command)
        alike[MOC_FOLDER.sub("", unit.command) if is_test else str(unit.file)].append(unit)
    return [joined(group) if len(group) > 1 else group[0] for group in alike.values()]


def tidy(unit: Unit) -> bool:
    command = ["clang-tidy", "--quiet", "-p", str(DATABASE), str(unit.file)]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    print(run.stdout + (run.stderr if run.returncode else ""), end="", flush=True)
    return run.returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="+", type=Path)
    wanted = {source.resolve() for source in parser.parse_args().sources if source.suffix == ".cpp"}
    DATABASE.mkdir(exist_ok=True)
    units = sorted(with_tests_joined(units_with(wanted)), key=lambda unit: -len(unit.sources))
    entries = [
        {"directory": str(BUILD), "file": str(unit.file), "command": f"{unit.command} -c {unit.file}"} for unit in units
    ]
    (DATABASE / "compile_commands.json").write_text(json.dumps(entries), encoding="utf-8")
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count() or 1))) as pool:
        sys.exit(0 if all(list(pool.map(tidy, units))) else 1)


if __name__ == "__main__":
    main()
