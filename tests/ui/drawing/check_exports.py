"""Reads what `glassplan-cli export` writes with other people's readers: ezdxf, openpyxl, Poppler and Python's own."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import cast
from xml.etree import ElementTree

import ezdxf.filemanagement
import openpyxl
from ezdxf.entities.lwpolyline import LWPolyline

CLI = sys.argv.pop(1)
NAMES = ["=SUM(A1)", "<b>bold</b> & co", '65吋 "電視", 50%%d ^J']
JOB = {
    "name": "@job <i>",
    "unit": "cm",
    "substrates": [{"name": "+G6", "width": 185, "height": 150, "edge": 1}],
    "panels": [{"name": name, "width": 99, "height": 40.1, "quantity": 5} for name in NAMES],
    "rules": {"gap": 0.2},
}
CORNERS = [(1, 1), (1, 41.3), (1, 81.6)]
PANELS = [{"name": name, "x": x, "y": y, "rotated": False} for name, (x, y) in zip(NAMES, CORNERS)]
PLAN = {
    "format": "glassplan-plan", "version": 1, "method": "auto", "job": JOB,
    "substrates_used": 5, "cost": 5, "lower_bound": 1, "proven_optimal": False, "seconds": 0,
    "patterns": [{"substrate": "+G6", "count": count, "panels": PANELS} for count in (3, 2)],
}
CUTS = 8  # four edge trims, and both sides of two gaps


class Exports(unittest.TestCase):
    environment: dict[str, str]

    @classmethod
    def setUpClass(cls) -> None:
        """Every export runs where the decimal sign is a comma."""
        locales = cls.enterClassContext(tempfile.TemporaryDirectory())
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", f"{locales}/de_DE.UTF-8"], check=True)
        cls.environment = {**os.environ, "LOCPATH": locales, "LC_ALL": "de_DE.UTF-8"}
        assert subprocess.check_output(["locale", "decimal_point"], env=cls.environment) == b",\n"

    def export(self, ending: str, *options: str) -> Path:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "plan.json").write_text(json.dumps(PLAN))
        out = folder / f"out.{ending}"
        subprocess.run([CLI, "export", folder / "plan.json", out, *options], check=True, stdout=subprocess.DEVNULL,
                       env=self.environment)
        return out

    def test_dxf(self) -> None:
        document = ezdxf.filemanagement.readfile(self.export("dxf"))
        audit = document.audit()
        self.assertEqual((audit.errors, audit.fixes), ([], []))
        self.assertEqual(document.units, 5)  # centimetres
        self.assertLessEqual({"SUBSTRATE", "PANELS", "CUTS", "TEXT"}, {layer.dxf.name for layer in document.layers})
        space = document.modelspace()
        glass = [cast(LWPolyline, shape).get_points("xy") for shape in space.query('LWPOLYLINE[layer=="SUBSTRATE"]')]
        self.assertEqual(glass[0], [(0, 0), (185, 0), (185, 150), (0, 150)])
        self.assertEqual(glass[1][0], (300, 0))
        panels = space.query('LWPOLYLINE[layer=="PANELS"]')
        self.assertEqual(len(panels), 6)
        self.assertTrue(panels[1].closed)
        self.assertEqual(panels[1].get_points("xy"), [(1, 41.3), (100, 41.3), (100, 81.4), (1, 81.4)])
        self.assertEqual(len(space.query('LINE[layer=="CUTS"]')), 2 * CUTS)
        texts = [text.dxf.text.replace("%%%", "%").replace("^ ", "^") for text in space.query('TEXT[layer=="TEXT"]')]
        self.assertLessEqual({*NAMES, "99 × 40.1 cm"}, set(texts))

    def test_dxf_has_every_section(self) -> None:
        lines = self.export("dxf").read_text(encoding="utf-8").splitlines()
        tags = list(zip(lines[::2], lines[1::2]))

        def following(name: str) -> list[str]:
            return [tags[index + 1][1] for index, tag in enumerate(tags) if tag[1] == name]

        self.assertEqual(following("SECTION"), ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"])
        self.assertEqual(following("CLASS"), ["ACDBDICTIONARYWDFLT", "ACDBPLACEHOLDER"])
        seed, *handles = [int(value, 16) for code, value in tags if code in ("5", "105")]
        self.assertEqual(len(handles), len(set(handles)))
        self.assertLess(max(handles), seed)

    def test_xlsx(self) -> None:
        book = openpyxl.load_workbook(self.export("xlsx"))
        self.assertEqual(book.sheetnames, ["Summary", "Patterns", "Placements", "Cuts"])
        self.assertEqual({cell.data_type for sheet in book for row in sheet for cell in row}, {"s", "n"})
        rows = {sheet.title: list(sheet.values) for sheet in book}
        self.assertIn((NAMES[0], 99, 40.1, 5, 5, 5, 0), rows["Summary"])
        self.assertIn("Batch", [row[0] for row in rows["Summary"]])
        self.assertEqual(rows["Placements"][2], (1, 3, "+G6", NAMES[1], 1, 41.3, 99, 40.1, "no"))
        self.assertEqual(len(rows["Cuts"]), 1 + 2 * CUTS)
        self.assertIn((1, 3, 1, "horizontal", 41.1, 1, 99), rows["Cuts"])

    def test_csv(self) -> None:
        with self.export("csv", "--pattern", "2").open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.reader(file))
        self.assertEqual(rows[1], ["2", "2", "'+G6", "'=SUM(A1)", "1", "1", "99", "40.1", "no"])
        self.assertEqual([row[3] for row in rows[2:]], NAMES[1:])

    def test_svg(self) -> None:
        root = ElementTree.parse(self.export("svg")).getroot()
        self.assertEqual({element.tag.split("}")[1] for element in root}, {"title", "path", "text"})
        text = "".join(element.text or "" for element in root)
        for name in NAMES:
            self.assertIn(name, text)

    def test_pdf(self) -> None:
        for options, size in {(): "595 x 842", ("--paper", "a3", "--landscape"): "1191 x 842",
                              ("--paper", "Letter"): "612 x 792"}.items():
            path = self.export("pdf", *options)
            self.assertIn(size, subprocess.check_output(["pdfinfo", path], text=True))
            pages = subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8").split("\f")[:-1]
            self.assertEqual(len(pages), 3)
            for text in ("@job <i>", "Page 3 of 3", "Cut 2 substrates", "99 × 40.1", *NAMES[:2]):
                self.assertIn(text, pages[2])


if __name__ == "__main__":
    unittest.main()
