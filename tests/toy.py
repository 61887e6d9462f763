"""A small grammar in the style of the thesis, with a configuration in its notation."""

from gfud import Bridge

ABSTRACT = """
abstract Toy = {
  flags startcat = S ;
  cat S ; Cl ; NP ; VP ; CN ; AP ; Det ; V ; V2 ; VV ; Adv ; Prep ; Pron ; Pol ; Conj ; Card ;
    [NP]{2} ;
  fun
    UseCl : Pol -> Cl -> S ;
    PredVP : NP -> VP -> Cl ;
    ExistNP : NP -> Cl ;
    UseV : V -> VP ;
    ComplV2 : V2 -> NP -> VP ;
    ComplVV : VV -> VP -> VP ;
    PassV2 : V2 -> VP ;
    CompAP : AP -> VP ;
    AdvVP : VP -> Adv -> VP ;
    Idle : VP -> VP ;
    PrepNP : Prep -> NP -> Adv ;
    DetCN : Det -> CN -> NP ;
    CountCN : Card -> CN -> NP ;
    CNNumNP : CN -> Card -> NP ;
    CNIntNP : CN -> Int -> NP ;
    AdjCN : AP -> CN -> CN ;
    UsePron : Pron -> NP ;
    ConjNP : Conj -> [NP] -> NP ;
    PPos, PNeg : Pol ;
    the_Det, zero_Det : Det ;
    cat_CN, level_CN, 'kött_CN', o'clock_CN, 'кот_CN' : CN ;
    black_AP, big_AP : AP ;
    sleep_V : V ;
    see_V2, listen_V2, shut_off_V2 : V2 ;
    want_VV : VV ;
    we_Pron, dropped_Pron : Pron ;
    today_Adv, slowly_Adv : Adv ;
    with_Prep, in_front_of_Prep : Prep ;
    and_Conj : Conj ;
    two_Card : Card ;
    %s
}
"""

