-- What English does with its finite auxiliary. The other languages have their plain forms.

abstract Auxiliary = Cat ** {
  fun
    ContractedPos : Pol ;                       -- she's sleeping, we'll sleep
    ContractedNeg : Pol ;                       -- she's not sleeping

    EmphaticVP    : VP -> VP ;                  -- does sleep
    SubjunctiveVP : VP -> VP ;                  -- (that she) sleep, (if she) were old
    BeToVP        : VP -> VP ;                  -- be to sleep

    InvertedS   : Temp -> Pol -> Cl -> S ;      -- (never) has she slept
    InvCondAdv  : Temp -> Pol -> Cl -> Adv ;    -- had she slept: if she had slept
    EarlyAdvVPS : Adv -> VPS -> VPS ;           -- (she) really has slept
}
