-- A list keeps its last item apart, since the conjunction goes before it.

concrete ConjunctionEng of Conjunction = CatEng ** open Prelude, ResEng in {
  lincat
    [Utt], [S], [SC], [AP], [Adv], [AdV], [Card], [IAdv], [Prep], [Subj], [Conj] = Strings ;
    [Quant] = {init, last : Number => Str} ;
    [QS] = {init, last : QForm => Str} ;
    [RS], [VPS], [Comp] = {init, last : Agr => Str} ;
    [CN] = {init, last : Number => Str} ;
    [Imp] = {init, last : Number => Str ; front : Str} ;
    [NP] = {init, last : Case => Str ; a : Agr} ;
    [VP] = {init, last : VPForm => Agr => Str ; fin : FiniteForms ; isAux : Bool} ;

  lin
    BaseUtt, BaseS, BaseSC, BaseAP, BaseAdv, BaseAdV, BaseCard = base ;
    ConsUtt, ConsS, ConsSC, ConsAP, ConsAdv, ConsAdV, ConsCard = cons ;
    ConjUtt, ConjS, ConjSC, ConjAdv, ConjAdV = conjoin ;
    ConjAP conj xs = conjoin conj xs ** {isPre = True} ;
    ConjCard conj xs = conjoin conj xs ** {n = Pl} ;

    BaseIAdv, BaseSubj, BaseConj = base ;
    ConsIAdv, ConsSubj, ConsConj = cons ;
    ConjIAdv, ConjSubj = conjoin ;
    ConjConj conj xs = conjoin conj xs ** {first = [] ; n = Pl} ;

    BasePrep x y = {init = x.s ++ x.post ; last = y.s ++ y.post} ;
    ConsPrep x = cons (ss (x.s ++ x.post)) ;
    ConjPrep conj xs = conjoin conj xs ** {post = []} ;

    BaseQuant x y = {init = x.s ! False ; last = y.s ! False} ;
    ConsQuant x = consTable Number {s = x.s ! False} ;
    ConjQuant conj xs = let forms = (conjoinTable Number conj xs).s in {s, sp = \\_ => forms} ;

    BaseQS = baseTable QForm ;
    ConsQS = consTable QForm ;
    ConjQS = conjoinTable QForm ;

    BaseRS, BaseVPS, BaseComp = baseTable Agr ;
    ConsRS, ConsVPS, ConsComp = consTable Agr ;
    ConjRS, ConjVPS, ConjComp = conjoinTable Agr ;

    BaseCN = baseTable Number ;
    ConsCN = consTable Number ;
    ConjCN conj xs = conjoinTable Number conj xs ** {gen = \\_ => clitic ; g = Neutr} ;

    BaseImp x y = {init = x.s ; last = \\n => y.front ++ y.s ! n ; front = x.front} ;
    ConsImp x xs =
      {init = \\n => x.s ! n ++ comma ++ xs.front ++ xs.init ! n ;
       last = xs.last ; front = x.front} ;
    ConjImp conj xs = conjoinTable Number conj xs ** {front = xs.front} ;

    -- The first conjunct alone decides agreement, which keeps pgf from backtracking.
    BaseNP x y = baseTable Case x y ** {a = x.a} ;
    ConsNP x xs = consTable Case x xs ** {a = x.a} ;
    ConjNP conj xs = conjoinTable Case conj xs **
      {gen = clitic ; a = case conj.n of {Sg => xs.a ; Pl => plural xs.a}} ;

    BaseVP x y = {init = x.s ; last = whole y.fin y.s ; fin = x.fin ; isAux = x.isAux} ;
    ConsVP x xs = {
      init = \\f, a => x.s ! f ! a ++ comma ++ whole xs.fin xs.init ! f ! a ;
      last = xs.last ; fin = x.fin ; isAux = x.isAux
      } ;
    ConjVP conj xs = {
      s = \\f, a => conj.first ++ xs.init ! f ! a ++ conj.s ++ xs.last ! f ! a ;
      fin = xs.fin ; isAux = xs.isAux
      } ;

    NoConj = {s = [] ; first = [] ; n = Pl} ;
    CorrelConj first conj = conj ** {first = first.first ++ first.s ++ conj.first} ;

  oper
    Strings : Type = {init, last : Str} ;
    base : SS -> SS -> Strings = \x, y -> {init = x.s ; last = y.s} ;
    cons : SS -> Strings -> Strings = \x, xs -> {init = x.s ++ comma ++ xs.init ; last = xs.last} ;
    conjoin : Conj -> Strings -> SS = \conj, xs -> ss (conj.first ++ xs.init ++ conj.s ++ xs.last) ;

    baseTable : (P : PType) -> {s : P => Str} -> {s : P => Str} -> {init, last : P => Str} =
      \_, x, y -> {init = x.s ; last = y.s} ;
    consTable : (P : PType) -> {s : P => Str} -> {init, last : P => Str} ->
      {init, last : P => Str} = \_, x, xs ->
      {init = \\p => x.s ! p ++ comma ++ xs.init ! p ; last = xs.last} ;
    conjoinTable : (P : PType) -> Conj -> {init, last : P => Str} -> {s : P => Str} =
      \_, conj, xs -> {s = \\p => conj.first ++ xs.init ! p ++ conj.s ++ xs.last ! p} ;

    -- A later conjunct has its finite auxiliary in place.
    whole : FiniteForms -> (VPForm => Agr => Str) -> VPForm => Agr => Str = \fin, s ->
      \\f, a => case f of {Fin t => fin ! Full ! t ! subject a ; _ => []} ++ s ! f ! a ;
}
