abstract Noun = Cat ** {
  fun
    -- Noun phrases
    DetCN      : Det -> CN -> NP ;       -- the cat
    MassNP     : CN -> NP ;              -- water
    UsePN      : PN -> NP ;              -- Paris
    UsePron    : Pron -> NP ;            -- we
    ProDrop    : Pron -> Pron ;          -- (I) hope so
    ReflPronNP : Pron -> NP ;            -- ourselves
    PossPronNP : Pron -> NP ;            -- ours
    DetNP      : Det -> NP ;             -- these five
    AdjAsNP    : AP -> NP ;              -- (from) bad (to worse)
    GerundNP   : VP -> NP ;              -- seeing us
    InSituNP   : IP -> NP ;              -- (she saw) what
    PartitiveNP : NP -> NP ;             -- (read some of) this book; Finnish tätä kirjaa
    CNNumNP    : CN -> Card -> NP ;      -- level two

    -- Modifiers of noun phrases
    PredetNP   : Predet -> NP -> NP ;    -- all the cats
    AdvNP      : NP -> Adv -> NP ;       -- Paris today
    PreAdvNP   : Adv -> NP -> NP ;       -- even the cat
    AdjNP      : NP -> AP -> NP ;        -- something black
    RelNP      : NP -> RS -> NP ;        -- everything that sleeps
    SentNP     : NP -> SC -> NP ;        -- something to eat
    ApposNP    : NP -> NP -> NP ;        -- John the king
    TitleNP    : NP -> NP -> NP ;        -- doctor John
    FloatNP    : NP -> Det -> NP ;       -- we all

    -- Determiners
    DetQuant    : Quant -> Num -> Det ;         -- these five
    DetQuantOrd : Quant -> Num -> Ord -> Det ;  -- these five biggest
    DefArt, IndefArt : Quant ;                  -- the, a
    SuffixedArt : Quant ;                       -- the, as an ending alone: Swedish hela dagen
    PossPron    : Pron -> Quant ;               -- our
    ReflPossPron : Quant ;                      -- (he sees) his own; Swedish sin
    GenNP       : NP -> Quant ;                 -- the king's
    NumSg, NumPl : Num ;
    NumCard     : Card -> Num ;                 -- five

    -- Numbers
    NumDigits    : Digits -> Card ;             -- 55
    NumNumeral   : Numeral -> Card ;            -- five
    AdNum        : AdN -> Card -> Card ;        -- almost five
    CompoundCard : Card -> Card -> Card ;       -- 5 million
    AdvCard      : Card -> Adv -> Card ;        -- 5 to 10
    OrdDigits    : Digits -> Ord ;              -- 5th
    OrdNumeral   : Numeral -> Ord ;             -- fifth
    OrdSuperl    : A -> Ord ;                   -- biggest

    -- Common nouns
    UseN       : N -> CN ;               -- cat
    UseN2      : N2 -> CN ;              -- mother
    ComplN2    : N2 -> NP -> CN ;        -- mother of the king
    AdjAsCN    : AP -> CN ;              -- (the) young
    GerundCN   : VP -> CN ;              -- (the) singing
    NameCN     : PN -> CN ;              -- (the old) Paris
    AdjCN      : AP -> CN -> CN ;        -- black cat
    PostAdjCN  : CN -> AP -> CN ;        -- cat sleeping here
    AdvCN      : CN -> Adv -> CN ;       -- cat in the house
    RelCN      : CN -> RS -> CN ;        -- cat that sleeps
    SentCN     : CN -> SC -> CN ;        -- reason to sleep
    ApposCN    : CN -> NP -> CN ;        -- city Paris
    PossNP     : CN -> NP -> CN ;        -- house of the king
    PartNP     : CN -> NP -> CN ;        -- glass of wine
    GenCN      : NP -> CN -> CN ;        -- (an old) children's book
    CardCN     : Card -> CN -> CN ;      -- (the last) five years
    LabelCN    : CN -> PN -> CN ;        -- room 5

    -- Compounds and names
    CompoundN  : N -> N -> N ;           -- apple tree
    CompoundCN : NP -> CN -> CN ;        -- red wine industry
    CompoundPN : PN -> PN -> PN ;        -- Paris University
    FullPN     : PN -> PN -> PN ;        -- John Smith
    NumPN      : Card -> PN ;            -- 1984
    SymbPN     : Symb -> PN ;            -- %
}
