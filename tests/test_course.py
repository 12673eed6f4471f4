"""nbval runs the lectures themselves. These tests cover what is done with them."""

import subprocess
import sys

import nbformat
import pytest
from nbconvert import HTMLExporter, SlidesExporter

from support import ROOT

LECTURES = sorted((ROOT / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("path", LECTURES, ids=lambda path: path.stem)
def test_a_lecture_was_run_in_order_and_exports_with_its_derivations(path):
    notebook = nbformat.read(path, as_version=4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))  # nbval passes over one without.
    assert all("slideshow" in cell.metadata for cell in notebook.cells)
    tables = [
        o.data["text/html"] for cell in code for o in cell.outputs if "<table" in o.get("data", {}).get("text/html", "")
    ]
    assert tables
    for exporter in (HTMLExporter(), SlidesExporter()):
        page, _ = exporter.from_notebook_node(notebook)
        assert page.count("<tr style") == sum(table.count("<tr style") for table in tables)


def test_nbval_fails_when_an_answer_is_changed(tmp_path):
    text = LECTURES[0].read_text(encoding="utf-8")
    (tmp_path / "changed.ipynb").write_text(text.replace('"(2 1)"', '"(1 2)"', 1), encoding="utf-8")
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "--nbval", "changed.ipynb"], cwd=tmp_path, capture_output=True
    )
    assert b"= 1 failed" in run.stdout
