abstract Verb = Cat ** {
  fun
    -- Complements
    UseV          : V -> VP ;                 -- sleep
    ComplSlash    : VPSlash -> NP -> VP ;     -- see us
    ReflVP        : VPSlash -> VP ;           -- see ourselves
    ComplVV       : VV -> VP -> VP ;          -- want to sleep, can sleep
    ComplVS       : VS -> S -> VP ;           -- say that she sleeps
    ComplBareVS   : VS -> S -> VP ;           -- say she sleeps
    ComplDirectVS : VS -> Utt -> VP ;         -- say come here
    ComplVQ       : VQ -> QS -> VP ;          -- wonder who sleeps
    ComplVA       : VA -> AP -> VP ;          -- become black
    ElliptVP      : VV -> VP ;                -- (yes we) can

    -- Verb phrases that lack an object. Of a V3, the second argument is the thing given and
    -- the third the one who gets it.
    SlashV2a    : V2 -> VPSlash ;             -- see _
    Slash2V3    : V3 -> NP -> VPSlash ;       -- give _ the book
    Slash3V3    : V3 -> NP -> VPSlash ;       -- give us _
    SlashV2V    : V2V -> VP -> VPSlash ;      -- beg _ to sleep
    SlashV2S    : V2S -> S -> VPSlash ;       -- answer _ that she sleeps
    SlashV2Q    : V2Q -> QS -> VPSlash ;      -- ask _ who sleeps
    SlashV2A    : V2A -> AP -> VPSlash ;      -- paint _ black
    SlashVV     : VV -> VPSlash -> VPSlash ;  -- want to see _
    VPSlashPrep : VP -> Prep -> VPSlash ;     -- sleep in _

    -- Complements beyond the verb's own valency
    DativeVP      : VP -> NP -> VP ;          -- sing us (a song), show us
    SentVP        : VP -> SC -> VP ;          -- find out that she sleeps
    ControlVP     : VP -> SC -> VP ;          -- keep us waiting
    PredicativeVP : VP -> Comp -> VP ;        -- call it a day

    -- Voice and aspect
    PassV2           : V2 -> VP ;             -- be seen
    PassVPSlash      : VPSlash -> VP ;        -- be painted black
    PassAgentVPSlash : VPSlash -> NP -> VP ;  -- be seen by us
    GetPassVPSlash   : VPSlash -> VP ;        -- get painted black; Swedish bli
    MiddleVP         : VP -> VP ;             -- behave oneself; Polish się
    ProgrVP          : VP -> VP ;             -- be sleeping
    ProgrVPSlash     : VPSlash -> VPSlash ;   -- be seeing _
    AnterVP          : VP -> VP ;             -- (must) have slept
    NegVP            : VP -> VP ;             -- (to) not sleep

    -- The copula
    UseComp   : Comp -> VP ;                  -- be black
    CompAP    : AP -> Comp ;                  -- black
    CompNP    : NP -> Comp ;                  -- the king
    CompCN    : CN -> Comp ;                  -- a king
    CompAdv   : Adv -> Comp ;                 -- here
    CompS     : S -> Comp ;                   -- (the reason is) that she sleeps
    CompQS    : QS -> Comp ;                  -- (the question is) who sleeps
    CompVP    : Ant -> Pol -> VP -> Comp ;    -- (the rule is) to sleep
    CompSC    : SC -> Comp ;                  -- (it is) because she sleeps

    -- Modifiers
    AdvVP       : VP -> Adv -> VP ;             -- sleep here
    ExtAdvVP    : VP -> Adv -> VP ;             -- sleep, if she sleeps
    AdVVP       : AdV -> VP -> VP ;             -- always sleep
    MidAdvVP    : Adv -> VP -> VP ;             -- (she will) in the night sleep
    AdvVPSlash  : VPSlash -> Adv -> VPSlash ;   -- see _ here
    AdVVPSlash  : AdV -> VPSlash -> VPSlash ;   -- always see _
    InnerAdvVPSlash : VPSlash -> Adv -> VPSlash ;  -- see here _, before a long object
    PartVP      : VP -> Part -> VP ;            -- give it up
    PartVPSlash : VPSlash -> Part -> VPSlash ;  -- give up _
}
