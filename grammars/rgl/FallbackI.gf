-- Fallback in any language, from the RGL's API alone. A language needs just
--
--   concrete FallbackIta of Fallback = CatIta ** FallbackI with
--     (Syntax = SyntaxIta), (Symbol = SymbolIta) ;
--
-- and may add the open classes, as FallbackEng does. Without them ud2gf writes ? for such words.

incomplete concrete FallbackI of Fallback = Cat ** open Syntax, Symbol in {
  lincat Punct, Backup, Backups = {s : Str} ;

  lin
    StrPN word = SymbPN (MkSymb word) ;
    StrCard word = SymbNum (MkSymb word) ;
    StrAdv word = adverb word.s ;
    StrSubj word = because_Subj ** {s = word.s} ;
    StrPunct mark = mark ;

    PunctPhr phrase mark = phrase ** {s = phrase.s ++ mark.s} ;

    NilBackup = {s = []} ;
    ConsBackup first rest = {s = "[" ++ first.s ++ "]" ++ rest.s} ;

    BackupPhr phrase backups = phrase ** {s = phrase.s ++ backups.s} ;
    BackupVP vp backups = mkVP vp (adverb backups.s) ;
    BackupNP np backups = mkNP np (adverb backups.s) ;
    BackupCN cn backups = mkCN cn (adverb backups.s) ;

    PhrBackup phrase = {s = phrase.s} ;
    NPBackup np = {s = (mkUtt np).s} ;
    APBackup ap = {s = (mkUtt ap).s} ;
    AdvBackup adv = {s = (mkUtt adv).s} ;
    PunctBackup mark = mark ;

  -- The API makes no adverb of a string, so one that it has lends its other fields.
  oper adverb : Str -> Adv = \text -> here_Adv ** {s = text} ;
}
