abstract Cat = {
  cat
    -- Texts and utterances
    Text ;     -- he sleeps. Does she?
    Phr ;      -- but come here please
    Utt ;      -- come here
    PConj ;    -- but
    Voc ;      -- , John
    Interj ;   -- alas
    Punct ;    -- !

    -- Sentences have a tense and a polarity; clauses do not yet
    S ;        -- she slept
    QS ;       -- did she sleep
    RS ;       -- that slept
    SSlash ;   -- she saw _
    SC ;       -- that she slept, to sleep
    Imp ;      -- sleep
    Cl ;       -- she sleeps
    QCl ;      -- who sleeps
    RCl ;      -- that sleeps
    ClSlash ;  -- she sees _
    Temp ; Tense ; Ant ; Pol ;

    -- Verb phrases
    VP ;       -- sees us
    VPS ;      -- has not seen us
    VPSlash ;  -- sees _
    Comp ;     -- (is) black

    -- Noun phrases
    NP ;       -- the black cat
    CN ;       -- black cat
    Pron ;     -- we
    Det ;      -- these five
    Quant ;    -- these
    Num ;      -- five, or just a grammatical number
    Card ;     -- almost five
    Ord ;      -- fifth, biggest
    Predet ;   -- all
    Numeral ;  -- fifty-five
    Digits ;   -- 55
    Symb ;     -- %

    -- Modifiers
    AP ;       -- very black
    Adv ;      -- today, in the house
    AdV ;      -- always
    AdA ;      -- very
    AdN ;      -- almost
    CAdv ;     -- more (than)

    -- Interrogatives and relatives
    IP ;       -- which cat
    IDet ;     -- which five
    IQuant ;   -- which
    IAdv ;     -- why
    IComp ;    -- where (is)
    RP ;       -- that

    -- Function words
    Conj ;     -- and
    Subj ;     -- if
    Prep ;     -- in; in Finnish often a case alone
    Part ;     -- (give) up
    Piece ;    -- a later word of a fixed expression: (as) well

    -- Content words
    N ;        -- cat
    N2 ;       -- mother (of)
    PN ;       -- Paris
    A ;        -- black
    A2 ;       -- married (to)
    V ;        -- sleep
    V2 ;       -- see (us), listen (to us)
    V3 ;       -- give (us it)
    VV ;       -- want (to sleep), can (sleep)
    VS ;       -- say (that she sleeps)
    VQ ;       -- wonder (who sleeps)
    VA ;       -- become (black)
    V2V ;      -- beg (us to sleep)
    V2S ;      -- answer (us that she sleeps)
    V2Q ;      -- ask (us who sleeps)
    V2A ;      -- paint (it black)
}
