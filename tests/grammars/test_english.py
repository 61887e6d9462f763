"""English sentences that must come back as they were written, and how they translate."""

import pytest
from support import built_in, sentence

from gfud.bridge.translation import translate

SHE = "she she PRON {} nsubj Case=Nom|Number=Sing|Person=3|PronType=Prs"
PRESENT = "Mood=Ind|Tense=Pres|VerbForm=Fin"
PAST = "Mood=Ind|Tense=Past|VerbForm=Fin"
PARTICIPLE = "Tense=Past|VerbForm=Part"

SENTENCES = {
    "she's slept": f"{SHE.format(3)} ; 's have AUX 3 aux {PRESENT} ; "
    f"slept sleep VERB 0 root {PARTICIPLE}",
    "she’s not old": f"{SHE.format(4)} ; ’s be AUX 4 cop {PRESENT} ; not not PART 4 advmod ; "
    "old old ADJ 0 root Degree=Pos",
    "she did sing": f"{SHE.format(3)} ; did do AUX 3 aux {PAST} ; "
    "sing sing VERB 0 root VerbForm=Inf",
    "she really can sing": f"{SHE.format(4)} ; really really ADV 4 advmod ; "
    "can can AUX 4 aux VerbForm=Fin ; sing sing VERB 0 root VerbForm=Inf",
    "she came sooner": f"{SHE.format(2)} ; came come VERB 0 root {PAST} ; "
    "sooner soon ADV 2 advmod Degree=Cmp",
    "sing had she come": "sing sing VERB 0 root Mood=Imp|VerbForm=Fin ; "
    f"had have AUX 4 aux {PAST} ; {SHE.format(4)} ; come come VERB 1 advcl {PARTICIPLE}",
    "the crew were ready": "the the DET 2 det ; crew crew NOUN 4 nsubj Number=Sing ; "
    f"were be AUX 4 cop {PAST} ; ready ready ADJ 0 root Degree=Pos",
    "the reason is that she slept": "the the DET 2 det ; "
    f"reason reason NOUN 6 nsubj:outer Number=Sing ; is be AUX 6 cop {PRESENT} ; "
    f"that that SCONJ 6 mark ; {SHE.format(6)} ; slept sleep VERB 0 root {PAST}",
    "more cats than dogs": "more more ADJ 2 amod Degree=Cmp ; cats cat NOUN 0 root Number=Plur ; "
    "than than ADP 4 case ; dogs dog NOUN 1 obl Number=Plur",
    "only in Paris": "only only ADV 3 advmod ; in in ADP 3 case ; "
    "Paris Paris PROPN 0 root Number=Sing",
    "animals including cats": "animals animal NOUN 0 root Number=Plur ; "
    "including include VERB 3 case VerbForm=Part ; cats cat NOUN 1 nmod Number=Plur",
    "1,250,000 cats": "1,250,000 1250000 NUM 2 nummod NumType=Card ; "
    "cats cat NOUN 0 root Number=Plur",
}


def back(rows):
    bridge = built_in("en")
    return bridge.gf2ud(bridge.ud2gf(sentence(rows)).tree)


@pytest.mark.parametrize(("text", "rows"), SENTENCES.items(), ids=list(SENTENCES))
def test_a_sentence_comes_back_word_for_word(text, rows):
    assert back(rows).text == text


@pytest.mark.parametrize(
    ("form", "lemma", "tag", "features"),
    [
        ("Highlands", "Highlands", "PROPN", "Number=Plur"),
        ("Pygmies", "Pygmy", "PROPN", "Number=Plur"),
        ("oarsmen", "oarsman", "NOUN", "Number=Plur"),
        ("ottomans", "ottoman", "NOUN", "Number=Plur"),
        ("nebulae", "nebula", "NOUN", "Number=Plur"),
        ("wharves", "wharf", "NOUN", "Number=Plur"),
        ("torpedoes", "torpedo", "NOUN", "Number=Plur"),
        ("Sept.", "September", "PROPN", "Abbr=Yes|Number=Sing"),
        ("Oct", "October", "PROPN", "Abbr=Yes|Number=Sing"),
        ("pm", "p.m.", "NOUN", "Number=Sing"),
        ("swivelled", "swivel", "VERB", PARTICIPLE),
        ("frolicked", "frolic", "VERB", PARTICIPLE),
    ],
)
def test_a_word_keeps_its_form_and_lemma(form, lemma, tag, features):
    [word] = back(f"{form} {lemma} {tag} 0 root {features}").words
    assert (word.form, word.lemma) == (form, lemma)


@pytest.mark.parametrize(
    ("text", "swedish", "finnish"),
    [
        ("she did sing", "hon sjöng", "hän lauloi"),
        ("she’s not old", "hon är inte gammal", "hän ei ole vanha"),
        ("animals including cats", "djur inklusive katter", "eläimet mukaan lukien kissat"),
    ],
)
def test_what_only_english_marks_leaves_no_trace_in_a_translation(text, swedish, finnish):
    source = sentence(SENTENCES[text])
    texts = [translate(built_in("en"), built_in(lang), source).text for lang in ("sv", "fi")]
    assert texts == [swedish, finnish]


@pytest.mark.parametrize("lang", ["en", "sv", "fi"])
def test_two_phrases_share_their_comma(lang):
    john = "(PunctNP (UsePN john_PN) comma_Punct)"
    tree = f"ConjNP and_Conj (ConsNP {john} (BaseNP (UsePN mary_PN) (UsePN paris_PN)))"
    assert built_in(lang).gf2ud(tree).text.count(",") == 1
