-- What stands beside a phrase without being its argument or modifier.

abstract Discourse = Cat ** {
  fun
    -- Parataxis: sentences side by side, and parentheticals
    RunOnUtt        : Utt -> Phr -> Utt ;     -- she sleeps he sings
    RunOnS          : S -> Phr -> S ;         -- (he says) she sleeps he sings
    PrefaceUtt      : Phr -> Utt -> Utt ;     -- you know good wine
    PrefaceS        : Phr -> S -> S ;         -- you know she sleeps
    ParentheticalNP : NP -> Phr -> NP ;       -- John (you know him)
    ParentheticalAP : AP -> Phr -> AP ;       -- cold (I think)
    ParentheticalVP : VP -> Phr -> VP ;       -- sleep (I hope) here

    -- Items of an address, a signature or a table
    ItemUtt : Utt -> Utt -> Utt ;             -- John Paris 555
    ItemNP  : NP -> NP -> NP ;                -- (write to) John Paris

    -- Interjections
    InterjUtt     : Interj -> Utt -> Utt ;    -- please come
    PostInterjUtt : Utt -> Interj -> Utt ;    -- come please
    InterjS       : Interj -> S -> S ;        -- alas she sleeps
    PostInterjS   : S -> Interj -> S ;        -- she sleeps alas
    InterjVP      : Interj -> VP -> VP ;      -- (could you) please come
    InterjNP      : Interj -> NP -> NP ;      -- well five

    -- Vocatives and dislocations
    VocUtt     : NP -> Utt -> Utt ;           -- John come here
    PostVocUtt : Utt -> NP -> Utt ;           -- hello John
    DislocS    : NP -> S -> S ;               -- the cat it sleeps
    ApposUtt   : Utt -> Utt -> Utt ;          -- one rule: sleep

    -- An adverbial that comments on a whole utterance
    AdvUtt : Adv -> Utt -> Utt ;              -- so please come

    -- A conjunction that ties a sentence to what was said before
    ConnectS : Conj -> S -> S ;               -- (he says) but she sleeps
}
