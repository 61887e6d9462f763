# What the names of GF's parameter values usually mean. A name is cut into its parts, VPresSg1 into
# "V Pres Sg 1", and gets the attributes of each pattern that matches whole parts, in any case. The
# first to give a feature wins, so _ keeps a participle from having a mood.
names:
  verb:
    Part Pres|Pres Part|Pt Pres|Pres Ptc|Pres Prt|Part Act|Imperf Part: VerbForm=Part Tense=Pres Mood=_ Person=_
    Pt Pret|Past Part|Part Past|Part Pret|Perf Part|Part Perf|Past Ptc|Past Prt|Part Pass|Passive Part: VerbForm=Part Tense=Past Mood=_ Person=_
    ^[VP] Part$|Participle|Prosp Part|Fut Part|pparti|ppartp|Pcp|Ptc: VerbForm=Part Mood=_ Person=_
    Supin|Supine: VerbForm=Part Tense=Past Mood=_
    Inf|Infin|Infinit|Infinitive|Infinitiv: VerbForm=Inf Mood=_ Tense=_
    Ger|Gerund|Gerundive: VerbForm=Ger Mood=_ Tense=_
    Conv|Converb|Transgressive: VerbForm=Conv Mood=_
    Noun|Masdar: VerbForm=Vnoun Mood=_
    Imp$|Imp (\d|Sg|Pl)|Imper|Imperat|Imperative|Imperativ: VerbForm=Fin Mood=Imp
    Cond|Condit|Conditional: VerbForm=Fin Mood=Cnd
    Subj|Subjunct|Subjunctive|Conjunct|Conjunctive: VerbForm=Fin Mood=Sub
    Pres|Present|Presn|Prs|Aor$|Non Past: VerbForm=Fin Tense=Pres
    Fut|Future|Futr: VerbForm=Fin Tense=Fut
    Past|Pret|Praet|Preterite|Passe|Impf|Imperf|Imperfect|Aorist: VerbForm=Fin Tense=Past
    Perf|Perfect: VerbForm=Part Tense=Past Mood=_
    Fin|Finite: VerbForm=Fin
    Pres|Present|Presn|Prs|Aor$|Non Past|Fut|Future|Futr|Past|Pret|Praet|Preterite|Passe|Impf|Imperf|Imperfect|Aorist|Fin|Finite|Ind|Indic|Indicative: Mood=Ind
    Act|Active: Voice=Act
    Pass|Passive: Voice=Pass
    Neg|Negative: Polarity=Neg
    (P|Per|Pers|Sg|Pl) 1|First: Person=1
    (P|Per|Pers|Sg|Pl) 2|Second: Person=2
    (P|Per|Pers|Sg|Pl) 3|Third: Person=3
  adjective:
    Adv|advpos|advcomp|advsuper|^AA$|Adverb: ADV lemma=* Case=_ Gender=_ Number=_
    Compar|Comparative|comp|advcomp|Cmp: Degree=Cmp
    Superl|Superlative|super|advsuper|Sup: Degree=Sup
    Posit|Positive|pos: Degree=Pos
  numeral:
    Ord|Ordinal|Ordn: ADJ NumType=Ord
  possessive:
    Poss|Possessive|ps|substposs: Poss=Yes Case=_
  case:
    Nom|Nominative|Nomin|Dir: Case=Nom
    Acc|Accusative|Obl|Oblique: Case=Acc
    Gen|Genitive|Genit: Case=Gen
    Dat|Dative: Case=Dat
    Instr|Inst|Ins|Instrumental: Case=Ins
    Loc|Locative|Prepos|^Pre$: Case=Loc
    Voc|Vocative: Case=Voc
    Abl|Ablat|Ablative: Case=Abl
    ^Part$|Partit|Partitive: Case=Par
    Iness|Ine|Inessive: Case=Ine
    Elat|Ela|Elative: Case=Ela
    Illat|Ill|Illative: Case=Ill
    Adess|Ade|Adessive: Case=Ade
    Allat|All|Allative: Case=All
    Transl|Tra|Translative: Case=Tra
    Ess|Essive: Case=Ess
    Abess|Abessive: Case=Abe
    Comit|Comitative: Case=Com
    Termin|Terminative: Case=Ter
    Erg|Ergative: Case=Erg
    Abs|Absolutive: Case=Abs
  agreement:
    Sg|Sing|Singular|Singulative: Number=Sing
    Pl|Plur|Plural: Number=Plur
    Dl|Dual: Number=Dual
    Masc|Masculine: Gender=Masc
    Fem|Feminine: Gender=Fem
    Neut|Neutr|Neuter: Gender=Neut
    Utr|Common: Gender=Com
  definiteness:
    Indef|Indefinite|Strong: Definite=Ind
    Def|Definite|Weak: Definite=Def

# The names that each class of words may have. A category with under `sample` entries is judged by
# the first one's. `lemma` marks the citation form. If no field gives the feature that the class
# `needs`, the fields of the `phrases` around the word are read too.
classes:
  - categories: [N, N2, N3]
    names: [case, agreement, definiteness]
    sample: 8
  - categories: [PN, GN, SN, LN, NP, IP, RP]
    names: [case]
  - categories: [Pron]
    names: [possessive, case]
  - categories: [Quant, Det, Predet, IQuant, IDet]
    names: [case, agreement]
  - categories: [A, A2]
    names: [adjective, case, agreement, definiteness]
    sample: 8
    needs: Number
    phrases: [AP]
  - categories: [Digit, Dig, Sub10, Sub100, Sub1000]
    names: [numeral]
  - categories: [V2, V, V3, VV, VS, VQ, VA, V2V, V2S, V2Q, V2A]
    names: [verb, agreement]
    sample: 8
    lemma: VerbForm=Inf
    needs: Person
    phrases: []

# A value that UD leaves out where it contrasts with no others than these
unmarked:
  - {feature: Case, value: Nom, beside: Gen Voc _}
