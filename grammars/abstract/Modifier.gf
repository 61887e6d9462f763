-- Modifiers and complements that have another shape or place than the usual one.

abstract Modifier = Cat ** {
  fun
    AnalyticComparA : A -> AP ;                 -- more famous
    AnalyticOrd     : A -> Ord ;                -- most famous
    NPCompoundAP    : NP -> AP -> AP ;          -- water-driven
    AdjAdjAP        : AP -> AP -> AP ;          -- dark blue
    NPAsAP          : NP -> AP ;                -- (old and) city (cats)
    AdvCompoundCN   : Adv -> CN -> CN ;         -- in-house doctor
    BareInfNP       : VP -> NP ;                -- wait-and-see (plan)
    PluralIndefArt  : Quant ;                   -- a (good five years)
    SlashBareV2S    : V2S -> S -> VPSlash ;     -- tell _ she sleeps
    SharedVPSlash   : VPSlash -> VPSlash ;      -- (read and) sign _, with one object for both

    -- A modifier that has left its head
    SplitAdjCN : AP -> CN -> Adv -> CN ;        -- bigger cat than the dog
    ExtraposS  : S -> Adv -> S ;                -- a book was written about her
}
