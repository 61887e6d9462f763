import random
import re
from pathlib import Path

import pytest
from support import built_in, sentence
from toy import write_toy

from gfud import Bridge
from gfud.cli.commands.check import KINDS
from gfud.diagnose.check.checker import Checker
from gfud.diagnose.check.checking import check
from gfud.diagnose.suggest.suggestions import suggestions
from gfud.formats import conllu
from gfud.grammar.vocabulary import vocabulary
from gfud.trees import Ast

# What the toy's configuration needs to be complete
COMPLETE = """
CompAP  head {"is", "are", "been"} cop head
PassV2  head {"is", "are", "been"} aux:pass head
ExistNP head {"there"} expl head ; head {"is", "are"} cop head
ComplVV head {"to"} mark xcomp
ComplV2 head .c2 case obj ; head .p compound:prt head
PredVP  head {"did"} aux head ; head {"n't"} advmod head
ConsNP  head {","} punct conj
multiword Prep, Adv fixed
word CN .Pl => Number=Plur
word V, V2, VV .Third => Person=3
word V, V2, VV .Part => VerbForm=Part
"""


@pytest.fixture(scope="module")
def toy_pgf(tmp_path_factory):
    """The toy as a PGF, which has no compiler warnings, and its complete configuration."""
    source = write_toy(tmp_path_factory.mktemp("toy"), COMPLETE)
    pgf = source.with_suffix(".pgf")
    pgf.write_bytes(Bridge(source).grammar.path.read_bytes())
    return pgf, source.with_suffix(".labels").read_text()


@pytest.fixture
def faults(toy_pgf, tmp_path):
    def run(rules="", without=None):
        pgf, complete = toy_pgf
        kept = [line for line in complete.split("\n") if not (without and line.startswith(without))]
        (tmp_path / "Mine.labels").write_text("\n".join([rules, *kept]))
        return check(pgf, config=[tmp_path / "Mine.labels"]).faults

    return run


def test_a_complete_configuration_has_no_faults(faults):
    assert faults() == []


# fmt: off
FAULTY = [
    ("PredVP head", "1:1 error rule", "has 2 arguments, but the rule has 1"),
    ("PredVP head head", "1:1 error rule", "only one argument can be the head"),
    ("PredVP nsubj obj", "1:1 error head", "a Cl is never a dependent"),
    ("F_ : AP -> VP ; head\nF_ x = UseV x", "2:13 error rule", "x is AP, but V is needed"),
    ("PredVP nsbj head", "1:8 warning label", "no label nsbj; did you mean nsubj?"),
    ("ComplV2 head dobj", "1:14 warning label", "since version 2, which has obj"),
    ("AdvVP head advmod[has(csae)]", "1:23 warning label", "did you mean case?"),
    ('CompAP head {"is"} copula head', "1:20 warning label", "no label copula"),
    ("multiword Card fixd", "1:16 warning label", "did you mean fixed?"),
    ("rewrite w=obj => label w oblique", "1:26 warning label", "no label oblique"),
    ("CN NOUNS", "1:4 warning tag", "did you mean NOUN?"),
    ("word CN .Sg => Numbr=Sing", "1:16 warning feature", "did you mean Number?"),
    ("word CN .Sg => Number=Sg", "1:23 warning feature", "Number has no value Sg"),
    ("UsePron\n  head[Case=Nominative]", "2:13 warning feature", "no value Nominative"),
    ("AdjCN amod head cost 1\nAdjCN big_AP ? nmod head", "2:1 warning never-fires", "comes first"),
    ("DetCN ? AdjCN det head\nDetCN the_Det AdjCN amod head", "2:1 warning never-fires", "first"),
    ("Idle head\nIdle head", "2:1 warning never-fires", "it repeats the one at"),
    ("(PredVP ? DetCN) nsubj head", "1:11 warning never-fires", "DetCN never heads a VP"),
    ('ComplVV head {"to"} mark ccomp', "1:26 warning never-fires", "no argument of ComplVV has"),
    ("AdjCN amod[before, after] head", "1:1 warning never-fires", "no word is"),
    ("Idle head[Tense=Past, Tense!=Past|Pres]", "1:11 warning never-fires", "no word is"),
    ("word CN => Number=Sing\nword CN .Sg => Number=Sing", "2:1 warning never-fires", "first"),
    ('CompAP head {"is", "was"} cop head', "1:21 warning never-produced", 'never produces "was"'),
    ('UseV head {"did"} aux head', "1:13 warning never-produced", "it comes from PredVP"),
    ("ComplV2 head .c3 case obj", "1:15 warning never-produced", "no field on the head spine"),
    ("word CN .Plur => Number=Plur", "1:10 warning never-produced", "did you mean Pl?"),
    ('word {"am"} => AUX', "1:8 warning never-produced", 'never produces "am"'),
    ("Cop_ AUX", "1:1 warning unreachable", "no rule leads from Cop_"),
    ("cat VP[to] = VP\nF_ : VV -> VP[to] -> VP ; head xcomp\nF_ v x = ComplVV v x",
     "2:12 warning unreachable", "no tag and no rule gives a VP[to]"),
]
# fmt: on


