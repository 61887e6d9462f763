concrete PlacementSwe of Placement = CatSwe ** open Prelude, ResSwe, EdgesSwe in {
  lin
    LateSubjCl cl =
      cl ** {subj, late = [] ; pred = cl.pred ** {adv = cl.pred.adv ++ cl.subj ++ cl.late}} ;
    InvPredSCVP vp sc =
      clause [] neuter (extrapose (vp ** {comp = \\_ => []}) sc.s) ** {topic = vp.comp ! neuter} ;
    TopicCompS comp s = fronted (comp.s ! common) s.s ;

    InnerAdvVP adv vp = qualify adv.s vp ;
    NextAdvVP vp adv = vp ** {adv = vp.adv ++ adv.s} ;
    FinalAdvVP vp adv = close vp adv.s ;
    PreAdvVPSlash adv x = x ** {vp = x.vp ** {s = \\f => adv.s ++ x.vp.s ! f}} ;
    DetachedAdvS adv s = {s = \\o => adv.s ++ s.s ! uninverted o} ;

    ShiftedVPSlash x = x ** {gap = Shifted} ;
    FinalPartVP vp part = appendStr vp part.s ;

    MainOrderS s = {s = table {Inverted => s.s ! Inverted ; _ => s.s ! Main}} ;
    VerbFirstS s = {s = \\_ => s.s ! Inverted} ;
    VerbFirstAdv s = ss (s.s ! Inverted) ;
    AdverbThirdS s = {s = \\_ => s.s ! Subordinate} ;

    BareAnter = {s = [] ; a = Supine} ;

    OpenCompoundCN modifier cn = beforeCN (aloneNP modifier) cn ;

    ConnectAP conj ap = beforeAP conj.s ap ;
    ConnectAdv conj adv = beforeAdv conj.s adv ;
}
