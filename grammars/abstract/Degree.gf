-- The comparative and superlative of adverbs. The positive is an ordinary Adv, AdV or AdA.

abstract Degree = Cat ** {
  cat GAdv ;  -- a gradable adverb: soon, sooner, soonest

  fun
    ComparAdv, SuperlAdv : GAdv -> Adv ;  -- (come) sooner, (sleep) best
    ComparAdV, SuperlAdV : GAdv -> AdV ;  -- later (said), most often (sleeps)
    ComparAdA, SuperlAdA : GAdv -> AdA ;  -- less (warm), best (known)

    AdjGAdv : A -> GAdv ;                 -- (more) warmly
    StrGAdv : String -> GAdv ;            -- the string is the positive

    much_GAdv, little_GAdv, well_GAdv, badly_GAdv, soon_GAdv, early_GAdv, late_GAdv, long_GAdv,
    often_GAdv, far_GAdv, close_GAdv, fast_GAdv, hard_GAdv, high_GAdv, gladly_GAdv : GAdv ;
}