CONCRETE = r"""
concrete ToyEng of Toy = open Prelude in {
  param Number = Sg | Pl ; VForm = Inf | Third | Part ; Polarity = Pos | Neg ;
  lincat
    Cl = {s : Polarity => Str} ;
    NP, Pron = {s : Str ; n : Number} ;
    [NP] = {first, last : Str} ;
    Det = {s : Str ; n : Number} ;
    CN = {s : Number => Str} ;
    V, VV = {s : VForm => Str} ;
    V2 = {s : VForm => Str ; p, c2 : Str} ;
    VP = {s : VForm => Str ; rest : Str} ;
    Pol = {s : Str ; p : Polarity} ;
  linref VP = \vp -> vp.s ! Inf ++ vp.rest ;
  oper
    noun : Str -> {s : Number => Str} = \w -> {s = table {Sg => w ; Pl => w + "s"}} ;
    verb : Str -> Str -> {s : VForm => Str} = \w, part ->
      {s = table {Inf => w ; Third => w + "s" ; Part => part}} ;
    be : VForm => Str = table {Inf => "are" ; Third => "is" ; Part => "been"} ;
    finite : Number -> VForm = \n -> case n of {Sg => Third ; Pl => Inf} ;
  lin
    UseCl p cl = {s = p.s ++ cl.s ! p.p} ;
    PredVP np vp = {s = table {
      Pos => np.s ++ vp.s ! finite np.n ++ vp.rest ;
      Neg => np.s ++ "did" ++ BIND ++ "n't" ++ vp.s ! Inf ++ vp.rest
      }} ;
    ExistNP np = {s = \\_ => "there" ++ be ! finite np.n ++ np.s} ;
    UseV v = {s = v.s ; rest = []} ;
    ComplV2 v np = {s = v.s ; rest = v.c2 ++ np.s ++ v.p} ;
    ComplVV v vp = {s = v.s ; rest = "to" ++ vp.s ! Inf ++ vp.rest} ;
    PassV2 v = {s = be ; rest = v.s ! Part} ;
    CompAP ap = {s = be ; rest = ap.s} ;
    AdvVP vp adv = {s = vp.s ; rest = vp.rest ++ adv.s} ;
    Idle vp = vp ;
    PrepNP prep np = {s = prep.s ++ np.s} ;
    DetCN det cn = {s = det.s ++ cn.s ! det.n ; n = det.n} ;
    CountCN card cn = {s = card.s ++ cn.s ! Pl ; n = Pl} ;
    CNNumNP cn card = {s = cn.s ! Sg ++ card.s ; n = Sg} ;
    CNIntNP cn i = {s = cn.s ! Sg ++ i.s ; n = Sg} ;
    AdjCN ap cn = {s = \\n => ap.s ++ cn.s ! n} ;
    UsePron p = p ;
    BaseNP x y = {first = x.s ; last = y.s} ;
    ConsNP x xs = {first = x.s ++ SOFT_BIND ++ "," ++ xs.first ; last = xs.last} ;
    ConjNP c xs = {s = xs.first ++ c.s ++ xs.last ; n = Pl} ;
    PPos = {s = [] ; p = Pos} ;
    PNeg = {s = [] ; p = Neg} ;
    the_Det = {s = "the" ; n = Sg} ;
    zero_Det = {s = [] ; n = Pl} ;
    cat_CN = noun "cat" ;
    level_CN = noun "level" ;
    'kött_CN' = noun "kött" ;
    o'clock_CN = noun "o'clock" ;
    'кот_CN' = noun "кот" ;
    black_AP = {s = "black"} ;
    big_AP = {s = "big"} ;
    sleep_V = verb "sleep" "slept" ;
    see_V2 = verb "see" "seen" ** {p, c2 = []} ;
    listen_V2 = verb "listen" "listened" ** {p = [] ; c2 = "to"} ;
    shut_off_V2 = verb "shut" "shut" ** {p = "off" ; c2 = []} ;
    want_VV = verb "want" "wanted" ;
    we_Pron = {s = "we" ; n = Pl} ;
    dropped_Pron = {s = [] ; n = Pl} ;
    today_Adv = {s = "today"} ;
    slowly_Adv = {s = "slowly" ++ "slowly"} ;
    with_Prep = {s = "with"} ;
    in_front_of_Prep = {s = "in" ++ "front" ++ "of"} ;
    and_Conj = {s = "and"} ;
    two_Card = {s = "two"} ;
    %s
}
"""

BACKUPS = (
    """cat Backup ; [Backup] ;
    fun AddBackupS : [Backup] -> S -> S ; AdvBackup : Adv -> Backup ; NPBackup : NP -> Backup ;""",
    """lincat Backup, [Backup] = {s : Str} ;
    lin BaseBackup = {s = []} ; ConsBackup = cc2 ; AddBackupS bs s = cc2 s bs ;
    AdvBackup, NPBackup = \\x -> {s = x.s} ;""",
)

LABELS = """
UseCl   _ head
PredVP  nsubj head
ComplV2 head obj
ComplVV head xcomp
AdvVP   head advmod
PrepNP  case head
DetCN   det head
AdjCN   amod head
CountCN nummod[before] head
CNNumNP head nummod[after]
CNIntNP head nummod[after]
BaseNP  head conj
ConsNP  head conj
ConjNP  cc head
Det DET
AP ADJ
CN NOUN
V VERB
V2 VERB
VV VERB
Pron PRON
Adv ADV
Prep ADP
Conj CCONJ
Card NUM
Int NUM
"""


def write_toy(folder, rules="", backups=False):
    """Write the grammar and its configuration, with ``rules`` first. Returns the grammar's path."""
    abstract, concrete = BACKUPS if backups else ("", "")
    (folder / "Toy.gf").write_text(ABSTRACT % abstract, "utf-8")
    (folder / "ToyEng.gf").write_text(CONCRETE % concrete, "utf-8")
    (folder / "Toy.labels").write_text(rules + "\n" + LABELS, "utf-8")
    return folder / "Toy.gf"


def toy(folder, rules="", backups=False, **options):
    """A bridge for the grammar."""
    return Bridge(write_toy(folder, rules, backups), **options)
