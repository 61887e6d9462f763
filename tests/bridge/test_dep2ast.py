import itertools
import random

import pytest
from support import arcs, built_in, sentence
from toy import toy

from gfud import Ast, Bridge, InputError, Sentence, Word, conllu

THE_CAT = "the the DET 2 det ; cat cat NOUN 3 nsubj"
SLEEPS = f"{THE_CAT} ; sleeps sleep VERB 0 root"
IS_BLACK = "we we PRON 3 nsubj ; are be AUX 3 cop ; black black ADJ 0 root"
WE_ARE_BLACK = "PredVP (UsePron we_Pron) (CompAP black_AP)"


def best(bridge, rows):
    analysis = bridge.ud2gf(sentence(rows))
    assert bridge.grammar.infers(analysis.tree)
    return str(analysis.tree), analysis.uninterpreted


@pytest.mark.parametrize(
    "rules",
    [
        "Cop_ AUX lemma=be\nCompAP_ : Cop_ -> AP -> VP ; cop head\nCompAP_ cop ap = CompAP ap",
        "Cop_ AUX\nCompAP_ : Cop_ -> AP -> VP ; cop head cop.lemma=be\n"
        "CompAP_ = \\cop, ap -> CompAP ap",
        "Cop_ AUX\nCompAP_ cop ap : Cop_ -> AP -> VP = CompAP ap ; cop[lemma=be] head",
        "Cop-\tAUX\tlemma=be\nCompAP-\tCop- → AP → VP\tcop head\nCompAP-\tλ cop,ap → CompAP ap",
        "read CompAP <head> + cop[lemma=be]",
        "CompAP head + cop",
        'CompAP head {"is", "are"} cop head',
    ],
)
def test_every_way_to_take_in_a_copula(tmp_path, rules):
    assert best(toy(tmp_path, rules, cat="Cl"), IS_BLACK) == (WE_ARE_BLACK, ())


def test_without_a_rule_the_copula_is_listed_and_left_out(tmp_path):
    assert best(toy(tmp_path, cat="Cl"), IS_BLACK) == (WE_ARE_BLACK, (2,))


def test_category_aliases_carry_a_conjunction_up(tmp_path):
    rules = """
    cat NP[and] = NP
    ENand[NP] : Conj -> NP -> NP[and] ; cc head cc.lemma=and
    ENand[NP] conj last = last
    and[Conj2NP] : NP -> NP[and] -> NP ; head conj
    and[Conj2NP] init last = ConjNP and_Conj (BaseNP init last)
    """
    rows = "we we PRON 0 root ; and and CCONJ 3 cc ; we we PRON 1 conj"
    expected = "ConjNP and_Conj (BaseNP (UsePron we_Pron) (UsePron we_Pron))"
    assert best(toy(tmp_path, rules, cat="NP"), rows) == (expected, ())


@pytest.mark.parametrize(
    ("rules", "category", "rows", "expected"),
    [
        ("", "NP", "level level NOUN 0 root ; two two NUM 1 nummod", "CNNumNP level_CN two_Card"),
        ("", "NP", "two two NUM 2 nummod ; levels level NOUN 0 root", "CountCN two_Card level_CN"),
        ("", "NP", "level level NOUN 0 root ; 5 5 NUM 1 nummod", "CNIntNP level_CN 5"),
        ("", "NP", "cats cat NOUN 0 root", "DetCN zero_Det cat_CN"),
        (
            "",
            "CN",
            "big big ADJ 3 amod:size ; black black ADJ 3 amod ; Cat Cat NOUN 0 root",
            "AdjCN big_AP (AdjCN black_AP cat_CN)",
        ),
        (
            "multiword Prep fixed",
            "Adv",
            "in in ADP 4 case ; front front NOUN 1 fixed ; of of ADP 1 fixed ; we we PRON 0 root",
            "PrepNP in_front_of_Prep (UsePron we_Pron)",
        ),
        (
            "V2 head .p compound head",
            "VP",
            "shut shut VERB 0 root ; we we PRON 1 obj ; off off ADP 1 compound:prt",
            "ComplV2 shut_off_V2 (UsePron we_Pron)",
        ),
        (
            "ComplV2 head .c2 case obj",
            "VP",
            "listen listen VERB 0 root ; to to ADP 3 case ; we we PRON 1 obj",
            "ComplV2 listen_V2 (UsePron we_Pron)",
        ),
        (
            "(PredVP ? PassV2) nsubj:pass head\nPassV2 head + aux",
            "Cl",
            "we we PRON 3 nsubj:pass ; are be AUX 3 aux ; seen see VERB 0 root",
            "PredVP (UsePron we_Pron) (PassV2 see_V2)",
        ),
        (
            '(UseCl PNeg ?) head {"not"} advmod head',
            "S",
            "we we PRON 3 nsubj ; not not PART 3 advmod ; sleep sleep VERB 0 root",
            "UseCl PNeg (PredVP (UsePron we_Pron) (UseV sleep_V))",
        ),
        (
            "Idle head[Aspect=Hab]",
            "VP",
            "sleep sleep VERB 0 root Aspect=Hab",
            "Idle (UseV sleep_V)",
        ),
        (
            "AdvVP head advmod ; head obl",
            "VP",
            "sleep sleep VERB 0 root ; today today ADV 1 obl",
            "AdvVP (UseV sleep_V) today_Adv",
        ),
        ("", "CN", "кот кот NOUN 0 root", "'кот_CN'"),
    ],
)
def test_readings(tmp_path, rules, category, rows, expected):
    assert best(toy(tmp_path, rules, cat=category), rows) == (expected, ())


