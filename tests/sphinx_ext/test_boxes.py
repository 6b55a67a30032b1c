"""Warnings, theorems and folds: plain Markdown in a notebook, and admonitions in the book."""

import json
import re
from pathlib import Path

import pytest

from fluidlib.sphinx_ext._boxes import with_admonitions

NOTEBOOKS = sorted((Path(__file__).parents[2] / "chapters").glob("*.ipynb"))


@pytest.mark.parametrize(
    ("plain", "myst"),
    [
        (
            "> **Warning**\n>\n> Mind $D > 2$.\n>\n> And $g$.\n\nAfter.",
            "`````{warning}\n\nMind $D > 2$.\n\nAnd $g$.\n`````\n\nAfter.",
        ),
        ("> **A theorem**\n>\n> It holds.", "`````{admonition} A theorem\n\nIt holds.\n`````"),
        (
            "<details>\n<summary><b>Look</b></summary>\n\nIt $\\rho$s.\n\nSo.\n\n</details>\n",
            "`````{admonition} Look\n:class: dropdown\n\nIt $\\rho$s.\n\nSo.\n`````\n",
        ),
        ("> An ordinary **quotation**.", "> An ordinary **quotation**."),
    ],
)
def test_quotations_and_folds_become_admonitions(plain, myst):
    assert with_admonitions(plain) == myst


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_every_box_of_a_notebook_is_one_that_the_book_and_jupyter_both_read(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    for text in ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"):
        assert re.findall(r"^>.*|</?details.*", with_admonitions(text), re.MULTILINE) == []
        # Jupyter would take the next line's ">" to be part of the formula.
        quoted = re.findall(r"^>.*", text, re.MULTILINE)
        assert [line for line in quoted if line.count("$") % 2 or line.count("$$") % 2] == []
