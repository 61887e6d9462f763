"""Verbs' subcategorisation frames, by the binomial test with back-off (Zeman 2004, chapter 9)."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from gfud.evaluate.binomial import binomial_tail
from gfud.rewrite.versions import as_v2
from gfud.trees import Sentence, Word

Frame = tuple[str, ...]
"""The sorted slots of a verb's dependents, without the subject: ``("obj", "obl:on")``."""
Frames = dict[str, Counter[Frame]]
"""For each lemma, its frames and their counts."""

_CORE = frozenset(("obj", "iobj", "ccomp", "xcomp", "pred", "prt", "expl"))
_CORE_MISCUE = 0.02
"""How often a verb is seen with a core slot that it does not take. UD's labels already tell these
from adjuncts, so only a slip of the annotation does that."""
_BARE_MISCUE = 0.1
"""How often a verb that needs a complement is seen without one, as in ellipsis."""
_LONGEST_FRAME = 8


def verb_categories(sentences: Iterable[Sentence]) -> dict[str, list[str]]:
    """For each verb's lemma, those of V, V2, V3, VS and VV that it has, commonest first.

    Every verb of the trees has at least one. Prepositional complements and particles play no part.
    """
    categories = {}
    for lemma, frames in learn_frames(sentences).items():
        counts: Counter[str] = Counter()
        for frame, count in frames.items():
            counts[category(frame)] += count
        categories[lemma] = sorted(counts, key=lambda name: (-counts[name], name))
    return categories


def category(frame: Frame) -> str:
    """The nearest of V, V2, V3, VS and VV. With an object, a clause counts for nothing."""
    objects = frame.count("obj") + frame.count("iobj")
    if objects:
        return "V3" if objects > 1 else "V2"
    return "VS" if "ccomp" in frame else "VV" if "xcomp" in frame else "V"


def learn_frames(sentences: Iterable[Sentence], threshold: float = 0.05) -> Frames:
    """The frames of each verb that chance explains with a probability of at most ``threshold``.

    Longest first, a rejected frame passes its count to a frame with one slot less. A verb with no
    accepted frame gets the core slots that it had most often. Linear in the size of the trees.
    """
    observed: Frames = defaultdict(Counter)
    for sentence in sentences:
        for lemma, slots in observed_slots(sentence):
            observed[lemma][tuple(sorted(slots.values()))[:_LONGEST_FRAME]] += 1
    with_slot: Counter[str] = Counter()
    for frames in observed.values():
        for frame, count in frames.items():
            with_slot.update(dict.fromkeys(frame, count))
    verbs = sum(frames.total() for frames in observed.values())
    # Any verb may have any adjunct, so a slot's share among all verbs is its rate by chance.
    miscues = {s: _CORE_MISCUE if _is_core(s) else n / verbs for s, n in with_slot.items()}
    return {lemma: _accepted(observed[lemma], miscues, threshold) for lemma in sorted(observed)}


def observed_slots(sentence: Sentence) -> Iterator[tuple[str, dict[int, str]]]:
    """Each verb's lemma, and the slots of its possible arguments by their word ids."""
    sentence = as_v2(sentence)
    below = sentence.dependents()
    for verb in sentence.words:
        if verb.upos == "VERB":
            slots = {w.id: slot for w in below[verb.id] if (slot := _slot(w, below[w.id]))}
            # "a hidden door": the object is the word that the participle modifies.
            passive = verb.feats.get("Voice") == "Pass" and verb.relation in ("acl", "amod")
            if passive and "obj" not in slots.values():
                slots[verb.head or 0] = "obj"
            yield _lemma(verb), slots


def _accepted(seen: Counter[Frame], miscues: Mapping[str, float], limit: float) -> Counter[Frame]:
    total, counts = seen.total(), Counter(seen)
    for length in range(max(map(len, seen)), -1, -1):
        for frame in sorted(frame for frame in counts if len(frame) == length):
            # A frame is as doubtful as its most doubtful slot.
            miscue = max((miscues[slot] for slot in frame), default=_BARE_MISCUE)
            # Any one sighting of a rare preposition would pass the test.
            least = 1 if all(map(_is_core, frame)) else 2
            if counts[frame] >= least and binomial_tail(miscue, counts[frame], total) <= limit:
                continue
            count = counts.pop(frame)
            if frame:
                counts[_successor(frame, counts, seen)] += count
    if not counts:
        for frame, count in sorted(seen.items()):
            counts[tuple(filter(_is_core, frame))] += count
        return Counter(dict(counts.most_common(1)))
    return Counter(dict(sorted(counts.items(), key=lambda item: (-item[1], item[0]))))


def _successor(frame: Frame, counts: Counter[Frame], seen: Counter[Frame]) -> Frame:
    """The frame less one slot: not a core one if it has others, and else the verb's rarest."""

    def worth(i: int) -> tuple[bool, int, int]:
        sightings = sum(count for other, count in seen.items() if frame[i] in other)
        return _is_core(frame[i]), sightings, -counts[frame[:i] + frame[i + 1 :]]

    dropped = min(range(len(frame)), key=worth)
    return frame[:dropped] + frame[dropped + 1 :]


def _slot(word: Word, dependents: list[Word]) -> str | None:
    relation = word.relation
    if word.deprel == "nsubj:pass":
        return "obj"
    if word.deprel == "compound:prt":
        return f"prt:{_lemma(word)}"
    if word.deprel == "expl:pv":
        return "expl"
    if relation == "xcomp":
        verbal = word.upos in ("VERB", "AUX") or any(w.relation == "cop" for w in dependents)
        return "xcomp" if verbal else "pred"
    if relation in ("obj", "iobj", "ccomp"):
        return relation
    if relation in ("obl", "nmod") and word.deprel != "obl:agent":
        markers = [_lemma(w) for w in dependents if w.relation == "case"]
        marker = markers[0] if markers else word.feats.get("Case")
        return f"obl:{marker}" if marker else "obl"
    return None


def _is_core(slot: str) -> bool:
    return slot.partition(":")[0] in _CORE


def _lemma(word: Word) -> str:
    return word.form.lower() if word.lemma == "_" else word.lemma
