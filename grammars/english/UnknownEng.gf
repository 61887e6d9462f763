-- A literal cannot be inspected, so endings are bound to it as they are: "company" gives
-- "companys". gfud inflects it by the paradigms of GuessEng and Figures instead.

concrete UnknownEng of Unknown = CatEng ** open Prelude, ResEng, GuessEng, Figures in {
  lin
    StrN w = {
      s = table {Sg => w.s ; Pl => ending w "s"} ;
      gen = table {Sg => clitic ; Pl => BIND ++ "'"} ;
      g = Neutr
      } ;
    StrPluralN w = invariant w.s Neutr ;
    StrPN w = {s = table {Sg => w.s ; Pl => ending w "s"} ; g = Neutr} ;
    StrForeign w = {s = \\_ => w.s ; g = Neutr} ;
    StrA w = {
      s = table {Posit => w.s ; Compar => ending w "er" ; Superl => ending w "est"} ;
      adv = ending w "ly" ;
      inflects = True
      } ;

    StrV w = verb w ** {am, were = [] ; isBe = False} ;
    StrVS, StrVQ, StrVA = verb ;
    StrV2, StrV2S, StrV2A = \w -> verb w ** {c2 = []} ;
    StrV3 w = verb w ** {c3 = [] ; double = True} ;
    StrV2V w = verb w ** {withTo = True} ;
    StrVV w = {s = (verb w).s ; fin = \\_, _, _ => [] ; isAux = False ; withTo = True} ;
    StrAux w =
      {s = \\_ => w.s ; fin = \\p, _, _ => unreduced p w.s w.s ; isAux = True ; withTo = False} ;

    StrAdv, StrAdV, StrAdA, StrAdN, StrInterj, MkSymb, StrPredet, StrSubj, StrPart, StrPiece,
    StrPunct, StrIAdv, StrRP = \w -> ss w.s ;
    StrCard w = {s = w.s ; n = Pl} ;
    StrPron w = {s = \\_ => w.s ; poss = w.s ; own = w.s ; self = w.s ; a = neutral} ;
    StrQuant w = {s, sp = \\_, _ => w.s} ;
    StrPrep w = {s = w.s ; post = []} ;
    StrPostp w = {s = [] ; post = w.s} ;
    StrConj w = {s = w.s ; first = [] ; n = Pl} ;
    StrIP w = {s = w.s ; n = Sg} ;

  oper
    ending : SS -> Str -> Str = \w, suffix -> w.s ++ BIND ++ suffix ;

    verb : SS -> Verb = \w -> {
      s = table {
        Inf | Pres => w.s ;
        PresSg3 => ending w "s" ;
        Past | PastPart => ending w "ed" ;
        PresPart => ending w "ing"
        } ;
      p = []
      } ;
}
