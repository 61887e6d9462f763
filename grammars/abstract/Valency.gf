-- A word used in a category that it has no entry for. It inflects and translates as its entry
-- does, and takes its complements as a word outside the lexicon would.

abstract Valency = Cat ** {
  fun
    -- The verb alone, without the preposition or case that its entry governs
    V2AsV  : V2 -> V ;     -- (they) build
    V3AsV  : V3 -> V ;     -- (it) shows
    VVAsV  : VV -> V ;     -- (she) tries
    VSAsV  : VS -> V ;     -- (we) hope
    VQAsV  : VQ -> V ;     -- (I) wonder
    VAAsV  : VA -> V ;     -- (it) seems
    V2VAsV : V2V -> V ;    -- (he) begs
    V2SAsV : V2S -> V ;    -- (she) answers
    V2QAsV : V2Q -> V ;    -- (she) asks
    V2AAsV : V2A -> V ;    -- (he) paints

    -- The verb with plain complements. Any other change goes by way of V: VAsVS (V2AsV read_V2).
    VAsV2  : V -> V2 ;     -- walk (the dog)
    VAsV3  : V -> V3 ;     -- sing (us a song)
    VAsVV  : V -> VV ;     -- wait (to sleep)
    VAsVS  : V -> VS ;     -- write (that she sleeps)
    VAsVQ  : V -> VQ ;     -- say (who sleeps)
    VAsVA  : V -> VA ;     -- die (young)
    VAsV2V : V -> V2V ;    -- know (her to sleep)
    VAsV2S : V -> V2S ;    -- write (us that she sleeps)
    VAsV2Q : V -> V2Q ;    -- write (us who sleeps)
    VAsV2A : V -> V2A ;    -- think (it good)

    -- Adverbs, by way of Adv
    AdVAsAdv : AdV -> Adv ;  -- (she sleeps) often
    AdAAsAdv : AdA -> Adv ;  -- (she sleeps) too
    AdvAsAdV : Adv -> AdV ;  -- (she) already (sleeps)
    AdvAsAdA : Adv -> AdA ;  -- already (old)
    AdvAsAdN : Adv -> AdN ;  -- already (five)
}
