"""The kinds of token in a line of rules. Pygments, editors and the workbench share them.

The patterns also run in JavaScript, so ``\\w`` stands only inside brackets: see `for_javascript`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from gfud.config.keywords import ACTIONS, CONNECTIVES, DECLARATIONS, KEYWORDS, TESTS
from gfud.trees.inventory import LABELS, TAGS

_END = r"(?![\w'])"
_NAME = r"[\w][\w']*"


def _any(*words: str) -> str:
    return f"(?:{'|'.join(sorted(words))}){_END}"


PATTERNS = (
    ("comment", r"--.*"),
    ("string", r'"(?:[^"\\\n]|\\.)*"?'),
    ("variable", r"\$(?:\{[\w]+\}|[A-Za-z][A-Za-z0-9]*)"),
    ("field", r"(?<![\w'])\.[\w]+"),
    (
        "feature",
        r"(?:[A-Z][\w]*(?:\[[a-z]+\])?|form|lemma|upos|xpos|label|misc\.[\w]+)(?=!?[=~](?!>))",
    ),
    ("keyword", r'compound(?= +")'),  # elsewhere it is a label
    ("tag", _any(*TAGS)),
    ("label", rf"(?:{'|'.join(sorted(LABELS))})(?::[\w]+)*{_END}"),
    ("value", rf"(?<=[\w\]!][=~]){_NAME}(?:\|{_NAME})*"),
    ("head", _any("head", "_")),
    ("keyword", _any(*{*KEYWORDS, *DECLARATIONS, *ACTIONS, *CONNECTIVES, *TESTS})),
    ("number", rf"[0-9]+(?:\.[0-9]+)?{_END}"),
    ("function", r"[A-Z][\w']*|[\w][\w']*_[A-Z][\w']*"),
    ("name", _NAME),
    ("operator", r"=>|->|[=!~|+*?<>;:\\λ→]"),
)
"""Each kind with its pattern. At any place, the first that matches wins."""
_TOKEN = re.compile("|".join(f"({pattern})" for _, pattern in PATTERNS))


class Token(NamedTuple):
    """A token, and the number of characters before it."""

    kind: str
    text: str
    start: int

    @property
    def end(self) -> int:
        """The number of characters up to its end."""
        return self.start + len(self.text)


def tokens(text: str) -> Iterator[Token]:
    """The tokens of some lines, without spaces, brackets and commas. Any text will do."""
    for match in _TOKEN.finditer(text):
        assert match.lastindex
        yield Token(PATTERNS[match.lastindex - 1][0], match[0], match.start())


def token_at(line: str, column: int) -> Token | None:
    """The name, field or string that has the cursor in it, or just after it."""
    near = [t for t in tokens(line) if t.start <= column <= t.end]
    return next((t for t in reversed(near) if t.kind not in ("operator", "comment")), None)


def for_javascript() -> list[tuple[str, str]]:
    """The `PATTERNS` for the flag ``u``, under which ``\\w`` still has only ASCII."""
    return [(kind, pattern.replace(r"\w", r"\p{L}\p{N}_")) for kind, pattern in PATTERNS]
