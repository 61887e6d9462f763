"""A small grammar, Farm, with labels files as other tools have them."""

import shutil

import pytest

from gfud import Bridge
from gfud.compiler import compile_grammar

ABSTRACT = """abstract Farm = {
  flags startcat = Utt ;
  cat Utt ; S ; NP ; VP ; CN ; N ; A ; V ; V2 ; Det ; Prep ; Adv ; Card ; Pol ; Conj ;
  fun
    Say : S -> Utt ; Name : NP -> Utt ;
    Pred : Pol -> NP -> VP -> S ; Front : Adv -> S -> S ; PPos, PNeg : Pol ;
    Intr : V -> VP ; Trans : V2 -> NP -> VP ; Be : A -> VP ; Again : VP -> VP ;
    Mod : VP -> Adv -> VP ; PP : Prep -> NP -> Adv ;
    Spec : Det -> CN -> NP ; Count : Card -> CN -> NP ; Label : CN -> Card -> NP ;
    Noun : N -> CN ; CompoundN : N -> N -> N ; And : N -> Conj -> N -> N ; and_Conj : Conj ;
    the_Det, some_Det, any_Det : Det ; cat_N, barn_N, door_N, section_N : N ; tired_A : A ;
    sleep_V : V ; see_V2, wait_V2 : V2 ; next_to_Prep : Prep ; today_Adv : Adv ; ten_Card : Card ;
    %s
}"""
CONCRETE = """concrete FarmEng of Farm = {
  param Number = Sg | Pl ; Form = Inf | Pres ;
  lincat N, CN = {s : Number => Str} ; V, VP = {s : Form => Str} ;
    V2 = {s : Form => Str ; c2 : Str} ; Pol = {s : Str ; f : Form} ;
  oper noun : Str -> {s : Number => Str} = \\w -> {s = table {Sg => w ; Pl => w + "s"}} ;
    verb : Str -> {s : Form => Str} = \\w -> {s = table {Inf => w ; Pres => w + "s"}} ;
  lin
    Say s = s ; Name np = np ;
    Pred p np vp = {s = np.s ++ p.s ++ case p.f of {Inf => "does" ++ "not" ; Pres => []}
      ++ vp.s ! p.f} ;
    Front adv s = {s = adv.s ++ "," ++ s.s} ;
    PPos = {s = [] ; f = Pres} ; PNeg = {s = [] ; f = Inf} ;
    Intr v = v ; Trans v np = {s = \\\\f => v.s ! f ++ v.c2 ++ np.s} ; Again vp = vp ;
    Be a = {s = table {Inf => "be" ++ a.s ; Pres => "is" ++ a.s}} ;
    Mod vp adv = {s = \\\\f => vp.s ! f ++ adv.s} ; PP p np = {s = p.s ++ np.s} ;
    Spec d cn = {s = d.s ++ cn.s ! Sg} ; Count n cn = {s = n.s ++ cn.s ! Pl} ;
    Label cn n = {s = cn.s ! Sg ++ n.s} ;
    Noun n = n ; CompoundN a b = {s = \\\\n => a.s ! Sg ++ b.s ! n} ;
    And a c b = {s = \\\\n => a.s ! n ++ c.s ++ b.s ! n} ; and_Conj = {s = "and"} ;
    the_Det = {s = "the"} ; some_Det = {s = "some"} ; any_Det = {s = "any"} ;
    cat_N = noun "cat" ; barn_N = noun "talo" ; door_N = noun "ovi" ; section_N = noun "section" ;
    tired_A = {s = "tired"} ; sleep_V = verb "sleep" ;
    see_V2 = verb "see" ** {c2 = []} ; wait_V2 = verb "wait" ** {c2 = "for"} ;
    next_to_Prep = {s = "next" ++ "to"} ; today_Adv = {s = "today"} ; ten_Card = {s = "10"} ;
    %s
}"""
BACKUPS = (
    """cat Backup ; [Backup] ;
    fun AddBackupS : [Backup] -> S -> S ; NPBackup : NP -> Backup ;""",
    """lincat Backup, [Backup] = {s : Str} ;
    lin BaseBackup = {s = []} ; ConsBackup b bs = {s = "[" ++ b.s ++ "]" ++ bs.s} ;
    AddBackupS bs s = {s = s.s ++ bs.s} ; NPBackup np = np ;""",
)
FUNCTIONS = """#fun Pred advmod nsubj head
#fun Front advmod head
#fun Trans head obj
#fun Mod head advmod
#fun Mod _ PP > head obl  -- sleeps next to the cat
#fun PP case head
#fun Spec det head
#fun Count nummod head
#fun Label head nummod
#fun CompoundN compound head
#cat N NOUN primary
#cat A ADJ
#cat V VERB
#cat V2 VERB
#cat Det DET
#cat Prep ADP
#cat Adv ADV
#cat Card NUM
"""
WORDS = """#word is be Tense=Pres|VerbForm=Fin
#word does do Tense=Pres
#word not not Polarity=Neg
#lemma Be be Cop cop head
#lemma Pred do Do aux head
#lemma DEFAULT_ not Neg advmod head
#lemma Front , Comma punct advmod
#auxcat Cop AUX
#auxcat Do AUX
#auxcat Neg PART
#auxcat Comma PUNCT
#morpho N 0 Number=Sing
#morpho N 1 Number=Plur
#morpho V,V2 0 VerbForm=Inf
#morpho V,V2 1 Tense=Pres|VerbForm=Fin
#discont V2 0-1,head 2,ADP,case,obj
#multiword Prep head-first fixed
#change obj > obl above case
#altfun Trans head obl
#auxfun Be_ cop a : Cop -> A -> VP = Be a ; cop head
#auxfun Deny do not np vp : Do -> Neg -> NP -> VP -> S = Pred PNeg np vp ; aux advmod nsubj head
#disable Be
"""


@pytest.fixture(scope="session")
def compiled(tmp_path_factory):
    """Farm's PGF, without backups and with them."""
    folder = tmp_path_factory.mktemp("farm")
    for name, (funs, lins) in {"plain": ("", ""), "backups": BACKUPS}.items():
        (folder / "Farm.gf").write_text(ABSTRACT % funs)
        (folder / "FarmEng.gf").write_text(CONCRETE % lins)
        (folder / f"{name}.pgf").write_bytes(compile_grammar([folder / "FarmEng.gf"]))
    return folder


@pytest.fixture
def farm(compiled, tmp_path):
    """Put Farm and its two files in the test's folder, and give their bridge."""

    def make(more="", functions=FUNCTIONS, words=WORDS, backups=False, **options):
        shutil.copy(compiled / ("backups.pgf" if backups else "plain.pgf"), tmp_path / "Farm.pgf")
        (tmp_path / "Farm.labels").write_text(functions, "utf-8")
        (tmp_path / "FarmEng.labels").write_text(more + "\n" + words, "utf-8")
        return Bridge(tmp_path / "Farm.pgf", **options)

    return make


@pytest.fixture
def functions():
    """The text of Farm.labels."""
    return FUNCTIONS
