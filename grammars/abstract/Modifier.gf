-- Modifiers and complements that have another shape or place than the usual one.

abstract Modifier = Cat ** {
  fun
    AnalyticComparA : A -> AP ;                 -- more famous
    AnalyticOrd     : A -> Ord ;                -- most famous
    NPCompoundAP    : NP -> AP -> AP ;          -- water-driven
    AdvAsAdA        : Adv -> AdA ;              -- already (old)
    SlashBareV2S    : V2S -> S -> VPSlash ;     -- tell _ she sleeps

    -- A modifier that has left its head
    SplitAdjCN : AP -> CN -> Adv -> CN ;        -- bigger cat than the dog
    ExtraposS  : S -> Adv -> S ;                -- a book was written about her
}
