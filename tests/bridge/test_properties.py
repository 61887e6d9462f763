"""Random ASTs of the built-in grammar go to valid UD, and come back."""

import random
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import islice
from pathlib import Path

import pytest
from support import assert_valid, built_in

from gfud import conllu, gft
from gfud.errors import InputError
from gfud.trees import Ast

TREEBANKS = Path(__file__).parents[2] / "treebanks"
K = 10
MAX_NODES = 45

# With these functions and any words, trees come back but for very rare ones; see docs/results.md.
# The others more often make trees that are not English, or that UD underspecifies.
CORE = {
    *("PhrUtt", "UttS", "UttQS", "UttNP", "UttImpSg", "ImpVP", "UseCl", "UseQCl", "UseRCl"),
    *("TTAnt", "PredVP", "ExistNP", "QuestCl", "QuestVP", "QuestIAdv", "RelVP", "RelCN"),
    *("UseV", "ComplSlash", "SlashV2a", "Slash3V3", "ComplVV", "ComplVS", "ComplVA", "PassV2"),
    *("UseComp", "CompAP", "CompNP", "AdvVP", "AdVVP", "PrepNP", "SubjS"),
    *("DetCN", "DetQuant", "PossPron", "GenNP", "MassNP", "UsePN", "UsePron", "UseN", "CompoundN"),
    *("AdjCN", "AdvCN", "PositA", "UseComparA", "AdAP", "NumCard", "NumDigits", "IDig", "IIDig"),
    *("ConjNP", "BaseNP", "ConsNP", "ConjAP", "BaseAP", "StrN", "StrPN", "StrA", "StrV", "StrV2"),
}


class Generator:
    """Draws functions, and their strings, from treebanks/, which has them all.

    A function's weight grows more slowly than its count, so that rare ones turn up.
    """

    def __init__(self, seed, only=None):
        self.random = random.Random(seed)
        self.signatures = built_in("en").grammar.functions
        self.uses = defaultdict(list)
        self.counts = defaultdict(Counter)
        for path in sorted(TREEBANKS.glob("en-*.conllu")):
            for sentence in conllu.load(path):
                for node in gft.decode(sentence.meta("ast")).subtrees():
                    wanted = not only or not node.args or node.fun in only
                    if node.value is None and "Backup" not in node.fun and wanted:
                        self.uses[node.fun].append(node)
                        self.counts[self.signatures[node.fun].value][node.fun] += 1

    def tree(self, category):
        self.nodes += 1
        if self.nodes > MAX_NODES or not self.counts[category]:
            raise OverflowError
        names, counts = zip(*self.counts[category].items(), strict=True)
        [name] = self.random.choices(names, [count**0.8 for count in counts])
        args = self.signatures[name].args
        if args == ("String",):
            return self.random.choice(self.uses[name])
        return Ast(name, tuple(map(self.tree, args)))

    def phrase(self):
        self.nodes = 0
        category = self.random.choice(["S", "S", "S", "QS", "NP", "Phr"])
        tree = self.tree(category)
        if category == "Phr":
            return tree
        return Ast("PhrUtt", (Ast("NoPConj"), Ast("Utt" + category, (tree,)), Ast("NoVoc")))

    def sentences(self):
        """gf2ud of the phrases that are not too big and have a word."""
        while True:
            with suppress(OverflowError):
                tree = self.phrase()
                try:
                    yield built_in("en").gf2ud(tree)
                except InputError as error:
                    assert error.cause == "the tree has no words", tree


def sample(size, only=None, seed=1):
    return list(islice(Generator(seed, only).sentences(), size))


def columns(sentence):
    return [(w.form, w.lemma, w.upos, w.xpos, w.head, w.deprel) for w in sentence.words]


def comes_back(sentence):
    bridge = built_in("en")
    analysis = bridge.ud2gf(sentence, K)
    trees = (analysis.tree, *analysis.alternatives)
    return any(columns(bridge.gf2ud(tree)) == columns(sentence) for tree in trees)


def test_random_trees_are_valid_ud():
    sentences = sample(1000)
    for number, sentence in enumerate(sentences, 1):
        sentence.set_meta("sent_id", str(number))
    assert_valid(conllu.dumps(sentences))
    assert [s.text for s in sentences if any(word.deprel == "dep" for word in s.words)] == []


def test_random_trees_come_back():
    assert [s.text for s in sample(300, CORE) if not comes_back(s)] == []


def test_nearly_all_come_back_with_every_function():
    assert sum(map(comes_back, sample(300))) >= 0.93 * 300


def test_the_treebanks_come_back():
    bridge = built_in("en")
    sentences = [s for path in sorted(TREEBANKS.glob("en-*.conllu")) for s in conllu.load(path)]
    trees = [s.meta("ast") for s in sentences if "Backup" not in s.meta("ast")]
    assert [tree for tree in trees if not comes_back(bridge.gf2ud(tree))] == []


@pytest.mark.parametrize(
    "ast",
    [
        "QuestIAdv how_IAdv (PredVP (UsePron it_Pron) (ProgrVP (UseV go_V)))",
        "QuestSlash whatSg_IP (SlashVP (UsePron we_Pron) (ProgrVPSlash (SlashV2a read_V2)))",
        "QuestSlash whoSg_IP (SlashVP (UsePron we_Pron) (SlashVV want_VV (SlashV2a see_V2)))",
        "QuestCl (PredVP (UsePron we_Pron) (ComplVV can_VV (AdvVP (UseV sleep_V) here_Adv)))",
        "QuestCl (ExistNPAdv (MassNP (UseN water_N)) here_Adv)",
    ],
)
@pytest.mark.parametrize("tense", ["TPres", "TPast"])
@pytest.mark.parametrize("polarity", ["PPos", "PNeg"])
def test_the_natural_reading_is_the_best(ast, tense, polarity):
    bridge = built_in("en")
    question = f"UseQCl (TTAnt {tense} ASimul) {polarity} ({ast})"
    tree = gft.decode(f"PhrUtt NoPConj (UttQS ({question})) NoVoc")
    assert bridge.ud2gf(bridge.gf2ud(tree)).tree == tree
