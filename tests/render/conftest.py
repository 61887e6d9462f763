import pytest
from support import sentence

HOSTILE = ["<b>&", r"\input{x}", "</svg><script>alert(1)</script>", "\x1b[2J", "%#$_^^5c~]", '"--']


@pytest.fixture(scope="session")
def samples():
    """Sentences that are hard to draw, by name."""
    hostile = [f"{text} {text} {text} {min(i, 1)} {text}" for i, text in enumerate(HOSTILE)]
    rows = {
        "short": "The the DET 3 det ; black black ADJ 3 amod ; cat cat NOUN 4 nsubj ; "
        "sees see VERB 0 root ; us we PRON 4 obj",
        "crossing": "A a DET 2 det ; hearing hearing NOUN 4 nsubj:pass ; is be AUX 4 aux:pass ; "
        "scheduled schedule VERB 0 root ; on on ADP 7 case ; the the DET 7 det ; "
        "issue issue NOUN 2 nmod ; today today NOUN 4 obl:unmarked ; . . PUNCT 4 punct",
        "hebrew": "החתול חתול NOUN 3 nsubj ; השחור שחור ADJ 1 amod ; רואה ראה VERB 0 root ; "
        "אותנו את PRON 3 obj ; היום היום ADV 3 advmod ; . . PUNCT 3 punct",
        "arabic": "يرى رأى VERB 0 root ; القط قط NOUN 1 nsubj ; الأسود أسود ADJ 2 amod ; "
        "3 3 NUM 5 nummod ; عصافير عصفور NOUN 1 obj ; ؟ ؟ PUNCT 1 punct",
        "wide": "WWWWWW w X 2 compound:prt ; 黑猫看见 猫 X 0 root ; i i X 2 parataxis:insert",
        "hostile": " ; ".join(hostile),
    }
    trees = {name: sentence(text) for name, text in rows.items()}
    for name, tree in trees.items():
        tree.set_meta("sent_id", name)
    return trees