@pytest.mark.parametrize(("rules", "expected", "cause"), FAULTY)
def test_a_faulty_rule_is_shown_at_its_line_and_column(faults, rules, expected, cause):
    found = [fault for fault in faults(rules) if fault.position.line <= rules.count("\n") + 1]
    assert [f"{f.position.line}:{f.position.column} {f.severity} {f.kind}" for f in found] == [
        expected
    ]
    assert cause in found[0].cause
    assert found[0].kind in KINDS


@pytest.mark.parametrize(
    "rules",
    [
        "PredVP nsubj:whatever head",
        "AdjCN mine head\nrewrite w=mine => label w amod",
        "prepare w[VERB] => set w Tenses=Now\nIdle head[Tenses=Now]",
        "word CN .Sg => Register=Plain",
        "AdjCN amod[before?, after] head",
    ],
)
def test_subtypes_own_names_and_soft_tests_are_no_faults(faults, rules):
    assert faults(rules) == []


@pytest.mark.parametrize(
    ("without", "kind", "cause"),
    [
        ("AdjCN", "no-rule", "AdjCN : AP -> CN -> CN has no rule"),
        ("AP ADJ", "no-tag", "AP has no tag"),
        ("CompAP", "unlabelled", 'no rule labels "are", "is" of CompAP'),
        ("word CN", "unmapped", '.Sg, .Pl of CN: "cat" and "cats"'),
    ],
)
def test_a_missing_rule_is_reported_once(faults, without, kind, cause):
    (fault,) = faults(without=without)
    assert (fault.kind, fault.severity) == (kind, "warning")
    assert cause in fault.cause
    assert all(fault.position)


def test_a_field_may_be_said_to_have_no_feature(faults):
    assert faults("word CN .Pl => _", without="word CN") == []


def test_all_faults_come_in_one_run_and_cause_no_others(faults):
    rules = 'AdjCn amod head\nDetCN $det head\ninclude "none"\nAdvVP head [\nm(1)\nend\nCN NOUM'
    assert [fault.position.line for fault in faults(rules, without="AdjCN")] == [*range(1, 8)]


def test_a_source_grammar_gives_its_warnings_and_the_place_of_a_function(tmp_path):
    (tmp_path / "G.gf").write_text(
        "abstract G = {\n cat S ; Odd ;\n fun A : S ; B : S -> S -> S ; O : Odd ;}"
    )
    (tmp_path / "GEng.gf").write_text(
        'concrete GEng of G = {lincat S, Odd = Str ;\nlin A = "a" ; B x y = x ++ y ; C = "c" ;}'
    )
    for _ in ("compiled", "cached"):
        found = [(f.kind, *f.position[1:]) for f in check(tmp_path / "G.gf").faults]
        assert found == [
            ("no-tag", 2, 6),
            ("unreachable", 2, 10),
            ("no-rule", 3, 14),
            ("grammar", 1, 10),
            ("grammar", 2, 32),
        ]