@pytest.mark.parametrize(
    ("condition", "column", "value"),
    [
        ("form=Today", "form", "today"),
        ("xpos=RB", "xpos", "RB"),
        ("misc.Sense=time", "misc", "Sense=time"),
        ('form~"to.*"', "form", "tonight"),
    ],
)
def test_conditions_on_other_columns(tmp_path, condition, column, value):
    bridge = toy(tmp_path, f"read Idle <head> + obl[{condition}]", cat="VP")
    tree = sentence("sleep sleep VERB 0 root ; x x X 1 obl")
    assert bridge.ud2gf(tree).uninterpreted == (2,)
    setattr(tree.words[1], column, value)
    assert bridge.ud2gf(tree).uninterpreted == ()


def test_a_non_local_rule_also_forbids(tmp_path):
    rows = "sleep sleep VERB 0 root ; with with ADP 3 case ; we we PRON 1 %s"
    bridge = toy(tmp_path, "AdvVP ? PrepNP head obl", cat="VP")
    assert best(bridge, rows % "obl")[1] == ()
    assert best(bridge, rows % "advmod")[1] == (2, 3)


def test_a_dropped_content_word_is_not_interpreted(tmp_path):
    rows = "sleep sleep VERB 0 root ; soon soon ADV 1 advmod"
    assert best(toy(tmp_path, "read Idle <head> + advmod", cat="VP"), rows)[1] == (2,)
    assert best(toy(tmp_path, "read Idle <head> + advmod[lemma=soon]", cat="VP"), rows)[1] == ()


def test_backups_hold_whole_subtrees_and_come_back_as_dep(tmp_path):
    bridge = toy(tmp_path, backups=True)
    rows = f"{SLEEPS} ; with with ADP 5 case ; we we PRON 3 obl"
    clause = "UseCl PPos (PredVP (DetCN the_Det cat_CN) (UseV sleep_V))"
    backups = "ConsBackup (AdvBackup (PrepNP with_Prep (UsePron we_Pron))) BaseBackup"
    assert best(bridge, rows) == (f"AddBackupS ({backups}) ({clause})", (4, 5))
    assert arcs(bridge.gf2ud(best(bridge, rows)[0])).endswith("with/5/case we/3/dep")
    assert best(Bridge(tmp_path / "Toy.gf", backups=False), rows) == (clause, (4, 5))


def test_an_unknown_word_leaves_a_metavariable(tmp_path):
    expected = "UseCl PPos (PredVP (DetCN the_Det ?) (UseV sleep_V))"
    assert best(toy(tmp_path), SLEEPS.replace("cat", "dog")) == (expected, (2,))


def test_a_fragment_is_framed_in_the_start_category(tmp_path):
    bridge = toy(tmp_path, "disable ExistNP")
    rows = "the the DET 2 det ; cat cat NOUN 0 root"
    assert best(bridge, rows) == ("UseCl ? (PredVP (DetCN the_Det cat_CN) ?)", ())
    assert best(bridge, "! ! PUNCT 0 root") == ("UseCl ? ?", (1,))


def test_k_best_are_ranked_distinct_and_free_of_idle_cycles(tmp_path):
    analysis = toy(tmp_path).ud2gf(sentence(SLEEPS), k=10)
    clause = "(PredVP (DetCN the_Det cat_CN) (UseV sleep_V))"
    trees = [str(tree) for tree in (analysis.tree, *analysis.alternatives)]
    assert trees == [f"UseCl PPos {clause}", f"UseCl PNeg {clause}"]


