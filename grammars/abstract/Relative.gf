abstract Relative = Cat ** {
  fun
    UseRCl : Temp -> Pol -> RCl -> RS ;      -- that didn't sleep
    RelVPS : RP -> VPS -> RS ;               -- that has eaten and sleeps

    RelVP          : RP -> VP -> RCl ;       -- that sleeps
    RelSlash       : RP -> ClSlash -> RCl ;  -- that she sees, in which she sleeps
    StrandRelSlash : RP -> ClSlash -> RCl ;  -- that she sleeps in
    EmptyRelSlash  : ClSlash -> RCl ;        -- (the cat) she sees
    RelIAdv        : IAdv -> Cl -> RCl ;     -- where she sleeps
    ContactRelCl   : Cl -> RCl ;             -- (the day) she sleeps

    IdRP  : RP ;                             -- that
    GenRP : Num -> CN -> RP ;                -- whose cat
    FunRP : Prep -> NP -> RP -> RP ;         -- the door of which
}
