import gzip
import unicodedata

import conllu as oracle
import pytest

from gfud import InputError, conllu

TEXT = """\
# sent_id = 1
# text = Åsa hadn't.
1\tÅsa\tÅsa\tPROPN\tNNP\tNumber=Sing\t2\tnsubj\t2:nsubj\t_
2-3\thadn't\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
2\thad\thave\tAUX\tVBD\tMood=Ind|Tense=Past\t0\troot\t0:root\t_
3\tn't\tnot\tPART\tRB\t_\t2\tadvmod\t2:advmod\t_
3.1\tslept\tsleep\tVERB\tVBN\t_\t_\t_\t2:conj\t_
4\t.\t.\tPUNCT\t.\t_\t2\tpunct\t2:punct\t_

"""
TWO = TEXT + TEXT


def test_all_of_a_sentence_is_kept():
    (sentence,) = conllu.loads(TEXT)
    assert conllu.dumps([sentence]) == TEXT
    assert (sentence.sent_id, sentence.spelled()) == ("1", "Åsa hadn't.")


def test_a_real_treebank_is_read_as_the_conllu_package_reads_it(data):
    path = data / "ud" / "sv_talbanken-ud-dev.conllu"
    text = path.read_text("utf-8")
    ours = list(conllu.load(path))
    assert conllu.dumps(ours) == text
    assert [[(w.form, w.head, w.feats or None) for w in s.words] for s in ours] == [
        [(t["form"], t["head"], t["feats"]) for t in s if isinstance(t["id"], int)]
        for s in oracle.parse(text)
    ]


@pytest.mark.parametrize(
    "saved",
    [
        TWO.encode("utf-8-sig"),
        TEXT.encode("utf-8-sig") * 2,
        TWO.encode("utf-16"),
        TWO.encode("utf-16-be"),
        TWO.replace("\n", "\r\n").encode(),
        TWO.rstrip().encode(),
        (TEXT.rstrip() + "\n" + TEXT).encode(),
        TWO.replace("\n\n", "\n \t\n\n").encode(),
        TWO.replace("\t", "  ").encode(),
        unicodedata.normalize("NFD", TWO).encode(),
        gzip.compress(TWO.encode(), mtime=0),
    ],
)
def test_files_as_people_have_them(tmp_path, saved):
    (tmp_path / "f").write_bytes(saved)
    assert conllu.dumps(conllu.load(tmp_path / "f")) == TWO


def test_a_legacy_encoding_must_be_named(tmp_path):
    (tmp_path / "f").write_bytes(TEXT.encode("cp1252"))
    with pytest.raises(InputError, match=r"f:2:10: .*--encoding"):
        list(conllu.load(tmp_path / "f"))
    assert conllu.dumps(conllu.load(tmp_path / "f", encoding="cp1252")) == TEXT


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\t2\tnsubj", "\t9\tnsubj", "3: head 9 is out of range 0-4"),
        ("\t2\tnsubj", "\t0\tnsubj", "5: several roots: words 1 and 2"),
        ("\t0\troot", "\t1\troot", "3: the heads form a cycle through word 1"),
        ("\t2\tnsubj", "\t_\tnsubj", "3: word 1 has no head"),
        ("\t2\tnsubj", "\tx\tnsubj", "3: the head must be a word's id or 0, not 'x'"),
        ("\tNNP", "", "3: expected 10 columns separated by tabs, found 9"),
        ("4\t.\t", "5\t.\t", "8: expected word id 4, found '5'"),
    ],
)
def test_a_bad_sentence_is_reported_by_line_and_the_next_is_read(old, new, message):
    errors = []
    assert conllu.dumps(conllu.loads(TEXT.replace(old, new) + TEXT, on_error=errors.append)) == TEXT
    (error,) = errors
    assert str(error).startswith(f"<string>:{message}")
