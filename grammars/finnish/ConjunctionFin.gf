-- A list is two strings, or two tables: what precedes the conjunction and what follows it.

concrete ConjunctionFin of Conjunction = CatFin ** open Prelude, ResFin in {
  lincat
    [Utt], [S], [QS], [Adv], [AdV], [IAdv], [Subj], [Conj] = Halves ;
    [Prep] = Halves ** {c : Government} ;
    [Quant] = {init, last : Declension} ;
    [SC] = Halves ** {sep : Str} ;
    [RS] = {init, last : Antecedent => Str} ;
    [Card] = {init, last : Case => Str} ;
    [NP] = {init, last : NPForm => Str ; a : Agr} ;
    [VPS] = {init, last : Agr => Str ; subj : Subject} ;
    [Imp] = {init, last : Polarity => Number => Str} ;
    [Comp] = {init, last, initResult, lastResult : Number => Str} ;
    [CN] = {init, last : Owner => Declension} ;
    [AP] = {init, last : Position => Declension} ;
    -- The earlier verb phrases whole, and the last one in its parts
    [VP] = VerbPhrases ;

  lin
    BaseUtt, BaseS, BaseQS, BaseAdv, BaseAdV = \x, y -> {init = x.s ; last = y.s} ;
    ConsUtt, ConsS, ConsQS, ConsAdv, ConsAdV = \x, xs ->
      {init = listed x.s xs.init ; last = xs.last} ;
    ConjUtt, ConjS, ConjQS = \conj, xs -> ss (joined conj xs.init xs.last) ;
    ConjAdv conj xs = adverb (joined conj xs.init xs.last) ;
    ConjAdV conj xs = {s = joined conj xs.init xs.last ; isNeg = False} ;

    BaseIAdv, BaseSubj, BaseConj, BaseQuant = \x, y -> {init = x.s ; last = y.s} ;
    ConsIAdv, ConsSubj, ConsConj = \x, xs -> {init = listed x.s xs.init ; last = xs.last} ;
    ConjIAdv, ConjSubj = \conj, xs -> ss (joined conj xs.init xs.last) ;
    ConjConj conj xs = {s = joined conj xs.init xs.last ; first = [] ; n = Pl} ;
    ConsQuant x xs = {init = \\n, c => listed (x.s ! n ! c) (xs.init ! n ! c) ; last = xs.last} ;
    ConjQuant conj xs = {
      s = \\n, c => joined conj (xs.init ! n ! c) (xs.last ! n ! c) ;
      owner = Unowned ; isDef = True ; isNeg = False
      } ;

    -- All follow the noun, which takes the case of the first: talon edessä ja takana.
    BasePrep x y = {init = x.s ++ x.post ; last = y.s ++ y.post ; c = x.c} ;
    ConsPrep x xs = {init = listed (x.s ++ x.post) xs.init ; last = xs.last ; c = x.c} ;
    ConjPrep conj xs = {s = [] ; post = joined conj xs.init xs.last ; c = xs.c} ;

    BaseSC x y = {init = x.s ; last = y.s ; sep = x.sep} ;
    ConsSC x xs = {init = listed x.s xs.init ; last = xs.last ; sep = x.sep} ;
    ConjSC conj xs = {s = joined conj xs.init xs.last ; sep = xs.sep} ;

    BaseRS, BaseCard, BaseImp, BaseCN, BaseAP = \x, y -> {init = x.s ; last = y.s} ;
    ConsRS x xs = {init = \\h => listed (x.s ! h) (xs.init ! h) ; last = xs.last} ;
    ConjRS conj xs = {s = \\h => joined conj (xs.init ! h) (xs.last ! h)} ;
    ConsCard x xs = {init = \\c => listed (x.s ! c) (xs.init ! c) ; last = xs.last} ;
    ConjCard conj xs = {s = \\c => joined conj (xs.init ! c) (xs.last ! c) ; isOne = False} ;
    ConsImp x xs = {init = \\p, n => listed (x.s ! p ! n) (xs.init ! p ! n) ; last = xs.last} ;
    ConjImp conj xs = {s = \\p, n => joined conj (xs.init ! p ! n) (xs.last ! p ! n)} ;
    ConsCN, ConsAP = \x, xs ->
      {init = \\f, n, c => listed (x.s ! f ! n ! c) (xs.init ! f ! n ! c) ; last = xs.last} ;
    ConjCN, ConjAP = \conj, xs ->
      {s = \\f, n, c => joined conj (xs.init ! f ! n ! c) (xs.last ! f ! n ! c)} ;

    -- The first conjunct alone decides agreement and case, which keeps pgf from backtracking.
    BaseNP x y = {init = x.s ; last = y.s ; a = x.a} ;
    ConsNP x xs = {init = \\f => listed (x.s ! f) (xs.init ! f) ; last = xs.last ; a = x.a} ;
    ConjNP conj xs = {
      s = \\f => joined conj (xs.init ! f) (xs.last ! f) ;
      a = case conj.n of {Sg => xs.a ; Pl => plural xs.a} ;
      isNeg = False
      } ;

    BaseVPS x y = {init = x.s ; last = y.s ; subj = x.subj} ;
    ConsVPS x xs = {init = \\a => listed (x.s ! a) (xs.init ! a) ; last = xs.last ; subj = x.subj} ;
    ConjVPS conj xs = {s = \\a => joined conj (xs.init ! a) (xs.last ! a) ; subj = xs.subj} ;

    BaseComp x y = {init = x.s ; last = y.s ; initResult = x.result ; lastResult = y.result} ;
    ConsComp x xs = xs ** {
      init = \\n => listed (x.s ! n) (xs.init ! n) ;
      initResult = \\n => listed (x.result ! n) (xs.initResult ! n)
      } ;
    ConjComp conj xs = {
      s = \\n => joined conj (xs.init ! n) (xs.last ! n) ;
      result = \\n => joined conj (xs.initResult ! n) (xs.lastResult ! n)
      } ;

    BaseVP x y = lastOf y (whole x) x.subj ;
    ConsVP x xs = lastOf xs (\\f => listed (whole x ! f) (xs.init ! f)) x.subj ;
    ConjVP conj xs = predicate xs [] ** {
      s = \\f => joined conj (xs.init ! f) (preverbal xs Personal ++ xs.s ! f) ;
      clitic = xs.clitic ; rest = xs.rest ; subj = xs.subj ; isNeg = False
      } ;

    NoConj = {s = [] ; first = [] ; n = Pl} ;
    CorrelConj first conj = conj ** {first = first.first ++ first.s ++ conj.first} ;

  oper
    Halves : Type = {init, last : Str} ;
    VerbPhrases : Type = Predicate ** {init : VForm => Str ; subj : Subject} ;
    listed : Str -> Str -> Str = \x, xs -> x ++ comma ++ xs ;
    joined : Conj -> Str -> Str -> Str = \conj, xs, y -> conj.first ++ xs ++ conj.s ++ y ;

    lastOf : Predicate -> (VForm => Str) -> Subject -> VerbPhrases =
      \vp, earlier, subj -> core vp ** {init = earlier ; subj = subj} ;

    -- An earlier conjunct has only its verb's form to tell the case of its object by, and its
    -- participles stay in the nominative.
    whole : Predicate -> VForm => Str = \vp -> \\f =>
      let
        verb : Str = case f of {
          Stem (PastAct | PastActLong) => vp.s ! PastPart Sg ;
          Stem (PastPassWeak | PastPassLong) => vp.s ! PassPart ;
          Stem _ => glue (vp.s ! f) vp.a ;
          _ => vp.s ! f
          } ;
        rest : Str = case f of {
          Fin _ a => vp.rest ! Personal ! a ;
          PastPart n => vp.rest ! Personal ! third n ;
          Conneg _ | CondConneg _ | ImperConneg => vp.rest ! Negated ! Sg3 ;
          FinPass _ | PassPart | Imper _ => vp.rest ! Impersonal ! Sg3 ;
          _ => vp.rest ! Personal ! Sg3
          }
      in preverbal vp Personal ++ verb ++ rest ;
}
