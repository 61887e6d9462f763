-- Marked places in a verb-second clause. The other languages keep their plain order.

abstract Placement = Cat ** {
  fun
    -- Subjects and predicatives
    LateSubjCl  : Cl -> Cl ;                 -- (idag sover) inte barnet
    InvPredSCVP : VP -> SC -> Cl ;           -- viktigast är att sova
    TopicCompS  : Comp -> S -> S ;           -- kung blev han

    -- Adverbials
    InnerAdvVP      : Adv -> VP -> VP ;      -- (har inte) på länge sovit
    NextAdvVP       : VP -> Adv -> VP ;      -- läser nog ändå (boken)
    FinalAdvVP      : VP -> Adv -> VP ;      -- säger att hon sover, när vi frågar
    PreAdvVPSlash   : Adv -> VPSlash -> VPSlash ;  -- (bli) helt förstörd
    DetachedAdvS    : Adv -> S -> S ;        -- kanske hon sover, with no inversion

    -- Objects and particles
    ShiftedVPSlash : VPSlash -> VPSlash ;    -- ser (honom) inte
    FinalPartVP    : VP -> Part -> VP ;      -- håller priset nere

    -- One kind of clause with the other's order
    MainOrderS     : S -> S ;                -- (säger att) idag sover hon
    VerbFirstS     : S -> S ;                -- (kom,) säger hon
    VerbFirstAdv   : S -> Adv ;              -- sover hon (så går vi): if she sleeps
    AdverbThirdS   : S -> S ;                -- hon kanske sover

    BareAnter : Ant ;                        -- (som) sovit, the perfect without "har"

    OpenCompoundCN : NP -> CN -> CN ;        -- a compound written apart, as in English names

    -- A conjunction between two modifiers that the treebank does not coordinate
    ConnectAP  : Conj -> AP -> AP ;          -- (fri) och hemlig (omröstning)
    ConnectAdv : Conj -> Adv -> Adv ;        -- (sover här) och med flit
}
