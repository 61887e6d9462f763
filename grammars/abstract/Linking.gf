-- How English ties an infinitive or a predicate to its head. The other languages have one way.

abstract Linking = Cat ** {
  fun
    for_Subj      : Subj ;                 -- for (her to sleep)
    whichThing_RP : RP ;                   -- (the book) which
    InOrderToVP   : VP -> Adv ;            -- in order to sleep
    NotToVV       : VV -> VP -> VP ;       -- try not to sleep
    NotToSC       : VP -> SC ;             -- not to sleep

    -- Agreement by sense
    NotionalNP : Num -> NP -> NP ;         -- the family (were)
    NotionalRS : Num -> RS -> RS ;         -- (the family) who sing
}
