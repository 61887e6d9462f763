-- A list keeps its last item apart, since the conjunction goes before it. The first conjunct
-- alone decides gender and agreement, which keeps pgf from backtracking.

concrete ConjunctionSwe of Conjunction = CatSwe ** open Prelude, ResSwe in {
  lincat
    [Utt], [SC], [Adv], [AdV], [IAdv], [Prep], [Subj], [Conj] = Strings ;
    [Quant] = {init, last : Sequel => GenNum => Str ; d : Declension} ;
    [S] = {init, last : Order => Str} ;
    [QS] = {init, last : QForm => Str} ;
    [RS], [Comp] = {init, last : Agr => Str} ;
    [AP] = {init, last : AForm => Str} ;
    [Card] = {init, last : Gender => Str} ;
    [NP] = {init, last : NPForm => Str ; a : Agr} ;
    [CN] = {init, last : Number => Declension => Case => Str ; g : Gender ; isMod : Bool} ;
    -- Only the first conjunct lets the subject or the negation in behind its verb.
    [Imp] = {init : Command ; last : Number => Str} ;
    [VPS] = {init : Agr => Tensed ; last, lastSub : Agr => Str} ;
    [VP] = {init : VerbPhrase ; last : VPForm => Agr => Str} ;

  lin
    BaseUtt, BaseSC, BaseAdv, BaseAdV = \x, y -> {init = x.s ; last = y.s} ;
    ConsUtt, ConsSC, ConsAdv, ConsAdV = \x, xs -> {init = x.s ++ comma ++ xs.init ; last = xs.last} ;
    ConjUtt, ConjSC, ConjAdv, ConjAdV = \conj, xs -> ss (conjoin conj xs.init xs.last) ;

    BaseIAdv, BaseSubj, BaseConj = \x, y -> {init = x.s ; last = y.s} ;
    ConsIAdv, ConsSubj, ConsConj = \x, xs -> {init = x.s ++ comma ++ xs.init ; last = xs.last} ;
    ConjIAdv, ConjSubj = \conj, xs -> ss (conjoin conj xs.init xs.last) ;
    ConjConj conj xs = {s = conjoin conj xs.init xs.last ; first = [] ; n = Pl} ;

    BasePrep x y = {init = x.s ++ x.post ; last = y.s ++ y.post} ;
    ConsPrep x xs = {init = x.s ++ x.post ++ comma ++ xs.init ; last = xs.last} ;
    ConjPrep conj xs = {s = conjoin conj xs.init xs.last ; post = []} ;

    BaseQuant x y = {init = x.s ; last = y.s ; d = x.d} ;
    ConsQuant x xs =
      {init = \\q, gn => x.s ! q ! gn ++ comma ++ xs.init ! q ! gn ; last = xs.last ; d = x.d} ;
    ConjQuant conj xs =
      {s = \\q, gn => conjoin conj (xs.init ! q ! gn) (xs.last ! q ! gn) ; d = xs.d} ;

    -- Fronting inverts the first clause only: i dag sover han och hon sjunger.
    BaseS x y = {init = x.s ; last = \\o => y.s ! uninverted o} ;
    ConsS x xs = {init = \\o => x.s ! o ++ comma ++ xs.init ! uninverted o ; last = xs.last} ;
    ConjS = conjoinTable Order ;

    BaseQS = baseTable QForm ;
    ConsQS = consTable QForm ;
    ConjQS = conjoinTable QForm ;

    BaseRS, BaseComp = baseTable Agr ;
    ConsRS, ConsComp = consTable Agr ;
    ConjRS, ConjComp = conjoinTable Agr ;

    BaseAP = baseTable AForm ;
    ConsAP = consTable AForm ;
    ConjAP conj xs = conjoinTable AForm conj xs ** {isPre = True} ;

    BaseCard = baseTable Gender ;
    ConsCard = consTable Gender ;
    ConjCard conj xs = conjoinTable Gender conj xs ** {n = Pl} ;

    BaseNP x y = baseTable NPForm x y ** {a = x.a} ;
    ConsNP x xs = consTable NPForm x xs ** {a = x.a} ;
    ConjNP conj xs = conjoinTable NPForm conj xs **
      {a = case conj.n of {Sg => xs.a ; Pl => plural xs.a}} ;

    BaseCN x y = {init = x.s ; last = y.s ; g = x.g ; isMod = x.isMod} ;
    ConsCN x xs = {
      init = \\n, d, c => x.s ! n ! d ! c ++ comma ++ xs.init ! n ! d ! c ;
      last = xs.last ; g = x.g ; isMod = x.isMod
      } ;
    ConjCN conj xs = {
      s = \\n, d, c => conjoin conj (xs.init ! n ! d ! c) (xs.last ! n ! d ! c) ;
      g = xs.g ; isMod = xs.isMod
      } ;

    BaseImp x y = {init = x ; last = wholeImp y} ;
    ConsImp x xs = {init = afterImp x (\\n => comma ++ wholeImp xs.init ! n) ; last = xs.last} ;
    ConjImp conj xs =
      afterImp xs.init (\\n => conj.s ++ xs.last ! n) ** {front = conj.first ++ xs.init.front} ;

    BaseVPS x y =
      {init = x.s ; last = \\a => wholeVPS (y.s ! a) ; lastSub = \\a => (y.s ! a).sub} ;
    ConsVPS x xs = xs ** {init = \\a =>
      joinVPS [] (x.s ! a) comma (wholeVPS (xs.init ! a)) (xs.init ! a).sub
      } ;
    ConjVPS conj xs =
      {s = \\a => joinVPS conj.first (xs.init ! a) conj.s (xs.last ! a) (xs.lastSub ! a)} ;

    BaseVP x y = {init = x ; last = wholeVP y} ;
    ConsVP x xs = {init = joinVP x comma (wholeVP xs.init) ; last = xs.last} ;
    ConjVP conj xs = qualify conj.first (joinVP xs.init conj.s xs.last) ;

    NoConj = {s = [] ; first = [] ; n = Pl} ;
    CorrelConj first conj = conj ** {first = first.first ++ first.s ++ conj.first} ;

  oper
    Strings : Type = {init, last : Str} ;
    conjoin : Conj -> Str -> Str -> Str = \conj, init, last -> conj.first ++ init ++ conj.s ++ last ;

    baseTable : (P : PType) -> {s : P => Str} -> {s : P => Str} -> {init, last : P => Str} =
      \_, x, y -> {init = x.s ; last = y.s} ;
    consTable : (P : PType) -> {s : P => Str} -> {init, last : P => Str} ->
      {init, last : P => Str} = \_, x, xs ->
      {init = \\p => x.s ! p ++ comma ++ xs.init ! p ; last = xs.last} ;
    conjoinTable : (P : PType) -> Conj -> {init, last : P => Str} -> {s : P => Str} =
      \_, conj, xs -> {s = \\p => conjoin conj (xs.init ! p) (xs.last ! p)} ;

    Command : Type = {s, front : Str ; refl, rest : Number => Str} ;
    wholeImp : Command -> Number => Str = \x -> \\n => x.front ++ x.s ++ x.refl ! n ++ x.rest ! n ;
    afterImp : Command -> (Number => Str) -> Command = \x, more ->
      x ** {rest = \\n => x.rest ! n ++ more ! n} ;

    wholeVPS : Tensed -> Str = \x -> x.fin ++ x.rest ;
    joinVPS : Str -> Tensed -> (conj, main, sub : Str) -> Tensed = \first, x, conj, main, sub ->
      {fin = first ++ x.fin ; rest = x.rest ++ conj ++ main ; sub = first ++ x.sub ++ conj ++ sub} ;

    wholeVP : VerbPhrase -> VPForm => Agr => Str = \vp -> \\f, a => case f of {
      Staged (Pres | Past) | Commanding =>
        vp.s ! verbForm f ++ vp.refl ! a ++ adverbs vp ++ complements vp f a ++ vp.ext ;
      _ => nonfinite vp f a
      } ;
    joinVP : VerbPhrase -> Str -> (VPForm => Agr => Str) -> VerbPhrase = \vp, conj, next ->
      vp ** {rest = \\f, a => vp.rest ! f ! a ++ vp.ext ++ conj ++ next ! f ! a ; ext = []} ;
}
