"""The manual's recipes, run as they are printed."""

import re
from pathlib import Path

DOCS = Path(__file__).parents[4] / "docs"


def recipe(heading):
    """The names that the first code block under a heading defines."""
    text = "\n".join(page.read_text(encoding="utf-8") for page in sorted(DOCS.rglob("python*.md")))
    code = re.search(rf"^#+ {heading}\n.*?^```python check\n(.*?)^```", text, re.MULTILINE | re.DOTALL)[1]
    names = {"__name__": "recipe"}
    exec(code.replace("from gen.", "from testing."), names)
    return names
