-- Agreement and definiteness that the tree does not determine. Only Swedish shows them.

abstract Agreement = Cat ** {
  fun
    -- An adjective agrees by sense, or with something that is left unsaid
    CommonAP    : AP -> AP ;      -- (sin) egen (bil)
    NeuterAP    : AP -> AP ;      -- (fisk är) gott
    PluralAP    : AP -> AP ;      -- (att vara) glada
    DefiniteAP  : AP -> AP ;      -- hela (Sverige)
    MasculineAP : A -> AP ;       -- (den) unge (kungen)

    -- Gender without a noun
    AdjAsNeuterCN : AP -> CN ;    -- (det) gamla
    DetAsCommonNP : Det -> NP ;   -- denna

    -- An adjective's neuter as a modifier
    PositAdAAdj : A -> AdA ;      -- extremely (warm)
    PositAdVAdj : A -> AdV ;      -- constantly (sleeps)

    DeterminativeArt : Quant ;    -- de (hus som brann), with no ending on the noun
}
