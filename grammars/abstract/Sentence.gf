abstract Sentence = Cat ** {
  fun
    -- Clauses
    PredVP     : NP -> VP -> Cl ;        -- she sleeps
    PredSCVP   : SC -> VP -> Cl ;        -- that she sleeps is good
    InvPredVP  : VP -> NP -> Cl ;        -- (here) comes the king
    ImpersCl   : VP -> Cl ;              -- it rains
    GenericCl  : VP -> Cl ;              -- one sleeps; the Finnish passive
    ExtraposCl : VP -> SC -> Cl ;        -- it is good to sleep
    ExistNP    : NP -> Cl ;              -- there is a cat
    ExistNPAdv : NP -> Adv -> Cl ;       -- there is a cat here
    PresentCl  : VP -> NP -> Cl ;        -- there comes a day
    CleftNP    : NP -> RS -> Cl ;        -- it is John that sleeps
    CleftAdv   : Adv -> S -> Cl ;        -- it is here that she sleeps

    -- Clauses that lack an object
    SlashVP   : NP -> VPSlash -> ClSlash ;       -- she sees _
    AdvSlash  : ClSlash -> Adv -> ClSlash ;      -- she sees _ today
    SlashPrep : Cl -> Prep -> ClSlash ;          -- she sleeps in _
    SlashVS   : NP -> VS -> SSlash -> ClSlash ;  -- he says she sees _

    -- Tense and polarity
    UseCl    : Temp -> Pol -> Cl -> S ;            -- she hasn't slept
    UseSlash : Temp -> Pol -> ClSlash -> SSlash ;  -- she hasn't seen _
    MkVPS    : Temp -> Pol -> VP -> VPS ;          -- hasn't slept
    PredVPS  : NP -> VPS -> S ;                    -- she has eaten and sleeps
    TTAnt    : Tense -> Ant -> Temp ;
    TPres, TPast, TFut, TCond : Tense ;            -- sleeps, slept, will sleep, would sleep
    ASimul, AAnter : Ant ;                         -- sleeps, has slept
    PPos, PNeg, UncontractedNeg : Pol ;            -- sleeps, doesn't sleep, does not sleep

    -- Sentences without a finite verb
    VerblessS     : Comp -> S ;          -- (if) ready
    VerblessPredS : NP -> Comp -> S ;    -- (with) the door open
    InfPredS      : NP -> VP -> S ;      -- (for) us to sleep
    GerundPredS   : NP -> VP -> S ;      -- (with) us sleeping

    -- Fronting and modifiers
    AdvS     : Adv -> S -> S ;           -- today she sleeps
    ExtAdvS  : Adv -> S -> S ;           -- today, she sleeps
    PostAdvS : S -> Adv -> S ;           -- it is good to sleep today
    SSubjS   : S -> Subj -> S -> S ;     -- she sleeps, because he sings
    RelS     : S -> RS -> S ;            -- she sleeps, which is good
    TopicS   : NP -> SSlash -> S ;       -- this cat she sees
    QuoteS   : Utt -> S -> S ;           -- come here she said

    -- Imperatives
    ImpVP  : VP -> Imp ;                 -- sleep
    AdvImp : Adv -> Imp -> Imp ;         -- now sleep

    -- Embedded clauses
    EmbedS        : S -> SC ;            -- that she sleeps
    EmbedBareS    : S -> SC ;            -- (glad) she sleeps
    EmbedQS       : QS -> SC ;           -- who sleeps
    EmbedVP       : VP -> SC ;           -- to sleep
    EmbedBareVP   : VP -> SC ;           -- (let us) sleep
    EmbedPresPart : VP -> SC ;           -- sleeping
    EmbedSubj     : Subj -> SC -> SC ;   -- whether to sleep
    AdvSC         : Adv -> SC -> SC ;    -- how to sleep
}
