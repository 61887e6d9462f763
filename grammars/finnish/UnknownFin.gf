-- GF cannot inspect a literal, so here a noun gets the endings of "talo", and a verb stays in its
-- infinitive. With the grammar in source, gfud calls the paradigms instead.

concrete UnknownFin of Unknown = CatFin ** open Prelude, (P = Predef), ResFin, DeclensionFin in {
  lin
    StrN, StrPluralN = \w -> {
      s = table {
        Free => bound w ;
        Third => \\n, c => suffixed w (P.drop 4 (ownedByThird talo n c)) ;
        Owned => \\n, c => suffixed w (P.drop 4 (ownedStem talo n c))
        } ;
      lemma, stem = w.s ;
      a = "a"
      } ;
    StrPN w = {s = bound w ; lemma = w.s} ;
    StrForeign w = {s = \\_, _ => w.s ; lemma = w.s} ;
    StrA w = {
      s = table {
        Posit => bound w ;
        Compar => endings w (comparative talo) ;
        Superl => endings w (superlative talo)
        } ;
      lemma = w.s ;
      adv = glue w.s "sti"
      } ;

    StrV, StrVS, StrVQ = uninflected ;
    StrVA w = uninflected w ** {c = Tra} ;
    StrV2 w = uninflected w ** {c2 = bareCase Direct ; subj = Nominative} ;
    StrV2A w = uninflected w ** {c2 = bareCase Direct} ;
    StrV2S w = uninflected w ** {c2 = bareCase (Governs All)} ;
    StrV3 w = uninflected w ** {c2 = bareCase Direct ; c3 = bareCase (Governs All)} ;
    StrV2V w = uninflected w ** {c2 = bareCase Direct ; inf = Illative} ;
    StrVV, StrAux = \w -> uninflected w ** {subj = Nominative ; inf = First} ;

    StrAdA, StrAdN, StrInterj, MkSymb, StrSubj, StrPart, StrPiece, StrPunct, StrIAdv =
      \w -> ss w.s ;
    StrAdv w = adverb w.s ;
    StrAdV w = {s = w.s ; isNeg = False} ;
    StrCard w = {s = \\_ => w.s ; isOne = False} ;
    StrPron w = {
      s, self = pronominal w ; lemma = w.s ; poss = bound w ! Sg ! Gen ; a = Sg3 ; owner = Unowned
      } ;
    StrQuant w = {s = bound w ; owner = Unowned ; isDef = True ; isNeg = False} ;
    StrPredet w = {s = \\_, _ => w.s} ;
    StrPrep w = {s = w.s ; post = [] ; c = Governs Par} ;
    StrPostp w = {s = [] ; post = w.s ; c = Governs Gen} ;
    StrConj w = {s = w.s ; first = [] ; n = Pl} ;
    StrIP w = {s = pronominal w ; n = Sg} ;
    StrRP w = {s = \\_ => pronominal w} ;

  oper
    talo : Stems = stems1 "talo" ;

    suffixed : SS -> Str -> Str = \w, suffix -> case suffix of {
      "" => w.s ;
      "on" => glue (glue w.s "o") "n" ;  -- a token "on" would pass for the verb
      _ => glue w.s suffix
      } ;
    endings : SS -> Stems -> Declension = \w, model ->
      \\n, c => suffixed w (P.drop 4 (caseForm model n c)) ;
    bound : SS -> Declension = \w -> endings w talo ;
    pronominal : SS -> NPForm => Str = \w -> (nounPhrase One (bound w ! Sg)).s ;

    uninflected : SS -> Verb = \w -> {
      s = table {
        Stem (PresAct | PresPass) => glue w.s "v" ;
        Stem Agent => glue w.s "m" ;
        _ => w.s
        } ;
      a = "a" ; ko = "ko" ; lemma = w.s ; p = []
      } ;
}
