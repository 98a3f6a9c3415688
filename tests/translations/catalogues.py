"""Brings the .ts files up to date with the sources, or checks that they are complete."""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ["engine", "ui", "app"]
LANGUAGES = ["en", "zh_TW", "zh_CN"]

Key = tuple[str, str, str]  # context, source text, disambiguation


def catalogue(language: str) -> Path:
    return ROOT / "translations" / f"glassplan_{language}.ts"


def collect(lupdate: str, targets: list[Path], *options: str) -> list[str]:
    """Merges the sources' texts into the targets, and returns what lupdate could not make sense of."""
    # Message("code", "text") has the form of QT_TRANSLATE_NOOP, so the code becomes the context.
    command = [lupdate, "-silent", "-locations", "none", "-no-obsolete", "-extensions", "cpp,h"]
    command += ["-tr-function-alias", "QT_TRANSLATE_NOOP+=Message", "-disable-heuristic", "similartext"]
    command += [*options, *FOLDERS, "-ts", *map(str, targets)]
    return subprocess.run(command, cwd=ROOT, check=True, stderr=subprocess.PIPE, text=True).stderr.splitlines()


def messages(path: Path) -> dict[Key, ElementTree.Element]:
    return {
        (context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", "")): message
        for context in ElementTree.parse(path).iter("context")
        for message in context.iter("message")
    }


def placeholders(text: str) -> list[str]:
    return sorted(set(re.findall(r"%L?[1-9n]", text)))


def faults_of(source: str, message: ElementTree.Element | None) -> Iterator[str]:
    translation = None if message is None else message.find("translation")
    if translation is None:
        yield "is missing"
        return
    forms = [form.text or "" for form in translation.findall("numerusform") or [translation]]
    if translation.get("type") or not all(forms):
        yield "is unfinished"
    elif any(placeholders(form) != placeholders(source) for form in forms):
        yield "has other placeholders in its translation"


def check(lupdate: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        template = Path(folder) / "template.ts"
        faults = collect(lupdate, [template])
        wanted = messages(template)
    if ("located", "%1: %2", "") not in wanted:
        faults.append("lupdate did not collect the engine's messages")
    for language in LANGUAGES:
        found = messages(catalogue(language))
        for key, message in wanted.items():
            if language != "en" or message.get("numerus"):
                faults += [f'{language}: {key[0]}: "{key[1]}" {fault}' for fault in faults_of(key[1], found.get(key))]
    print("\n".join([*faults, f"{len(wanted)} texts, {len(faults)} faults. See docs/translations.md."]))
    return 1 if faults else 0


def update(lupdate: str) -> int:
    collect(lupdate, [catalogue("en")], "-pluralonly")
    collect(lupdate, [catalogue(language) for language in LANGUAGES[1:]])
    check(lupdate)
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lupdate", default="/usr/lib/qt6/bin/lupdate")
    parser.add_argument("action", choices=["check", "update"])
    arguments = parser.parse_args()
    return (check if arguments.action == "check" else update)(arguments.lupdate)


if __name__ == "__main__":
    sys.exit(main())
