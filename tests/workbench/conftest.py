import pytest
from support import sentence
from toy import write_toy

from gfud import conllu

SENTENCES = [
    "the the DET 3 det ; black black ADJ 3 amod ; cat cat NOUN 4 nsubj ; sleeps sleep VERB 0 root",
    "we we PRON 2 nsubj ; sleep sleep VERB 0 root",
    "we we PRON 2 nsubj ; sleep sleep VERB 0 root ; <b>& <b>& X 2 dep",
    "the the DET 3 det ; big big ADJ 3 amod ; cat cat NOUN 4 nsubj ; sleeps sleep VERB 0 root",
]


@pytest.fixture
def project(tmp_path):
    """A folder with the toy grammar in two languages, its rules, and a treebank."""
    write_toy(tmp_path, "-- my rules", backups=True)
    english = (tmp_path / "ToyEng.gf").read_text("utf-8")
    other = english.replace("ToyEng", "ToySco").replace('"black"', '"bleck"')
    (tmp_path / "ToySco.gf").write_text(other, "utf-8")
    (tmp_path / "bank.conllu").write_text(conllu.dumps(map(sentence, SENTENCES)))
    return tmp_path
