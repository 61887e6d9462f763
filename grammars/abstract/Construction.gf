-- Functions of the RGL for what the other modules can say too. ud2gf reads such phrases with those.

abstract Construction = Cat ** {
  cat
    N3 ;   -- distance (from) (to)
    QVP ;  -- buys what

  fun
    ComplN3      : N3 -> NP -> N2 ;         -- distance from Paris (to)
    distance_N3  : N3 ;
    CNIntNP      : CN -> Int -> NP ;        -- level 5
    PrepCN       : Prep -> CN -> Adv ;      -- at school
    ComplSlashIP : VPSlash -> IP -> QVP ;   -- buys what
    QuestQVP     : IP -> QVP -> QCl ;       -- who buys what
    has_age_VP   : Card -> VP ;             -- be ten years old
}
