"""The treebank under the saved rules and under a draft, compared as far as it has been read."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Sequence
from typing import Any

from gfud.evaluate.fidelity import LEADING
from gfud.evaluate.roundtrip import Scores
from gfud.trees import Ast, Sentence
from gfud.workbench.edited import EditedRules, Outcome

MAX_LISTED = 200
MAX_CAUSES = 30
_TRENDS = ("worse", "better", "other")


class _Totals:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.causes: Counter[tuple[str, str]] = Counter()

    def add(self, outcome: Outcome) -> None:
        self.counts.update(outcome.counts)
        self.causes.update(outcome.causes)

    def measures(self) -> dict[str, float | None]:
        """Only sentences make a round trip; of ASTs, the words with a label are counted."""
        summary = Scores(self.counts).summary(0)
        made = {
            key: summary[key] if self.counts["sent"] else None for key in (*LEADING, "round_trip")
        }
        return made | {"interpreted": summary["interpreted"]}


class Coverage:
    """Goes through the items once, a slice at a time."""

    def __init__(
        self, items: Sequence[Sentence | Ast], saved: EditedRules, draft: EditedRules
    ) -> None:
        self.rules = saved, draft
        self._items = items
        self._done = 0
        self._saved, self._now = _Totals(), _Totals()
        self._changed: dict[int, str] = {}
        self._lossy: list[int] = []
        self._having: dict[tuple[str, str], list[int]] = {}

    @property
    def finished(self) -> bool:
        """Whether there is no more to do."""
        return self._done == len(self._items) or not self.rules[1].bridge

    def advance(self, seconds: float) -> None:
        """Work on for so long, and on one item at least."""
        end = time.monotonic() + seconds
        while not self.finished:
            index = self._done
            old, new = (rules.outcome(index, self._items[index]) for rules in self.rules)
            self._saved.add(old)
            self._now.add(new)
            if old.digest != new.digest:
                self._changed[index] = _trend(old, new)
            if new.counts["interpreted"] < new.counts["words"] or new.counts["refused"]:
                self._lossy.append(index)
            for cause in set(new.causes):
                self._having.setdefault(cause, []).append(index)
            self._done += 1
            if time.monotonic() > end:
                break

    def described(self) -> dict[str, Any]:
        """What the page shows."""
        changed = sorted(self._changed, key=lambda index: _TRENDS.index(self._changed[index]))
        return {
            "done": self._done,
            "finished": self.finished,
            "saved": self._saved.measures(),
            "now": self._now.measures(),
            "changed": self._listed(changed, self._changed),
            "lossy": self._listed(self._lossy, {}),
            **{name: self._by_cause(name) for name in ("lost_forms", "order_changes")},
        }

    def _listed(self, indices: list[int], trends: dict[int, str]) -> dict[str, Any]:
        rows = [
            {"index": i, "text": _caption(self._items[i]), "trend": trends.get(i, "")}
            for i in indices[:MAX_LISTED]
        ]
        return {"count": len(indices), "rows": rows}

    def _by_cause(self, name: str) -> dict[str, Any]:
        """The commonest causes, each with its sentences, the shortest first."""
        causes = [(key, count) for key, count in self._now.causes.most_common() if key[0] == name]
        rows = [
            {
                "cause": key[1],
                "words": count,
                "saved": self._saved.causes[key],
                "indices": sorted(self._having[key], key=self._length)[:MAX_LISTED],
            }
            for key, count in causes[:MAX_CAUSES]
        ]
        return {"count": sum(count for _, count in causes), "rows": rows}

    def _length(self, index: int) -> int:
        item = self._items[index]
        return len(item.words) if isinstance(item, Sentence) else 0


def _caption(item: Sentence | Ast) -> str:
    return (item.text if isinstance(item, Sentence) else str(item))[:200]


def _trend(old: Outcome, new: Outcome) -> str:
    return "other" if new.merit == old.merit else "better" if new.merit > old.merit else "worse"
