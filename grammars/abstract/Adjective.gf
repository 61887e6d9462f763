abstract Adjective = Cat ** {
  fun
    PositA     : A -> AP ;                 -- warm
    UseComparA : A -> AP ;                 -- warmer
    ComparA    : A -> NP -> AP ;           -- warmer than the house
    AdjOrd     : Ord -> AP ;               -- warmest
    UseA2      : A2 -> AP ;                -- married
    ComplA2    : A2 -> NP -> AP ;          -- married to her
    CAdvAP     : CAdv -> AP -> NP -> AP ;  -- as warm as the house

    AdAP       : AdA -> AP -> AP ;         -- very warm
    AdvAP      : AP -> Adv -> AP ;         -- warm in the night
    PreAdvAP   : Adv -> AP -> AP ;         -- five years old
    SentAP     : AP -> SC -> AP ;          -- ready to sleep
    ObjAP      : AP -> NP -> AP ;          -- worth it
    CompoundAP : N -> A -> AP ;            -- ice cold

    PresPartAP      : VP -> AP ;             -- sleeping
    PerfPartAP      : VP -> AP ;             -- fallen
    PastPartAP      : VPSlash -> AP ;        -- lost
    PastPartAgentAP : VPSlash -> NP -> AP ;  -- seen by us
}
