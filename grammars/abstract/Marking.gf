-- Case and agreement that the construction does not determine. Only Finnish shows them.

abstract Marking = Cat ** {
  cat Marking ;

  fun
    nominative_Marking, genitive_Marking, partitive_Marking, inessive_Marking, elative_Marking,
    illative_Marking, adessive_Marking, ablative_Marking, allative_Marking, essive_Marking,
    translative_Marking, abessive_Marking, instructive_Marking, comitative_Marking, accusative_Marking : Marking ;

    -- A case of the phrase's own
    MarkedNP : Marking -> NP -> NP ;            -- iltaan (asti)
    MarkedAP : Marking -> Num -> AP -> AP ;     -- (on) mahdollista
    MarkedQuant : Marking -> Quant -> Quant ;   -- tällä (kertaa)
    MarkedRP : Marking -> RP -> RP ;            -- jota (luetaan)
    TelicVPSlash : VPSlash -> VPSlash ;         -- käytti (rahat): the action has a result

    -- Agreement by sense
    AgreeNP : Num -> NP -> NP ;                 -- kaksi miestä (tulivat)
    AgreeRS : Num -> RS -> RS ;                 -- (kaksi miestä,) jotka tulivat
    FactRS  : RS -> RS ;                        -- (kaikki,) mikä kiiltää

    -- Cases that are prepositions elsewhere
    abessive_Prep : Prep ;                      -- rahatta
    instructive_Prep : Prep ;                   -- omin silmin
    comitative_Prep : Prep ;                    -- lapsineen

    -- Numbers that do not count their noun as usual
    PreLabelCN    : Card -> CN -> CN ;          -- 4 artikla
    NumPlCard     : Card -> Num ;               -- tuhansia (euroja)
    StrPluralCard : String -> Card ;            -- tuhannet
    ChainNP       : NP -> NP -> NP ;            -- 4. heinäkuuta

    -- A possessive suffix that no determiner brings
    OwnedN   : Pron -> N -> CN ;                -- (monet) ystäväni
    OwnedAdv : Pron -> Adv -> Adv ;             -- vieressäni
}
