"""Words from plain text, and a language that starts as a copy of another."""

from collections import Counter
from itertools import product

import numpy as np
import pytest
from support import assert_valid, built_in

from gfud import InputError, Model, conllu
from gfud.lexicon.corpus import tag_text
from gfud.lexicon.corpus.endings import Endings
from gfud.lexicon.corpus.inference import _forward_backward
from gfud.lexicon.corpus.text import Text

# None of these nouns, verbs and adjectives is in the lexicon.
TEXT = """The quokka glorped a blorvish wug.
Two quokkas glorp the wugs.
She glorps the blorvish quokka in the house.
A wug was glorping, and the quokkas slept.
We saw the wugs of the blorvish quokkas.
They will glorp it, e.g. in the house of a wug.
"""


@pytest.fixture(scope="module")
def trees():
    return built_in("en").bootstrap(600, min_length=3)


@pytest.fixture
def corpus(tmp_path):
    (tmp_path / "text").write_text(TEXT * 3)
    return "text"


def test_a_lemma_explains_the_forms_seen(trees):
    tagged = tag_text(Text(TEXT.splitlines()), trees, built_in("en"))
    found = {(w.form, w.lemma, w.upos) for sentence in tagged.sentences for w in sentence}
    assert {
        ("quokkas", "quokka", "NOUN"),
        ("wugs", "wug", "NOUN"),
        ("glorped", "glorp", "VERB"),
        ("glorps", "glorp", "VERB"),
        ("blorvish", "blorvish", "ADJ"),
    } <= found
    assert "e.g." in {form for form, _, _ in found}


def test_endings_go_by_analogy():
    examples = [("maken", "gemaakt", 1), ("raken", "geraakt", 1), ("maken", "maakt", 2)]
    assert [(lemma, cells[0][0]) for lemma, cells in Endings(examples).lemmas("gestaakt")] == [
        ("staken", 1),
        ("gestaken", 2),
    ]


def test_forward_backward_equals_brute_force():
    rng = np.random.default_rng(1)
    emitted, moves = rng.random((4, 3)), rng.dirichlet(np.ones(3), 3)
    expected = np.zeros((4, 3))
    for path in product(range(3), repeat=4):
        steps = moves[(0, *path), (*path, 0)].prod()
        expected[range(4), path] += steps * emitted[range(4), path].prod()
    found = _forward_backward(emitted, np.array([4]), moves)[0] * emitted
    assert np.allclose(*(table / table.sum(1, keepdims=True) for table in (found, expected)))


def test_from_a_text_to_a_parser_of_it(gfud, tmp_path, corpus):
    generated = gfud("bootstrap", "-n", 300, "--corpus", corpus, "-j1").stdout
    assert_valid(generated)
    nouns = Counter(w.lemma for s in conllu.loads(generated) for w in s if w.upos == "NOUN")
    assert {lemma for lemma, _ in nouns.most_common(2)} == {"quokka", "wug"}
    gfud("train", "--corpus", corpus, "--epochs", 2, "-o", "m", stdin=generated)
    (parse,) = Model.load(tmp_path / "m").parse_text("The quokka glorped a wug.")
    assert [w.deprel for w in parse] == ["det", "nsubj", "root", "det", "obj", "punct"]


def test_entries_from_a_text(gfud, tmp_path, corpus):
    assert "guesses" in gfud("lexicon", "--corpus", corpus, "-o", "lex", "-j1").stderr
    entries = (tmp_path / "lex" / "WordsEng.gf").read_text()
    assert 'quokka_N = mkN "quokka" ;' in entries and 'glorp_V2 = mkV2 (mkV "glorp") ;' in entries


@pytest.mark.parametrize(
    ("lines", "cause"),
    [([" ", "12 ."], "no words"), (["1\tcat" + "\t_" * 8], "plain text, not CoNLL-U")],
)
def test_what_is_no_corpus(lines, cause):
    with pytest.raises(InputError, match=cause):
        Text(lines)


def test_options_that_do_not_go_with_a_corpus(gfud, corpus):
    assert "--with-ast" in gfud("bootstrap", "--corpus", corpus, "--with-ast", status=2).stderr
    assert "--delex" in gfud("train", "--corpus", corpus, "--delex", "-o", "m", status=2).stderr


def test_brackets_and_quotes_have_their_mates(trees):
    odd = [s for s in trees if s.text.count("(") != s.text.count(")") or s.text.count('"') % 2]
    assert len(odd) < 0.01 * len(trees)


def test_a_language_starts_as_a_copy(gfud, tmp_path):
    gfud("init", ".", "--lang", "Dan", "--from", "Swe")
    structural = tmp_path / "dan" / "StructuralDan.gf"
    structural.write_text(structural.read_text().replace('"och"', '"og"'))
    tree = "ConjNP and_Conj (BaseNP (UsePron she_Pron) (UsePron he_Pron))"
    assert "# text = hon og han" in gfud("gf2ud", stdin=tree).stdout
    assert "# text = hon och han" in gfud("gf2ud", "-l", "Swe", stdin=tree).stdout


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--lang", "Dan"], "--from"),
        (["--from", "Swe"], "three letters"),
        (["--lang", "danish", "--from", "Swe"], "three letters"),
        (["--lang", "Dan", "--from", "Nor"], "built-in"),
    ],
)
def test_a_copy_needs_both_languages(gfud, tmp_path, options, cause):
    assert cause in gfud("init", "new", *options, status=2).stderr
    assert not (tmp_path / "new").exists()


def test_check_ranks_what_a_language_lacks(gfud, tmp_path):
    gfud("init", ".")
    (tmp_path / "GfudTok.gf").write_text(
        "--# -path=.:abstract\n"
        'concrete GfudTok of Gfud = { lin UseN n = n ; cat_N = {s = "soweli"} ; }'
    )
    (tmp_path / "text").write_text("soweli li lape, soweli li moku, jan li lape")
    done = gfud("check", "-l", "Tok", "--corpus", "text")
    names = [
        line.split()[1] for line in done.stdout.splitlines() if line[:1] == " " and "%" in line
    ]
    assert names[:2] == ["DetQuant", "DetCN"] and names[-4:] == ["li", "lape", "jan", "moku"]
    assert "lacks 78% of the corpus's words" in done.stdout
    assert done.stderr == "1 warning\n"
