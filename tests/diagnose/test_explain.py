from itertools import takewhile
from pathlib import Path

import pytest
from support import built_in, sentence
from toy import toy, write_toy

from gfud import InputError, SetupError
from gfud.diagnose.explain.explaining import explain
from gfud.formats import conllu, gft

RULES = """\
(PredVP ? PassV2) nsubj:pass head
AdvVP head[Tense=Past] advmod
AdvVP head obl
CompAP head {"is", "are"} cop head
UseV head {"did"} aux head
word CN .Pl => Number=Plur
word CN => Number=Sing
rewrite w=nsubj[NOUN] > d=det unless w > _=amod => set d Definite=Def
prepare h > w=obj:direct => label w obj
Be_ : Cop_ -> AP -> VP ; cop head
Be_ cop ap = CompAP ap
Cop_ AUX lemma=seem
disable Idle
read ExistNP <head> + expl
"""
TREE = "UseCl PNeg (PredVP (DetCN the_Det (AdjCN big_AP cat_CN)) (AdvVP (UseV sleep_V) today_Adv))"
SLEEPS = (
    "the the DET 2 det ; cat cat NOUN 3 nsubj ; sleeps sleep VERB 0 root ; today today ADV 3 advmod"
)
IS_BIG = "we we PRON 3 nsubj ; are be AUX 3 cop ; big big ADJ 0 root"


@pytest.fixture(scope="module")
def bridge(tmp_path_factory):
    return toy(tmp_path_factory.mktemp("toy"), RULES)


def lines(text, bridge):
    folder = f"{bridge.config.files[0].parent}/"
    return [" ".join(line.split()) for line in text.replace(folder, "").splitlines()]


def test_each_step_of_gf2ud_names_its_rule(bridge):
    steps = lines(
        explain(bridge, gft.decode("PredVP (DetCN the_Det cat_CN) (CompAP big_AP)")), bridge
    )
    assert {
        "PredVP nsubj head Toy.labels:18",
        "CompAP head by default",
        '3 "is" CompAP .s Third cop of 4 "big" Toy.labels:4',
        '2 "cat" cat NOUN Number=Sing Toy.labels:33 Toy.labels:7',
        'd=1 "the", w=2 "cat" set d Definite=Def Toy.labels:8',
        "1 the the DET Definite=Def 2 det",
    } <= set(steps)


def test_each_step_of_ud2gf_names_its_rule(bridge):
    words = (
        "we we PRON 2 nsubj ; see see VERB 0 root ; cats cat NOUN 2 obj:direct ; ! ! PUNCT 2 punct"
    )
    steps = lines(explain(bridge, sentence(words)), bridge)
    assert {
        'h=2 "see", w=3 "cats" label w obj Toy.labels:9',
        '3 "cats" cat_CN : CN Toy.labels:33',
        "ComplV2 <head> <obj> Toy.labels:19",
        '4 "!" punct',
    } <= set(steps)


@pytest.mark.parametrize(
    ("why", "at", "answer"),
    [
        (
            "Toy.labels:1",
            "sleep",
            "argument 2 is AdvVP (UseV ..) today_Adv, which has no PassV2",
        ),
        ("PredVP", "cat", "Toy.labels:18 applied to PredVP"),
        ("Toy.labels:3", "today", "but the rule at Toy.labels:2 comes first"),
        ("AdjCN", "today", "AdjCN is not above this word"),
        ("CompAP", None, "CompAP is not in the tree"),
        ("UseV", "sleep", '"did" comes from PredVP, which is not on the head spine of UseV'),
        ("Toy.labels:6", "cat", 'its field is "s Sg", which lacks Pl'),
        ("Toy.labels:7", "1", "it comes from the_Det : Det, which the rule does not name"),
        ("Toy.labels:8", "the", "it is ruled out by: unless w > _[label=amod]"),
        ("Toy.labels:8", "big", 'd cannot be it: 2 "big" fails label=det: its label is amod'),
        ("Be_", None, "only ud2gf uses this rule"),
    ],
)
def test_why_a_rule_did_not_apply_to_a_tree(bridge, why, at, answer):
    assert answer in " ".join(lines(explain(bridge, gft.decode(TREE), why, at), bridge))


