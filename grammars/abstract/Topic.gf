-- Constituent orders that mark topic and focus in Finnish. The other languages keep their own.

abstract Topic = Cat ** {
  fun
    -- The subject
    VerbFirstCl  : NP -> VP -> Cl ;             -- ei kissa nuku, (eilen) osti mies kirjan
    TopicFirstCl : NP -> VP -> Cl ;             -- kirjan mies osti
    InvSlashVP   : NP -> VPSlash -> ClSlash ;   -- (jonka) osti mies

    -- Before the finite verb
    FrontObjVP  : VPSlash -> NP -> VP ;         -- kirjan voi ostaa
    FrontAdvVP  : Adv -> VP -> VP ;             -- (hän) tänään ei nuku
    FrontCompVP : VP -> VP ;                    -- tavoitteena on

    -- Before the main verb or the predicative
    MidObjVP   : VPSlash -> NP -> VP ;          -- (hän) ei kirjaa ostanut
    PreAdvComp : Adv -> Comp -> Comp ;          -- (on) nykyään opettaja

    -- Clauses without a finite verb
    BarePerfectS : Cl -> S ;                    -- talo myyty
    InvVerblessS : Comp -> NP -> S ;            -- tässä kuvia
    GapNP        : NP -> Adv -> NP ;            -- (kissa nukkuu täällä ja) koira talossa
    PreGapNP     : Adv -> NP -> NP ;            -- (täällä nukkuu kissa ja) talossa koira

    -- Noun phrases and their attributes
    PreGenNP   : NP -> NP -> NP ;               -- miehen kaikki kirjat
    TrailingAP : AP -> AP ;                     -- verrattuna taloon, with its complement after it
}
