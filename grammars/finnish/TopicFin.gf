concrete TopicFin of Topic = CatFin ** open Prelude, ResFin, ClauseFin, EdgesFin in {
  lin
    VerbFirstCl = ordered AfterVerb ;
    TopicFirstCl = ordered AfterTopic ;
    InvSlashVP np vp = let cl = ordered AfterVerb np (unfilled vp) in slashed cl cl vp.c2 ;

    FrontObjVP vp np = unfilled vp ** {topic = \\m => governed vp.c2 m np.s ++ vp.topic ! m} ;
    FrontAdvVP adv vp = vp ** {topic = \\m => adv.s ++ vp.topic ! m} ;
    FrontCompVP vp = vp ** {topic = \\m => vp.topic ! m ++ vp.rest ! m ! Sg3 ; rest = nothing} ;

    MidObjVP vp np = unfilled vp ** {near = \\m => governed vp.c2 m np.s ++ vp.near ! m} ;
    PreAdvComp adv comp = {s = \\n => adv.s ++ comp.s ! n ; result = \\n => adv.s ++ comp.result ! n} ;

    BarePerfectS cl = ss cl.bare ;
    InvVerblessS comp np = ss (comp.s ! number np.a ++ np.s ! In Nom) ;
    GapNP np adv = afterNP np adv.s ;
    PreGapNP adv np = beforeNP adv.s np ;

    PreGenNP owner np = beforeNP (owner.s ! In Gen) np ;
    TrailingAP ap = {s = \\_ => ap.s ! Pred} ;
}
