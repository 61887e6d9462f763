abstract Phrase = Cat ** {
  fun
    TEmpty : Text ;
    TFullStop, TQuestMark, TExclMark : Phr -> Text -> Text ;  -- she sleeps. ...

    PhrUtt    : PConj -> Utt -> Voc -> Phr ;  -- but sleep, John
    NoPConj   : PConj ;
    PConjConj : Conj -> PConj ;               -- and
    NoVoc     : Voc ;
    VocNP     : NP -> Voc ;                   -- , John

    UttS     : S -> Utt ;                     -- she sleeps
    UttQS    : QS -> Utt ;                    -- does she sleep
    UttImpSg : Pol -> Imp -> Utt ;            -- don't see yourself
    UttImpPl : Pol -> Imp -> Utt ;            -- don't see yourselves
    ImpPl1   : VP -> Utt ;                    -- let's sleep

    -- Fragments
    UttNP     : NP -> Utt ;                   -- the cat
    UttCN     : CN -> Utt ;                   -- cat
    UttAP     : AP -> Utt ;                   -- very good
    UttAdv    : Adv -> Utt ;                  -- in the house
    UttVP     : VP -> Utt ;                   -- to sleep
    UttSC     : SC -> Utt ;                   -- waiting for you
    UttCard   : Card -> Utt ;                 -- five
    UttIP     : IP -> Utt ;                   -- who
    UttIAdv   : IAdv -> Utt ;                 -- why
    UttInterj : Interj -> Utt ;               -- alas
    UttPunct  : Punct -> Utt ;                -- ***
}
