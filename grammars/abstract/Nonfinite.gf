-- The infinitives and participles that Finnish has in the place of clauses. The other languages
-- have a subjunction, or none, with their gerund.

abstract Nonfinite = Cat ** {
  cat Converb ;

  fun
    while_Converb : Converb ;                       -- nukkuessa
    after_Converb : Converb ;                       -- nukuttua
    manner_Converb : Converb ;                      -- nukkuen
    purpose_Converb : Converb ;                     -- nukkuakseen
    in_Converb : Converb ;                          -- nukkumassa
    from_Converb : Converb ;                        -- nukkumasta
    into_Converb : Converb ;                        -- nukkumaan
    by_Converb : Converb ;                          -- nukkumalla
    without_Converb : Converb ;                     -- nukkumatta
    whilePassive_Converb : Converb ;                -- nukuttaessa
    reported_Converb : Converb ;                    -- (sanoo) nukkuvan
    reportedPast_Converb : Converb ;                -- (sanoo) nukkuneen

    ConverbSC     : Converb -> VP -> SC ;           -- nukkuessa
    OwnConverbSC  : Converb -> Pron -> VP -> SC ;   -- nukkuessani
    SubjConverbSC : Converb -> NP -> VP -> SC ;     -- kissan nukkuessa
    UnderwayVP    : VP -> VP ;                      -- on nukkumassa
    OwnPartAP     : Pron -> VPSlash -> AP ;         -- ostamani
}
