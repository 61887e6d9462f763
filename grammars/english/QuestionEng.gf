concrete QuestionEng of Question = CatEng ** open Prelude, ResEng in {
  lin
    UseQCl t p cl = {s = \\q => t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! q} ;
    AdvQS adv qs = {s = \\q => adv.s ++ qs.s ! q} ;

    QuestCl cl = {s = \\t, a, p => table {
      Asked => cl.s ! t ! a ! stressed p ! Inverted ;
      Embedded => "if" ++ cl.s ! t ! a ! p ! Direct
      }} ;
    QuestVP ip vp = {s = \\t, a, p, _ => ip.s ++ predicate vp (third ip.n Neutr) t a p} ;
    QuestSlash ip cl = question ip.s ip.s (extend cl cl.c2) ;
    QuestIAdv iadv cl = question iadv.s iadv.s cl ;
    QuestIComp icomp np = question icomp.s icomp.s (clause (np.s ! Nom) np.a be) ;

    IdetCN idet cn = {s = idet.s ++ cn.s ! idet.n ; n = idet.n} ;
    IdetIP idet = idet ;
    AdvIP ip adv = ip ** {s = ip.s ++ adv.s} ;
    IdetQuant iquant num = {s = iquant.s ! num.n ++ num.s ; n = num.n} ;
    PrepIP prep ip = ss (prep.s ++ ip.s ++ prep.post) ;
    AdvIAdv = cc2 ;
    IAdvAdv adv = ss ("how" ++ adv.s) ;
    CompIAdv iadv = ss iadv.s ;
    CompIP ip = ss ip.s ;
    ICompAP ap = ss ("how" ++ ap.s) ;

  oper
    question : Str -> Str -> Clause -> {s : Time => Anteriority => Polarity => QForm => Str} =
      \asked, embedded, cl -> {
        s = \\t, a, p => table {
          Asked => asked ++ cl.s ! t ! a ! p ! Inverted ;
          Embedded => embedded ++ cl.s ! t ! a ! p ! Direct
          }
        } ;
}
