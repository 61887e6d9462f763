-- GF cannot inspect a literal, so here it gets the commonest gender and endings. gfud inflects it
-- by configs/paradigms/Swe.labels instead.

concrete UnknownSwe of Unknown = CatSwe ** open Prelude, ResSwe in {
  lin
    StrN, StrPluralN = \w -> gendered Utr (\\n, sp, c => ending w (case <n, sp> of {
      <Sg, Indef> => "" ; <Sg, Def> => "en" ; <Pl, Indef> => "er" ; <Pl, Def> => "erna"
      } + case c of {Nom => "" ; Gen => "s"})) w.s ;
    StrPN, StrForeign = \w -> {s = cliticized w.s ; g = Utr} ;
    StrA w = {
      s = \\grade => ending w (case grade of {
        Posit (Strong (GSg Utr)) => "" ; Posit (Strong (GSg Neutr)) => "t" ; Posit _ => "a" ;
        Compar => "are" ; Superl Indef => "ast" ; Superl Def => "aste" ; Masculine => "e"
        }) ;
      adv = ending w "t" ;
      inflects = True
      } ;

    StrV, StrVS, StrVQ, StrVA = verb ;
    StrV2, StrV2S, StrV2A = \w -> verb w ** {c2 = [] ; gap = Direct} ;
    StrV3 w = verb w ** {c3 = [] ; double = True} ;
    StrVV, StrV2V = \w -> verb w ** {link = Marked} ;
    StrAux w = {s = \\_ => w.s ; p = [] ; link = Auxiliary} ;

    StrAdv, StrAdV, StrAdA, StrAdN, StrInterj, MkSymb, StrSubj, StrPart, StrPiece, StrPunct,
    StrIAdv = \w -> ss w.s ;
    StrCard w = {s = \\_ => w.s ; n = Pl} ;
    StrPron w = mkNP w.s common ;
    StrQuant w = {s = \\_, _ => w.s ; d = Indefinite} ;
    StrPredet w = {s = \\_ => w.s} ;
    StrPrep w = {s = w.s ; post = []} ;
    StrPostp w = {s = [] ; post = w.s} ;
    StrConj w = {s = w.s ; first = [] ; n = Pl} ;
    StrIP w = {s = w.s ; gn = GSg Utr} ;
    StrRP w = {s = \\_ => w.s ; strands = False} ;

  oper
    ending : SS -> Str -> Str = \w, suffix -> case suffix of {"" => w.s ; _ => glue w.s suffix} ;

    -- The first conjugation: tala, talar, talade, talat
    verb : SS -> Verb = \w -> {
      s = \\f => ending w (case f of {
        VF Inf Act | Imper => "" ; VF Pres Act => "r" ; VF (Inf | Pres) Pass => "s" ;
        VF Past Act => "de" ; VF Past Pass => "des" ; VF Sup Act => "t" ; VF Sup Pass => "ts" ;
        PresPart => "nde" ;
        PastPart (Strong (GSg Utr)) => "d" ; PastPart (Strong (GSg Neutr)) => "t" ;
        PastPart _ => "de"
        }) ;
      p = []
      } ;
}