def test_probabilities_break_ties(tmp_path):
    toy(tmp_path)
    (tmp_path / "Toy.probs").write_text("PPos 0.1\nPNeg 0.9\n")
    assert best(Bridge(tmp_path / "Toy.gf"), SLEEPS)[0].startswith("UseCl PNeg")


def test_the_search_finds_what_enumeration_finds(tmp_path):
    """Of all small trees, those with the same dependency tree are exactly the k best."""
    bridge = toy(tmp_path, "disable Idle, ExistNP, PassV2, CompAP, ListNP, ComplVV", cat="Cl")
    functions = {
        name: bridge.grammar.functions[name]
        for name in "PredVP UseV ComplV2 AdvVP DetCN AdjCN UsePron CountCN CNNumNP the_Det "  # noqa: SIM905
        "cat_CN big_AP black_AP sleep_V see_V2 we_Pron today_Adv two_Card".split()
    }

    def trees(category, depth):
        for name, (args, value) in functions.items():
            if value == category and (depth or not args):
                for below in itertools.product(*(list(trees(a, depth - 1)) for a in args)):
                    yield Ast(name, below)

    by_sentence = {}
    for tree in trees("Cl", 3):
        by_sentence.setdefault(conllu.encode(bridge.gf2ud(tree)), set()).add(tree)
    assert len(by_sentence) > 50
    for text, expected in by_sentence.items():
        analysis = bridge.ud2gf(conllu.loads(text)[0], k=5)
        assert analysis.tree in expected
        assert expected <= {analysis.tree, *analysis.alternatives}


def test_words_outside_the_lexicon_and_delexicalised_trees():
    rows = "the the DET 2 det ; zebras zebra NOUN 0 root Number=Plur"
    tree = 'DetCN (DetQuant DefArt NumPl) (UseN (StrN "zebra"))'
    assert best(built_in("en", cat="NP"), rows) == (tree, ())
    delexicalised = best(built_in("en", cat="NP", delex=True), rows.replace("zebra", "cat"))[0]
    assert delexicalised == 'DetCN (DetQuant (StrQuant "the") NumPl) (UseN (StrN "cat"))'


@pytest.mark.parametrize("seed", range(4))
def test_any_tree_with_any_tags_gets_a_well_typed_ast(seed):
    rng = random.Random(seed)
    tags = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X _"
    labels = "nsubj obj obl advmod amod det case cc conj mark aux cop punct fixed flat xcomp odd"
    bridge = built_in(rng.choice(["en", "any"]))
    for _ in range(40):
        size = rng.randint(1, 14)
        order = rng.sample(range(1, size + 1), size)
        heads = {at: rng.choice(order[:i]) if i else 0 for i, at in enumerate(order)}
        words = []
        for at in range(1, size + 1):
            form = rng.choice(["the", "be", "not", "cat", "see", ",", '"', "\\", "5", "_", "a b"])
            label = rng.choice(labels.split()) if heads[at] else "root"
            words.append(Word(at, form, form, rng.choice(tags.split()), "_", {}, heads[at], label))
        analysis = bridge.ud2gf(Sentence(words), k=rng.choice([1, 3]))
        for tree in (analysis.tree, *analysis.alternatives):
            assert bridge.grammar.infers(tree)
            assert bridge.grammar.category_of(tree) == "Phr"
            assert bridge.gf2ud(tree).tree_fault() is None


@pytest.mark.parametrize("count", [20, 300])
def test_a_word_with_very_many_dependents(count):
    rows = ["sleep sleep VERB 0 root Mood=Imp|VerbForm=Fin"]
    rows += [f"w{i} w{i} ADV 1 advmod" for i in range(count)]
    analysis = built_in("en").ud2gf(sentence("\n".join(rows)))
    assert analysis.interpreted == min(count, 48) + 1
    assert len([w for w in built_in("en").gf2ud(analysis.tree).words if w.upos == "ADV"]) == count


def test_the_deepest_tree_and_one_deeper():
    def chain(size):
        return sentence("\n".join(f"w w NOUN {i} {'nmod' if i else 'root'}" for i in range(size)))

    bridge = built_in("en")
    assert len(bridge.gf2ud(bridge.ud2gf(chain(400)).tree).words) == 400
    with pytest.raises(InputError, match="more than 400 words deep"):
        bridge.ud2gf(chain(401))


def test_results_do_not_depend_on_earlier_sentences(data):
    sentences = list(itertools.islice(conllu.load(data / "ud" / "en_ewt-ud-dev.conllu"), 150))
    forwards, backwards = Bridge(), Bridge()
    expected = [forwards.ud2gf(s) for s in sentences]
    assert [backwards.ud2gf(s) for s in reversed(sentences)] == expected[::-1]
