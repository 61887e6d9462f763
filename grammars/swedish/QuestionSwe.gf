concrete QuestionSwe of Question = CatSwe ** open Prelude, ResSwe in {
  lin
    UseQCl t p q = {s = \\f =>
      q.wh ! f ++ sentence t p q.cl ! case f of {Asked => Inverted ; Embedded => Subordinate}
      } ;
    AdvQS adv qs = {s = \\f => adv.s ++ qs.s ! f} ;

    QuestCl cl = question [] "om" cl ;
    QuestVP ip vp = question ip.s (ip.s ++ "som") (clause [] (Third ip.gn) vp) ;
    QuestSlash ip x = question ip.s ip.s (extend x.cl (x.c2 ++ x.post)) ;
    QuestIAdv iadv cl = question iadv.s iadv.s cl ;
    QuestIComp icomp np =
      let wh = icomp.s ! concord np.a
      in question wh wh (clause (np.s ! Subjective) np.a (predV vara)) ;

    IdetCN idet cn =
      {s = idet.s ! cn.g ++ cn.s ! idet.n ! Indefinite ! Nom ; gn = genNum idet.n cn.g} ;
    IdetIP idet = {s = idet.s ! Utr ; gn = genNum idet.n Utr} ;
    AdvIP ip adv = ip ** {s = ip.s ++ adv.s} ;
    IdetQuant iquant num = {s = \\g => iquant.s ! genNum num.n g ++ num.s ! g ; n = num.n} ;
    PrepIP prep ip = ss (prep.s ++ ip.s ++ prep.post) ;
    AdvIAdv = cc2 ;
    IAdvAdv adv = ss ("hur" ++ adv.s) ;
    CompIAdv, CompIP = \x -> {s = \\_ => x.s} ;
    ICompAP ap = {s = \\gn => "hur" ++ ap.s ! Strong gn} ;

  oper
    question : Str -> Str -> Clause -> {wh : QForm => Str ; cl : Clause} = \asked, embedded, cl ->
      {wh = table {Asked => asked ; Embedded => embedded} ; cl = cl} ;
}
