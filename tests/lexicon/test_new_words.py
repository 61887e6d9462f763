import pytest
from support import sentence

from gfud import Bridge, conllu, gft
from gfud.compiler import compile_grammar

PAST = "Mood=Ind|Tense=Past|VerbForm=Fin"
SENTENCES = {
    "en": f"quokkas quokka NOUN 2 nsubj Number=Plur ; smote smite VERB 0 root {PAST} ; "
    "cacti cactus NOUN 2 obj Number=Plur",
    "sv": "ett en DET 2 det Definite=Ind|Gender=Neut|Number=Sing|PronType=Art ; "
    "mesost mesost NOUN 3 nsubj Case=Nom|Definite=Ind|Gender=Neut|Number=Sing ; "
    f"mörknade mörkna VERB 0 root {PAST}|Voice=Act",
    "fi": "kuupat kuuppa NOUN 2 nsubj Case=Nom|Number=Plur ; "
    f"lonksuivat lonksua VERB 0 root {PAST}|Number=Plur|Person=3|Voice=Act",
}
KIT = {
    "Kit.gf": """abstract Kit = { flags startcat = S ; cat S ; N ; V ;
      fun Pred : N -> V -> S ; StrN : String -> N ; pot_N : N ; leak_V : V ; }""",
    "KitEng.gf": """concrete KitEng of Kit = { lincat S, N, V = {s : Str} ;
      lin Pred n v = {s = n.s ++ v.s} ; StrN w = w ;
        pot_N = {s = "pot"} ; leak_V = {s = "leaks"} ; }""",
    "Kit.labels": "format 1\nPred nsubj head\nN NOUN\nV VERB\ndisable StrN\n",
}
URN = conllu.dumps([sentence("tea-urn tea-urn NOUN 2 nsubj ; drips drips VERB 0 root")])


@pytest.fixture
def kit(tmp_path):
    for name, text in KIT.items():
        (tmp_path / name).write_text(text)


@pytest.mark.parametrize("lang", SENTENCES)
def test_named_words_come_back_from_their_modules(gfud, tmp_path, lang):
    original = sentence(SENTENCES[lang])
    tree = gfud("ud2gf", "-l", lang, "--new-words", "lex/New.gf", stdin=conllu.dumps([original]))
    assert not any(node.value or "Class" in node.fun for node in gft.decode(tree.stdout).subtrees())
    back = Bridge(tmp_path / "lex" / "New.gf").gf2ud(tree.stdout)
    assert [(w.form, w.lemma) for w in back.words] == [(w.form, w.lemma) for w in original.words]


def test_a_form_that_is_set_alone_has_the_type_that_gf_needs(gfud, tmp_path):
    text = conllu.dumps([sentence("Allies Ally PROPN 0 root Number=Plur")])
    gfud("ud2gf", "--new-words", "New.gf", stdin=text)
    assert 'let w : PN = mkPN "Ally" in' in (tmp_path / "NewEng.gf").read_text()


def test_no_word_is_lost_to_a_metavariable(gfud, kit):
    assert gfud("ud2gf", "-g", "Kit.gf", stdin=URN).stdout == "Pred ? ?\n"
    done = gfud("ud2gf", "-g", "Kit.gf", "--new-words", "New.gf", stdin=URN)
    assert (done.stdout, done.stderr) == ("Pred tea_urn_N drips_V\n", "")
    assert "# text = tea-urn drips\n" in gfud("gf2ud", "-g", "New.gf", stdin=done.stdout).stdout


def test_a_string_that_gf_ud_disables_is_a_last_resort(gfud, tmp_path, kit):
    (tmp_path / "Kit.labels").write_text(
        "#fun Pred nsubj head\n#cat N NOUN\n#cat V VERB\n#disable StrN"
    )
    rows = (f"{noun} {noun} NOUN 2 nsubj ; leaks leaks VERB 0 root" for noun in ("urn", "pot"))
    done = gfud("ud2gf", "-g", "Kit.gf", stdin=conllu.dumps(map(sentence, rows)))
    assert done.stdout == 'Pred (StrN "urn") leak_V\nPred pot_N leak_V\n'


def test_several_jobs_write_the_same(gfud, tmp_path, kit):
    many = "".join(URN.replace("tea", "tea" + "x" * (n % 7)) for n in range(30))
    results = []
    for jobs in (1, 2):
        done = gfud("ud2gf", "-g", "Kit.gf", "-j", jobs, "--new-words", "New.gf", stdin=many)
        results.append((done.stdout, (tmp_path / "NewEng.gf").read_text()))
    assert results[0] == results[1]


def test_without_the_source_the_calls_are_guesses(gfud, tmp_path, kit):
    (tmp_path / "Kit.pgf").write_bytes(compile_grammar([tmp_path / "KitEng.gf"]))
    done = gfud("ud2gf", "-g", "Kit.pgf", "--new-words", "New.gf", stdin=URN)
    assert "2 of the new words, such as drips_V, are guesses" in done.stderr
    assert 'tea_urn_N = mkN "tea-urn" ;' in (tmp_path / "NewEng.gf").read_text()


@pytest.mark.parametrize(
    ("target", "message"), [("Kit.gf", "cannot name"), ("Mine.gf", "exists"), ("x", "Words.gf")]
)
def test_nothing_is_overwritten(gfud, tmp_path, kit, target, message):
    (tmp_path / "Mine.gf").write_text("mine")
    done = gfud("ud2gf", "-g", "Kit.gf", "--new-words", target, stdin=URN, status=2)
    assert message in done.stderr
    assert (done.stdout, (tmp_path / "Mine.gf").read_text()) == ("", "mine")