@pytest.mark.parametrize("lang", ["Eng", "Swe", "Fin", "any"])
def test_the_shipped_configurations_are_clean(lang):
    assert [str(fault) for fault in check(lang=lang).faults] == []


@pytest.mark.parametrize("lang", ["Eng", "Fin"])
def test_the_vocabulary_agrees_with_the_runtime(lang):
    bridge = built_in(lang)
    tokens, fields = vocabulary(bridge.concrete)
    words = [name for name, (args, _) in sorted(bridge.grammar.functions.items()) if not args]
    words = [name for name in words if name not in bridge.concrete.listed]
    for name in random.Random(1).sample(words, 60):
        table = bridge.concrete.table(Ast(name))
        assert list(table) == fields[bridge.grammar.functions[name].value]
        for form in " ".join(table.values()).split():  # BIND may have joined several tokens
            assert any(form.startswith(token) for token in tokens[name])


def test_drafts_from_the_grammar_alone_complete_a_configuration(toy_pgf, tmp_path):
    mine = tmp_path / "Mine.labels"
    mine.write_text("format 1\nInt NUM\n")
    mine.write_text(mine.read_text() + suggestions(check(toy_pgf[0], config=[mine]).subject))
    assert {"PredVP nsubj head", "ComplV2 head obj", "DetCN det head", "CN NOUN"} <= {
        line.partition("  --")[0] for line in mine.read_text().split("\n")
    }
    assert [str(fault) for fault in check(toy_pgf[0], config=[mine]).faults] == []


def test_drafts_follow_the_treebank(toy_pgf, tmp_path):
    pgf, complete = toy_pgf
    teacher = Bridge(pgf, config=pgf.with_suffix(".labels"))
    trees = [
        f"PredVP (DetCN {det} {noun}) (CompAP big_AP)"
        for det in ("the_Det", "zero_Det")
        for noun in ("cat_CN", "level_CN", "'kött_CN'")
    ]
    treebank = conllu.loads(conllu.dumps(map(teacher.gf2ud, trees)).replace("Plur", "Coll"))
    for word in (w for tree in treebank for w in tree.words if w.deprel == "cop"):
        word.lemma, word.deprel = "be", "aux"
    mine = tmp_path / "Mine.labels"
    mine.write_text(complete.replace("CompAP ", "-- ").replace("word CN", "-- "))
    drafts = suggestions(check(pgf, config=[mine]).subject, treebank)
    assert 'CompAP head {"are", "is"} aux head  -- from the treebank' in drafts
    assert 'word {"is"} => lemma=be AUX' in drafts
    assert "word CN .Pl => Number=Coll  -- from the treebank" in drafts


def test_the_exit_status_tells_errors_from_warnings(gfud, toy_pgf, tmp_path):
    (tmp_path / "Toy.pgf").write_bytes(toy_pgf[0].read_bytes())
    (tmp_path / "Toy.labels").write_text(toy_pgf[1])
    (tmp_path / "ToyEng.labels").write_text("PredVP nsbj head\n")
    assert gfud("check", "ToyEng.labels").stdout.startswith("ToyEng.labels:1:8: warning: UD has")
    assert gfud("check", "-g", "Toy.pgf", "--strict", status=2).stderr == "1 warning\n"
    (tmp_path / "bad.labels").write_text("Nothing head obj\nAdvVP head [\n")
    assert gfud("check", "-g", "Toy.pgf", "-c", "bad.labels", status=2).stdout.count("error") == 2
    assert gfud("check", "--syntax-only", "bad.labels", status=2).stderr == "1 error\n"


