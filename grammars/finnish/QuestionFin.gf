-- Direct and embedded questions have the same order.

concrete QuestionFin of Question = CatFin ** open Prelude, ResFin, ClauseFin in {
  lin
    UseQCl t p cl = ss (t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p) ;
    AdvQS = cc2 ;

    QuestCl cl = {s = \\t, a, p => cl.s ! t ! a ! p ! Asked} ;
    QuestVP ip vp = question [] (clause {s = ip.s ; a = third ip.n ; isNeg = False} vp) ;
    QuestSlash ip cl = {s = \\t, a, p => governed cl.c2 (objectMode p) ip.s ++ cl.s ! t ! a ! p} ;
    QuestIAdv iadv cl = question iadv.s cl ;
    QuestIComp icomp np = question (icomp.s ! number np.a) (clause np (copula nothing)) ;

    IdetCN idet cn = asking idet.q (\\c => idet.s ! c ++ countedForm (cn.s ! Unowned) idet.q c) ;
    IdetIP idet = asking idet.q idet.s ;
    AdvIP ip adv = ip ** {s = \\f => ip.s ! f ++ adv.s} ;
    IdetQuant iquant num =
      {s = \\c => iquant.s ! case num.q of {One => Sg ; _ => Pl} ! c ++ num.s ! c ; q = num.q} ;
    PrepIP prep ip = ss (oblique prep ip.s) ;
    AdvIAdv = cc2 ;
    IAdvAdv adv = ss ("kuinka" ++ adv.s) ;
    CompIAdv iadv = {s = \\_ => iadv.s} ;
    CompIP ip = {s = \\_ => ip.s ! In Nom} ;
    ICompAP ap = {s = \\n => "kuinka" ++ ap.s ! Pred ! n ! case n of {Sg => Nom ; Pl => Par}} ;

  oper
    question : Str -> Clause -> {s : Time => Anteriority => Polarity => Str} = \word, cl ->
      {s = \\t, a, p => word ++ cl.s ! t ! a ! p ! Stated} ;

    asking : Quantity -> (Case => Str) -> {s : NPForm => Str ; n : Number} = \q, s ->
      {s = \\f => s ! caseOf q f ; n = quantityNumber q} ;
}
