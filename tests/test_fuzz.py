"""Damaged files give a result or an error of ours, never a crash. GFUD_FUZZ=N runs N times more."""

import os
import re
from contextlib import contextmanager
from pathlib import Path
from random import Random

import pytest
import toy
from support import built_in

from gfud import Bridge
from gfud.compiler import compile_grammar
from gfud.config.folder_options import read_project
from gfud.config.rewrite.reading import load_rewrites
from gfud.constituents.conversion import Converter
from gfud.errors import GfudError
from gfud.formats import brackets, conllu, gft
from gfud.grammar import Grammar
from gfud.rewrite import Rewriter
from gfud.trees import META, Sentence

ROOT = Path(__file__).parents[1]
TIMES = int(os.environ.get("GFUD_FUZZ", 1))
ODD = [*"()[]{}<>\"'\\$#*?!|;:,.=-+_@%&~^/ \t\n0", "--", "=>", "->", "{-", "[]", '""', "()", "é"]
ODD += ["-1", "1e999", "9" * 30, "9" * 5000, "²", "٣", "\x85", "\u2028", "\x0c", "\xa0", "İ", "😀"]
TREES = [
    "UseCl PNeg (PredVP (UsePron we_Pron) (ComplV2 listen_V2 "
    "(CountCN two_Card (AdjCN big_AP cat_CN))))",
    "UseCl PPos (PredVP (ConjNP and_Conj (BaseNP (CNIntNP level_CN 3) "
    "(UsePron dropped_Pron))) (CompAP big_AP))",
    "UseCl PPos (PredVP (DetCN the_Det 'кот_CN') "
    "(AdvVP (ComplVV want_VV (PassV2 see_V2)) today_Adv))",
]
CONFIGURATIONS = {
    "own": """format 1
let be = "is", "are"
macro copula(fun)
    $fun head {$be} cop head
end
copula(CompAP)
for f, l in
  | ComplVV | mark
  | ComplV2 | case
    $f head {"to"} $l head
end
UseCl ? (PredVP ? (PassV2 ?)) _ head
PredVP nsubj[Case=Nom?] head + expl[lemma=there] if [VERB|ADJ, no(obj)] cost 0.5
read UseCl PNeg <head> + advmod[lemma=not] cost 1
disable Idle
word CN .Pl => Number=Plur
word {"n't"} => lemma=not PART
token "didn't" => "did" "n't"
prepare h > w=nmod[NOUN] => label w obl
rewrite h > c=cc, h > k=conj, c << k => attach c to k
"""
    + toy.LABELS,
    "gf-ud": """#fun UseCl empty head
#fun PredVP _ PassV2 > nsubj:pass head
#fun PredVP nsubj head
#fun ComplV2 head obj
#altfun ComplV2 head obl
#fun DetCN det head
#cat CN NOUN
#cat V2 VERB primary
#cat Pron PRON
#cat Det DET
#auxcat Cop AUX
#auxfun CompAP_ cop ap : Cop -> AP -> VP = CompAP ap ; cop head[Degree=Pos]
#disable CompAP
#morpho CN 1 Number=Plur
#word is be Mood=Ind|Person=3
#lemma CompAP,PassV2 be Cop cop head
#discont V2 0-2,head 3,ADP,compound:prt,head 4,ADP,case,obj
#multiword Prep head-first fixed
#change det > nmod:poss features Poss=Yes
#guidelines UD2
""",
    "vd": re.sub(r"\[.*\]", "", toy.LABELS)
    + """CompAP,PassV2 {"is", "are"} AUX cop head
ComplVV {"*"} mark head
* {","} PUNCT punct conj
@CN Sg Pl
@"is" Tense=Pres
""",
    "gf-contrib": """Clause_ : NP -> VP -> S ; nsubj head Tense=Pres
Clause_ np vp = UseCl PPos (PredVP np vp)
cat Marked_ = NP
Mark_ : To_ -> NP -> Marked_ ; case head
Mark_ _ np = np
ComplV2 : V2 -> NP -> VP ; head obj
UsePron ;
DetCN ; det head
cat_CN : CN ; lemma=kitten
CN NOUN PROPN
V2 VERB
To_ ADP lemma=to
""",
}
RULES = [
    "h > c=cc, h > k=conj, c << k unless h > m=conj, m << k => attach c to k ; label c dep",
    "v[VERB|AUX, has(obj), lemma!=be] > o=obj[after] => set o Case=Acc upos=X misc.Seen=Yes",
    "h > w=case|det[no(*)], w < h.first => promote w as dep taking *",
    'h > w=punct[form~"[.!]+"] => delete w',
    'h[NOUN] > w=amod, w !~ h => insert n "very" before w as advmod ; copy Number from h to n',
    "h >> w=obl|nmod, h.Number != w.Number => unset h Number ; prune w ; punctuate h",
]
BRACKETS = """( (S (NP-SBJ-1 (DT The) (NN cat) (-LRB- -LRB-) (NNP Tom) (-RRB- -RRB-))
  (VP (VBD was) (VP (VBN seen) (NP (-NONE- *-1))
    (PP (IN by) (NP (PRP us) (CC and) (PRP them))))) (. .)))
(SBARQ (WHNP-2 (WP Who)) (SQ (VBZ is) (NP (-NONE- *T*-2))) (. ?))"""


