"""The choices that `gfud.parser.training.train` offers."""

from __future__ import annotations

from dataclasses import dataclass

from gfud.errors import SetupError

DECODERS = ("projective", "non-projective")
LABELLINGS = ("two-stage", "joint", "both")


@dataclass(frozen=True)
class TrainingSettings:
    """How to train. Each field is the option of ``gfud train`` that has its name."""

    delex: bool = False
    """Ignore forms and lemmas. Such a model has no tagger."""
    morphology: bool = True
    """Use the features that the training data has; without them, UPOS is the only tag."""
    tagger: bool = True
    """Also learn to tokenise, tag and lemmatise."""
    order: int = 3
    """1 scores arcs, 2 also siblings, 3 also grandparents."""
    decoder: str = "non-projective"
    labelling: str = "both"
    epochs: int = 6
    k_best: int = 1
    """The number of wrong trees that each MIRA update must beat."""
    cost_augmented: bool = True
    """In training, search for trees that are both good and wrong."""
    cutoff: int = 0
    """Drop the features that the right trees have fewer times than this."""
    candidates: int = 10
    """The most heads that pruning leaves a word."""
    jackknife: int = 0
    """Stack the parser on a first one, whose training trees are parsed in this many folds."""
    several_heads: bool = False
    """Also learn the DEPS column."""
    predicted_tags: bool = False
    """Train the parser on the tags that a tagger gives unseen text, as it will get them."""
    compact: bool = False
    """Round the weights, for a smaller file."""
    seed: int = 1
    kind: str = "mst"
    """The parser: ``mst``, or ``bigram``, which only counts."""

    def __post_init__(self) -> None:
        if self.kind not in ("mst", "bigram"):
            raise SetupError("kind must be mst or bigram")
        for name, known in (("order", (1, 2, 3)), ("decoder", DECODERS), ("labelling", LABELLINGS)):
            if getattr(self, name) not in known:
                raise SetupError(f"{name} must be one of {', '.join(map(str, known))}")
        for name, least in (("epochs", 1), ("k_best", 1), ("candidates", 1), ("cutoff", 0)):
            if getattr(self, name) < least:
                raise SetupError(f"{name} must be at least {least}")
        if self.predicted_tags and (self.delex or not self.tagger):
            raise SetupError("--predicted-tags needs a tagger; leave out --delex and --no-tagger")
        if self.candidates > 50:
            raise SetupError("candidates must be at most 50")
        if self.jackknife and self.jackknife < 2:
            raise SetupError("jackknife must be 0, or at least 2")
