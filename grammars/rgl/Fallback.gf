-- What ud2gf needs of an RGL grammar for running text: words outside the lexicon, punctuation, and
-- backups for the words that no function accounts for. Add it to a grammar:
--
--   abstract Wide = Lang, Fallback ** {flags startcat = Phr ;}
--   concrete WideEng of Wide = LangEng, FallbackEng ;

abstract Fallback = Cat ** {
  cat Punct ; Backup ; Backups ;

  fun
    -- The string is one word's lemma. FallbackI has these for every language,
    StrPN    : String -> PN ;
    StrAdv   : String -> Adv ;
    StrCard  : String -> Card ;
    StrSubj  : String -> Subj ;
    StrPunct : String -> Punct ;
    -- and these need a language's own types.
    StrN     : String -> N ;
    StrA     : String -> A ;
    StrV     : String -> V ;
    StrV2    : String -> V2 ;
    StrVS    : String -> VS ;
    StrVV    : String -> VV ;
    StrPrep  : String -> Prep ;

    PunctPhr : Phr -> Punct -> Phr ;      -- she sleeps.

    NilBackup  : Backups ;
    ConsBackup : Backup -> Backups -> Backups ;

    BackupPhr : Phr -> Backups -> Phr ;   -- come [ here ]
    BackupVP  : VP -> Backups -> VP ;
    BackupNP  : NP -> Backups -> NP ;
    BackupCN  : CN -> Backups -> CN ;

    PhrBackup   : Phr -> Backup ;         -- [ here ]
    NPBackup    : NP -> Backup ;
    APBackup    : AP -> Backup ;
    AdvBackup   : Adv -> Backup ;
    PunctBackup : Punct -> Backup ;
}
