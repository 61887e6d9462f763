concrete TopicFin of Topic = CatFin ** open Prelude, ResFin, ClauseFin in {
  lin
    VerbFirstCl = ordered AfterVerb ;
    TopicFirstCl = ordered AfterTopic ;
    InvSlashVP np vp = let cl = ordered AfterVerb np (unfilled vp) in slashed cl cl vp.c2 ;

    FrontObjVP vp np = unfilled vp ** {topic = \\m => governed vp.c2 m np.s ++ vp.topic ! m} ;
    FrontAdvVP adv vp = vp ** {topic = \\m => adv.s ++ vp.topic ! m} ;
    FrontCompVP vp = vp ** {topic = \\m => vp.topic ! m ++ vp.rest ! m ! Sg3 ; rest = nothing} ;

    MidObjVP vp np = unfilled vp ** {near = \\m => governed vp.c2 m np.s ++ vp.near ! m} ;
    PreAdvComp adv comp = {s = \\n => adv.s ++ comp.s ! n ; result = \\n => adv.s ++ comp.result ! n} ;
    AdVAsAdv adv = adverb adv.s ;

    TrailingAP ap = {s = \\_ => ap.s ! Pred} ;
}
