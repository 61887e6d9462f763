-- What `--wide` adds to a grammar on the RGL. Names and types are those of the built-in grammar,
-- and of the RGL's Extend and Symbol where these have the function. The files in wide/ say how a
-- language linearizes them.

abstract FallbackWide = Grammar, Fallback ** {
  cat
    Symb ;    -- %
    Part ;    -- (give) up
    Piece ;   -- (as) well
    VPS ;     -- has not seen us
    [Utt]{2} ; [QS]{2} ; [SC]{2} ; [Imp]{2} ; [VPS]{2} ; [VP]{2} ; [Comp]{2} ; [Card]{2} ;

  fun
    -- Words outside the lexicon
    StrV3 : String -> V3 ;      StrVQ : String -> VQ ;          StrVA : String -> VA ;
    StrV2V : String -> V2V ;    StrV2S : String -> V2S ;        StrV2A : String -> V2A ;
    StrAux : String -> VV ;     StrPluralN : String -> N ;      StrForeign : String -> PN ;
    StrAdV : String -> AdV ;    StrAdA : String -> AdA ;        StrAdN : String -> AdN ;
    StrPron : String -> Pron ;  StrQuant : String -> Quant ;    StrPredet : String -> Predet ;
    StrConj : String -> Conj ;  StrInterj : String -> Interj ;  StrPart : String -> Part ;
    StrIP : String -> IP ;      StrIAdv : String -> IAdv ;      StrRP : String -> RP ;
    MkSymb : String -> Symb ;   StrPiece : String -> Piece ;

    -- Compounds and names
    CompoundN    : N -> N -> N ;            -- apple tree
    CompoundCN   : NP -> CN -> CN ;         -- red wine industry
    CompoundPN   : PN -> PN -> PN ;         -- Paris University
    CompoundAP   : N -> A -> AP ;           -- ice cold
    CompoundCard : Card -> Card -> Card ;   -- 5 million
    FullPN       : PN -> PN -> PN ;         -- John Smith
    NumPN        : Card -> PN ;             -- 1984
    SymbPN       : Symb -> PN ;             -- %

    -- Nouns
    NameCN     : PN -> CN ;            -- (the old) Paris
    AdjAsCN    : AP -> CN ;            -- (the) young
    GerundCN   : VP -> CN ;            -- (the) singing
    PostAdjCN  : CN -> AP -> CN ;      -- cat sleeping here
    GenCN      : NP -> CN -> CN ;      -- (an old) children's book
    CardCN     : Card -> CN -> CN ;    -- (the last) five years
    LabelCN    : CN -> PN -> CN ;      -- room 5
    AdvCard    : Card -> Adv -> Card ; -- 5 to 10
    GenNP      : NP -> Quant ;         -- the king's
    ProDrop    : Pron -> Pron ;        -- (I) hope so
    ReflPronNP : Pron -> NP ;          -- ourselves
    PossPronNP : Pron -> NP ;          -- ours
    AdjAsNP    : AP -> NP ;            -- (from) bad (to worse)
    GerundNP   : VP -> NP ;            -- seeing us
    InSituNP   : IP -> NP ;            -- (she saw) what
    CNNumNP    : CN -> Card -> NP ;    -- level two
    PreAdvNP   : Adv -> NP -> NP ;     -- even the cat
    AdjNP      : NP -> AP -> NP ;      -- something black
    SentNP     : NP -> SC -> NP ;      -- something to eat
    ApposNP    : NP -> NP -> NP ;      -- John the king
    TitleNP    : NP -> NP -> NP ;      -- doctor John
    FloatNP    : NP -> Det -> NP ;     -- we all

    -- Adjectives and adverbs
    PreAdvAP        : Adv -> AP -> AP ;       -- five years old
    ObjAP           : AP -> NP -> AP ;        -- worth it
    PresPartAP      : VP -> AP ;              -- sleeping
    PastPartAP      : VPSlash -> AP ;         -- lost
    PastPartAgentAP : VPSlash -> NP -> AP ;   -- seen by us
    BareAdv      : NP -> Adv ;                -- every day
    PrepAdv      : Prep -> Adv -> Adv ;       -- from here
    StrandedAdv  : Prep -> Adv ;              -- (a house to live) in
    SubjSC       : Subj -> SC -> Adv ;        -- after seeing us
    GerundAdv    : VP -> Adv ;                -- seeing us
    PurposeVP    : VP -> Adv ;                -- to see us
    AbsoluteAdv  : SC -> Adv ;                -- whatever she says
    DepictiveAdv : AP -> Adv ;                -- (he left,) beaten
    AdAdV        : AdA -> AdV -> AdV ;        -- almost always
    AdAdA        : AdA -> AdA -> AdA ;        -- almost too
    AdvAdv       : Adv -> Adv -> Adv ;        -- far from the house
    PreAdvAdv    : Adv -> Adv -> Adv ;        -- five years ago
    RelAdv       : Adv -> RS -> Adv ;         -- here where she sleeps
    AdVAsAdv     : AdV -> Adv ;               -- (she sleeps) always
    AdvAsAdV     : Adv -> AdV ;               -- (she) already (sleeps)
    AdvAsAdA     : Adv -> AdA ;               -- already (old)

    -- Fixed expressions
    FixedAdv  : Adv -> Piece -> Adv ;     -- as well
    FixedAdA  : AdA -> Piece -> AdA ;     -- kind of
    FixedAdN  : AdN -> Piece -> AdN ;     -- more than
    FixedPrep : Prep -> Piece -> Prep ;   -- because of
    FixedSubj : Subj -> Piece -> Subj ;   -- so that
    FixedNP   : NP -> Piece -> NP ;       -- each other

    -- Verb phrases
    ComplBareVS      : VS -> S -> VP ;              -- say she sleeps
    ComplDirectVS    : VS -> Utt -> VP ;            -- say come here
    ElliptVP         : VV -> VP ;                   -- (yes we) can
    DativeVP         : VP -> NP -> VP ;             -- show us
    SentVP           : VP -> SC -> VP ;             -- find out that she sleeps
    ControlVP        : VP -> SC -> VP ;             -- keep us waiting
    PredicativeVP    : VP -> Comp -> VP ;           -- call it a day
    PassVPSlash      : VPSlash -> VP ;              -- be painted black
    PassAgentVPSlash : VPSlash -> NP -> VP ;        -- be seen by us
    ProgrVPSlash     : VPSlash -> VPSlash ;         -- be seeing _
    AnterVP          : VP -> VP ;                   -- (must) have slept
    NegVP            : VP -> VP ;                   -- (to) not sleep
    MidAdvVP         : Adv -> VP -> VP ;            -- (she will) in the night sleep
    PartVP           : VP -> Part -> VP ;           -- give it up
    CompS            : S -> Comp ;                  -- (the reason is) that she sleeps
    CompQS           : QS -> Comp ;                 -- (the question is) who sleeps
    CompVP           : Ant -> Pol -> VP -> Comp ;   -- (the rule is) to sleep
    CompSC           : SC -> Comp ;                 -- (it is) because she sleeps

    -- Clauses
    InvPredVP       : VP -> NP -> Cl ;             -- (here) comes the king
    ExtraposCl      : VP -> SC -> Cl ;             -- it is good to sleep
    UncontractedNeg : Pol ;                        -- does not sleep
    MkVPS           : Temp -> Pol -> VP -> VPS ;   -- hasn't slept
    PredVPS         : NP -> VPS -> S ;             -- she has eaten and sleeps
    VerblessS       : Comp -> S ;                  -- (if) ready
    VerblessPredS   : NP -> Comp -> S ;            -- (with) the door open
    InfPredS        : NP -> VP -> S ;              -- (for) us to sleep
    GerundPredS     : NP -> VP -> S ;              -- (with) us sleeping
    PostAdvS        : S -> Adv -> S ;              -- it is good to sleep today
    QuoteS          : Utt -> S -> S ;              -- come here she said
    AdvQS           : Adv -> QS -> QS ;            -- so did she sleep
    IAdvAdv         : Adv -> IAdv ;                -- how far
    ICompAP         : AP -> IComp ;                -- how old
    EmbedBareS      : S -> SC ;                    -- (glad) she sleeps
    EmbedBareVP     : VP -> SC ;                   -- (let us) sleep
    EmbedPresPart   : VP -> SC ;                   -- sleeping
    EmbedSubj       : Subj -> SC -> SC ;           -- whether to sleep
    AdvSC           : Adv -> SC -> SC ;            -- how to sleep
    RelVPS          : RP -> VPS -> RS ;            -- that has eaten and sleeps
    StrandRelSlash  : RP -> ClSlash -> RCl ;       -- that she sleeps in
    EmptyRelSlash   : ClSlash -> RCl ;             -- (the cat) she sees
    RelIAdv         : IAdv -> Cl -> RCl ;          -- where she sleeps
    ContactRelCl    : Cl -> RCl ;                  -- (the day) she sleeps

    -- Coordination
    ConjUtt  : Conj -> [Utt] -> Utt ;     -- good wine and she sings
    ConjQS   : Conj -> [QS] -> QS ;       -- who sleeps and who sings
    ConjSC   : Conj -> [SC] -> SC ;       -- to sleep or to sing
    ConjImp  : Conj -> [Imp] -> Imp ;     -- come and sing
    ConjVPS  : Conj -> [VPS] -> VPS ;     -- (she) has eaten and sleeps
    ConjVP   : Conj -> [VP] -> VP ;       -- (she will) eat and sleep
    ConjComp : Conj -> [Comp] -> Comp ;   -- (he is) old and a king
    ConjCard : Conj -> [Card] -> Card ;   -- two or three
    but_Conj : Conj ;
    NoConj   : Conj ;                     -- he came, he saw

    -- What stands beside a phrase
    RunOnUtt        : Utt -> Phr -> Utt ;      -- she sleeps he sings
    RunOnS          : S -> Phr -> S ;
    PrefaceUtt      : Phr -> Utt -> Utt ;      -- you know good wine
    ParentheticalNP : NP -> Phr -> NP ;        -- John (you know him)
    ItemUtt         : Utt -> Utt -> Utt ;      -- John Paris 555
    InterjUtt       : Interj -> Utt -> Utt ;   -- please come
    InterjS         : Interj -> S -> S ;
    InterjVP        : Interj -> VP -> VP ;
    PostInterjUtt   : Utt -> Interj -> Utt ;   -- come please
    VocUtt          : NP -> Utt -> Utt ;       -- John come here
    PostVocUtt      : Utt -> NP -> Utt ;       -- hello John
    ApposUtt        : Utt -> Utt -> Utt ;      -- one rule: sleep
    AdvUtt          : Adv -> Utt -> Utt ;      -- so please come
    ConnectS        : Conj -> S -> S ;         -- (he says) but she sleeps
    UttSC           : SC -> Utt ;              -- waiting for you
    UttPunct        : Punct -> Utt ;           -- ***

    -- Punctuation, after a phrase and before it
    fullStop_Punct, comma_Punct, colon_Punct, semicolon_Punct, questMark_Punct, exclMark_Punct,
    hyphen_Punct, dash_Punct, openParen_Punct, closeParen_Punct, openQuote_Punct,
    closeQuote_Punct : Punct ;
    PunctUtt : Utt -> Punct -> Utt ;            PrePunctUtt : Punct -> Utt -> Utt ;
    PunctS : S -> Punct -> S ;                  PrePunctS : Punct -> S -> S ;
    PunctQS : QS -> Punct -> QS ;               PrePunctQS : Punct -> QS -> QS ;
    PunctRS : RS -> Punct -> RS ;               PrePunctRS : Punct -> RS -> RS ;
    PunctSC : SC -> Punct -> SC ;               PrePunctSC : Punct -> SC -> SC ;
    PunctVP : VP -> Punct -> VP ;               PrePunctVP : Punct -> VP -> VP ;
    PunctNP : NP -> Punct -> NP ;               PrePunctNP : Punct -> NP -> NP ;
    PunctCN : CN -> Punct -> CN ;               PrePunctCN : Punct -> CN -> CN ;
    PunctPN : PN -> Punct -> PN ;               PrePunctPN : Punct -> PN -> PN ;
    PunctAP : AP -> Punct -> AP ;               PrePunctAP : Punct -> AP -> AP ;
    PunctAdv : Adv -> Punct -> Adv ;            PrePunctAdv : Punct -> Adv -> Adv ;
    PunctCard : Card -> Punct -> Card ;         PrePunctCard : Punct -> Card -> Card ;
    PunctInterj : Interj -> Punct -> Interj ;   PrePunctPhr : Punct -> Phr -> Phr ;
    PrePunctConj : Punct -> Conj -> Conj ;

    -- Backups
    BackupS   : S -> Backups -> S ;
    BackupAP  : AP -> Backups -> AP ;
    BackupAdv : Adv -> Backups -> Adv ;
    SBackup   : S -> Backup ;
    SCBackup  : SC -> Backup ;
}
