"""Makes admonitions of a notebook's warnings, theorems and folds, which are plain Markdown.

Notebooks hold no MyST. Colab and VS Code cannot show it, and JupyterLab's extension for it goes
over the whole notebook once for each cell, which makes a chapter three times slower to open.
"""

import json
import re
from pathlib import Path

from sphinx.application import Sphinx

_QUOTATION = re.compile(r"^> \*\*(.+)\*\*\n>((?:\n>.*)+)", re.MULTILINE)
_FOLD = re.compile(
    r"^<details>\n<summary><b>(.+)</b></summary>\n\n((?s:.*?))\n\n</details>$", re.MULTILINE
)
_FENCE = "`" * 5


def _box(match: re.Match[str]) -> str:
    opening = "{warning}" if match[1] == "Warning" else f"{{admonition}} {match[1]}"
    body = re.sub(r"\n> ?", "\n", match[2])
    return f"{_FENCE}{opening}\n{body}\n{_FENCE}"


def with_admonitions(text: str) -> str:
    """Markdown in which each quotation under a bold title, and each <details>, is MyST."""
    fold = rf"{_FENCE}{{admonition}} \1\n:class: dropdown\n\n\2\n{_FENCE}"
    return _FOLD.sub(fold, _QUOTATION.sub(_box, text))


def _convert(app: Sphinx, page: str, source: list[str]) -> None:
    if Path(app.env.doc2path(page)).suffix != ".ipynb":
        return
    notebook = json.loads(source[0])
    for cell in notebook["cells"]:
        if cell["cell_type"] == "markdown":
            cell["source"] = with_admonitions("".join(cell["source"]))
    source[0] = json.dumps(notebook)


def connect(app: Sphinx) -> None:
    app.connect("source-read", _convert, priority=50)  # before the outputs make it large
