incomplete concrete TopicI of Topic = Cat ** open Verb, Sentence, Unknown, Edges in {
  lin
    VerbFirstCl, TopicFirstCl = PredVP ;
    InvSlashVP = SlashVP ;
    FrontObjVP, MidObjVP = ComplSlash ;
    FrontAdvVP = MidAdvVP ;
    FrontCompVP, TrailingAP = \x -> x ;
    PreAdvComp adv comp = comp ** {s = \\a => aloneAdv adv ++ comp.s ! a} ;
    AdVAsAdv adv = StrAdv {s = adv.s} ;
}