def damaged(texts, count):
    """Texts with a few pieces dropped, doubled, moved, or swapped for odd ones."""
    for seed in range(count * TIMES):
        random = Random(seed)
        pieces = re.findall(r"\w+|.", random.choice(texts), re.DOTALL)
        words = [i for i, piece in enumerate(pieces) if piece[0].isalnum()]
        for _ in range(random.choice([1, 1, 1, 2, 4])):
            at, kind = random.randrange(len(pieces)), random.randrange(6)
            if kind < 2:  # this often leaves the syntax whole, and so reaches the later steps
                pieces[random.choice(words)] = pieces[random.choice(words)]
            elif kind == 2:
                for i in range(at, min(len(pieces), at + random.choice([1, 1, 3, 8]))):
                    pieces[i] = ""
            elif kind == 3:
                pieces[at] += "".join(pieces[at : at + random.randint(1, 8)])
            else:
                pieces[at] = random.choice(ODD) + pieces[at] * (kind == 4)
        yield "".join(pieces)


class Outcomes:
    """Counts what was taken and refused, so that a test cannot pass by refusing everything."""

    taken = refused = 0

    @contextmanager
    def of(self, text, placed=True):
        try:
            yield
            self.taken += 1
        except GfudError as error:
            assert str(error) and (error.position or not placed), text
            self.refused += 1
        except Exception as error:
            raise AssertionError(text) from error


@pytest.fixture
def outcome():
    outcomes = Outcomes()
    yield outcomes.of
    assert outcomes.taken and outcomes.refused


@pytest.fixture(scope="module")
def sentences():
    files = sorted(ROOT.glob("treebanks/en-*.conllu"))
    return [sentence for file in files for sentence in conllu.load(file)]


def assert_writable(sentence):
    [back] = conllu.loads(conllu.encode(sentence))
    assert len(back.words) == len(sentence.words)


def test_conllu_reads_back_and_gives_well_typed_trees(outcome, sentences):
    bridge = built_in("Eng")
    texts = [re.sub("#.*\n", "", conllu.encode(sentence)) for sentence in sentences]
    for text in damaged(texts, 300):
        with outcome(text):
            for sentence in conllu.loads(text):
                assert conllu.loads(conllu.encode(sentence)) == [sentence]
                assert bridge.grammar.infers(bridge.ud2gf(sentence).tree)


def test_trees_read_back_and_give_dependency_trees(outcome, sentences):
    bridge = built_in("Eng")
    for text in damaged([sentence.meta("ast") for sentence in sentences], 600):
        with outcome(text, placed=False):
            for tree in gft.loads(text):
                assert gft.decode(str(tree)) == tree
                assert_writable(bridge.gf2ud(tree))


def test_brackets(outcome):
    converter = Converter()
    for text in damaged([BRACKETS], 300):
        with outcome(text):
            for block in brackets.blocks(text.split("\n"), "f"):
                [_] = conllu.loads(converter.convert_block((1, block)))


def test_rewrite_rules_leave_trees(outcome, sentences):
    assert len(load_rewrites([], RULES)) == len(RULES)
    for text in damaged(RULES, 400):
        with outcome(text):
            rewriter = Rewriter(load_rewrites([], [text]))
            for sentence in map(Sentence.copy, sentences[::12]):
                rewriter.apply(sentence)
                assert_writable(sentence)


@pytest.mark.parametrize("notation", CONFIGURATIONS)
def test_configurations(outcome, tmp_path, notation):
    clean = toy.toy(tmp_path)
    sentences, file = [clean.gf2ud(tree) for tree in TREES], tmp_path / "damaged.labels"
    file.write_text(CONFIGURATIONS[notation], "utf-8")
    assert Bridge(clean.grammar.path, config=file).config.warnings == [], notation
    nameless = CONFIGURATIONS[notation].replace("Tense=", "=>=")
    for text in [nameless, *damaged([CONFIGURATIONS[notation]], 40)]:
        file.write_text(text, "utf-8")
        with outcome(text):
            bridge = Bridge(clean.grammar.path, config=file)
            for tree, sentence in zip(TREES, sentences, strict=True):
                assert_writable(bridge.gf2ud(tree))
                found = bridge.ud2gf(sentence).tree
                assert found == META or bridge.grammar.infers(found)
            if bridge.config.warnings:  # as the faults in other tools' files are
                raise bridge.config.warnings[0]


def test_gf_source(outcome, tmp_path):
    toy.write_toy(tmp_path)
    for name in ("Toy.gf", "ToyEng.gf"):
        clean = (tmp_path / name).read_text("utf-8")
        for text in damaged([clean], 40):
            (tmp_path / name).write_text(text, "utf-8")
            with outcome(text):
                (tmp_path / "Toy.pgf").write_bytes(compile_grammar([tmp_path / "ToyEng.gf"]))
                assert Grammar(tmp_path / "Toy.pgf", trusted=True).name == "Toy"
        (tmp_path / name).write_text(clean, "utf-8")


def test_project_files(outcome, tmp_path):
    (tmp_path / "a").touch()
    clean = "format: 1\ngrammar: a\nlang: 'no'\nconfig: [a, a]\njobs: 2\n"
    for text in ["grammar: " + "a" * 5000, "[a]: 1", *damaged([clean], 200)]:
        (tmp_path / "gfud.yaml").write_text(text, "utf-8")
        with outcome(text):
            assert 1 <= read_project(tmp_path).get("jobs", 1) <= 256