@pytest.mark.parametrize(
    ("words", "why", "at", "answer"),
    [
        (SLEEPS, "Toy.labels:2", "sleeps", '3 "sleeps" fails Tense=Past: its Tense is Pres'),
        (SLEEPS, "Toy.labels:3", "3", '3 "sleeps" has no dependent obl'),
        (SLEEPS, "AdvVP", "sleep", 'Toy.labels:21 applied at 3 "sleeps"'),
        (SLEEPS, "ComplV2", "sleeps", '3 "sleeps" heads no V2; as a word it is V'),
        (SLEEPS, "ExistNP", None, 'nearest at 2 "cat": 2 "cat" has no dependent expl'),
        (SLEEPS, "Idle", "sleeps", "Idle is disabled"),
        (SLEEPS, "PNeg", "sleeps", "it fits, but the best tree has PPos"),
        (SLEEPS, "Toy.labels:9", "cat", "w cannot be it"),
        (SLEEPS, "Toy.labels:6", None, "only gf2ud runs this rule"),
        (SLEEPS.replace("nsubj", "nsubj:pass"), "Toy.labels:1", "3", "do not match the pattern"),
        (SLEEPS.replace("the the", "a a"), "the_Det", "a", "no such word"),
        (IS_BIG, "Be_", "big", '2 "are" heads no Cop_'),
        (IS_BIG, "Cop_", "are", "fails lemma=seem: its lemma is be"),
        (IS_BIG, "Toy.labels:4", "big", 'applied at 3 "big"'),
    ],
)
def test_why_a_rule_did_not_apply_to_a_sentence(bridge, words, why, at, answer):
    assert answer in " ".join(lines(explain(bridge, sentence(words), why, at), bridge))


@pytest.mark.parametrize(
    ("why", "at", "error", "cause"),
    [
        ("PredVp", None, SetupError, "did you mean PredVP"),
        ("Toy.labels:13", None, SetupError, "no rule is in force here"),
        ("Other.labels:1", None, SetupError, "not one file of the configuration"),
        ("PredVP", "dog", InputError, "the sentence has no word dog"),
    ],
)
def test_a_question_about_nothing_is_an_error(bridge, why, at, error, cause):
    with pytest.raises(error, match=cause):
        explain(bridge, sentence(SLEEPS), why, at)


def test_the_steps_end_in_what_the_conversions_give():
    english = built_in("Eng")
    for tree in [*conllu.load(Path(__file__).parents[2] / "treebanks/en-questions.conllu")][:15]:
        assert explain(english, tree).endswith(f"  {english.ud2gf(tree).tree}\n")
        ast = gft.decode(tree.meta("ast"))
        rows = explain(english, ast).partition("Result\n")[2].splitlines()
        arcs = [[str(word.head), word.deprel] for word in english.gf2ud(ast).words]
        assert [row.split()[-2:] for row in rows] == arcs


def test_input_is_a_file_standard_input_or_the_arguments(gfud, tmp_path):
    write_toy(tmp_path)
    call = ("explain", "-g", "Toy.gf")
    assert "PredVP" in gfud(*call, "the cat sleeps").stdout
    done = gfud(*call, stdin="UseV see_V2\nUseV sleep_V\n", status=1)
    assert ("<stdin>:1: ill-typed" in done.stderr, "sleep_V" in done.stdout) == (True, True)
    (tmp_path / "two.conllu").write_text(conllu.dumps([sentence(IS_BIG), sentence(SLEEPS)]))
    assert gfud(*call, "two.conllu", "--sent-id", "2").stdout.count("Sentence") == 1
    assert "no such file" in gfud(*call, "three.conllu", status=2).stderr


def section_of(text, title):
    rows = text.partition(f"\n{title}\n")[2].split("\n")
    return [" ".join(row.split()) for row in takewhile(lambda row: row.startswith(" "), rows)]


@pytest.mark.parametrize(
    ("lemma", "how"),
    [
        ("glorby", "by guessN w"),
        ("man", "as the entry man_N"),
        ("glorb-man", 'as the entry man_N, after "glorb-"'),
    ],
)
def test_a_string_says_where_its_forms_come_from(lemma, how):
    [row] = section_of(explain(built_in("Eng"), gft.decode(f'UseN (StrN "{lemma}")')), "Strings")
    assert row.startswith(f'StrN "{lemma}" {how} ')
    assert "paradigms/Eng.labels:" in row


def test_why_a_class_was_chosen():
    text = explain(
        built_in("Swe"),
        sentence("glurpet glurp NOUN 0 root Case=Nom|Definite=Def|Gender=Neut|Number=Sing"),
    )
    rows = "\n".join(section_of(text, "Classes of strings"))
    assert 'StrN "glurp" the features call for the inherent parameters of mkN w neutrum' in rows
    assert 'common_Class 1 "glurpet" fails Gender=Com: its Gender is Neut' in rows
    assert 'neuter_Class chosen: gives "glurpet"' in rows
    assert "neuter_Class by mkN w neutrum" in section_of(text, "Strings")[0]
