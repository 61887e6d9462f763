abstract Question = Cat ** {
  fun
    UseQCl     : Temp -> Pol -> QCl -> QS ;  -- did she sleep
    AdvQS      : Adv -> QS -> QS ;           -- so did she sleep

    QuestCl    : Cl -> QCl ;                 -- does she sleep
    QuestVP    : IP -> VP -> QCl ;           -- who sleeps
    QuestSlash : IP -> ClSlash -> QCl ;      -- who does she see
    QuestIAdv  : IAdv -> Cl -> QCl ;         -- why does she sleep
    QuestIComp : IComp -> NP -> QCl ;        -- where is she

    IdetCN    : IDet -> CN -> IP ;           -- which five cats
    IdetIP    : IDet -> IP ;                 -- which five
    AdvIP     : IP -> Adv -> IP ;            -- who in Paris
    IdetQuant : IQuant -> Num -> IDet ;      -- which five
    PrepIP    : Prep -> IP -> IAdv ;         -- with who
    AdvIAdv   : IAdv -> Adv -> IAdv ;        -- where in Paris
    IAdvAdv   : Adv -> IAdv ;                -- how far
    CompIAdv  : IAdv -> IComp ;              -- where
    CompIP    : IP -> IComp ;                -- who
    ICompAP   : AP -> IComp ;                -- how old
}