def test_a_paradigm_that_does_not_compile_is_one_fault_among_others(tmp_path):
    source = write_toy(tmp_path)
    source.write_text(source.read_text().replace("Idle :", "StrCN : String -> CN ; Idle :"))
    (tmp_path / "ToyEng.labels").write_text("paradigm StrCN w = nuon w\nAdjCN amdo head\n")
    found = [f for f in check(source).faults if f.position.file.endswith("ToyEng.labels")]
    found = [f for f in found if f.kind in ("paradigm", "label")]
    assert [(f.position[1:], f.severity, f.kind) for f in found] == [
        ((1, 20), "error", "paradigm"),
        ((2, 7), "warning", "label"),
    ]
    assert "did you mean noun?" in found[0].cause


def test_a_missing_rule_is_reported_at_the_file_of_its_language(tmp_path):
    source = write_toy(tmp_path)
    shared = source.with_suffix(".labels")
    shared.write_text(shared.read_text().replace("AdjCN   amod head", ""))

    def places(kind):
        faults = [f for f in check(source).faults if f.kind == kind]
        return {(Path(f.position.file).name, "yet to be written" in f.cause) for f in faults}

    assert places("unlabelled") == {("ToyEng.labels", True)}
    assert places("no-rule") == {("Toy.gf", False)}
    (tmp_path / "ToyEng.labels").write_text("word CN .Pl => Number=Plur\n")
    (tmp_path / "ToySco.labels").write_text("AdjCN amod head\n")
    assert places("unlabelled") == places("no-rule") == {("ToyEng.labels", False)}


def test_the_forms_of_a_dictionary_count_as_produced(tmp_path):
    concrete = built_in("Eng").concrete
    entry = concrete.listed_with("committee")[0]
    rules = tmp_path / "mine.labels"
    rules.write_text(f'word {entry} {{"committees"}} => NOUN\nword {entry} {{"comittees"}} => X\n')
    checker = Checker(config=[rules])
    [fault] = checker.of_each_rule(checker.read()[0])
    assert (fault.position.line, fault.kind) == (2, "never-produced")
    assert len(concrete.listed.intersection(checker.language.functions)) < 300


def test_a_file_of_rewrite_rules_is_checked_by_itself(gfud, tmp_path):
    rules = "head NP = last NN\nrewrite w=SBJ => label w nsubjj\nrewrite w => lable w obj\n"
    (tmp_path / "a.rules").write_text(rules)
    done = gfud("check", "a.rules", status=2)
    assert "a.rules:2:26: warning: UD has no label nsubjj" in done.stdout
    assert "a.rules:3:14: error" in done.stdout
    assert done.stderr == "1 error, 1 warning\n"


def test_the_shared_file_may_name_the_words_of_other_languages(tmp_path):
    source = write_toy(tmp_path, 'word ExistNP {"there", "es"} => PRON')
    (tmp_path / "ToyEng.labels").write_text('word ExistNP {"es"} => PRON\n')
    found = [f.position.file for f in check(source).faults if f.kind == "never-produced"]
    assert found == [str(tmp_path / "ToyEng.labels")]


def test_drafts_learn_from_the_entries_of_a_dictionary_that_the_treebank_has(tmp_path):
    (tmp_path / "mine.labels").write_text("format 1\nN NOUN\n")
    nouns = ["committee", "budget", "election", "museum"]
    treebank = [sentence(f"{noun}s {noun} NOUN 0 root Number=Plur") for noun in nouns]
    drafts = suggestions(check(config=[tmp_path / "mine.labels"]).subject, treebank)
    assert re.search(r"word (\w+, )*N(, \w+)* .Pl => Number=Plur  -- from the treebank", drafts)


def test_files_of_rules_share_their_names_and_may_prepare(gfud, tmp_path):
    (tmp_path / "a.rules").write_text("let old = dobj\n")
    (tmp_path / "b.rules").write_text("prepare w=$old => label w obj\n")
    for options in ([], ["--syntax-only"]):
        assert gfud("check", *options, "a.rules", "b.rules").stderr == "no faults\n"
