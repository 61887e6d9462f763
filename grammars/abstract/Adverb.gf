abstract Adverb = Cat ** {
  fun
    PositAdvAdj : A -> Adv ;             -- warmly
    PrepNP      : Prep -> NP -> Adv ;    -- in the house
    BareAdv     : NP -> Adv ;            -- (sleep) every day
    PrepAdv     : Prep -> Adv -> Adv ;   -- from here
    StrandedAdv : Prep -> Adv ;          -- (a house to live) in

    -- Adverbial clauses
    SubjS        : Subj -> S -> Adv ;    -- if she sleeps
    SubjSC       : Subj -> SC -> Adv ;   -- after seeing us
    GerundAdv    : VP -> Adv ;           -- seeing us
    PurposeVP    : VP -> Adv ;           -- to see us
    AbsoluteAdv  : SC -> Adv ;           -- whatever she says
    DepictiveAdv : AP -> Adv ;           -- (he left,) beaten

    AdAdv     : AdA -> Adv -> Adv ;      -- very warmly
    AdAdV     : AdA -> AdV -> AdV ;      -- almost always
    AdAdA     : AdA -> AdA -> AdA ;      -- almost too
    AdvAdv    : Adv -> Adv -> Adv ;      -- far from the house
    PreAdvAdv : Adv -> Adv -> Adv ;      -- five years ago
    RelAdv    : Adv -> RS -> Adv ;       -- here where she sleeps

    -- Fixed expressions
    FixedAdv  : Adv -> Piece -> Adv ;    -- as well
    FixedAdA  : AdA -> Piece -> AdA ;    -- kind of
    FixedAdN  : AdN -> Piece -> AdN ;    -- more than
    FixedPrep : Prep -> Piece -> Prep ;  -- because of
    FixedSubj : Subj -> Piece -> Subj ;  -- so that
    FixedConj : Conj -> Piece -> Conj ;  -- rather than
    FixedNP   : NP -> Piece -> NP ;      -- each other
}
