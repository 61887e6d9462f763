incomplete concrete TopicI of Topic = Cat ** open Noun, Adverb, Structural, Verb, Sentence, Unknown, Edges in {
  lin
    VerbFirstCl, TopicFirstCl = PredVP ;
    InvSlashVP = SlashVP ;
    FrontObjVP, MidObjVP = ComplSlash ;
    FrontAdvVP = MidAdvVP ;
    FrontCompVP, TrailingAP = \x -> x ;
    BarePerfectS cl = UseCl (TTAnt TPres AAnter) PPos cl ;
    InvVerblessS comp np = VerblessPredS np comp ;
    GapNP = AdvNP ;
    PreGapNP = PreAdvNP ;
    PreGenNP owner np = AdvNP np (PrepNP possess_Prep owner) ;
    PreAdvComp adv comp = comp ** {s = \\a => aloneAdv adv ++ comp.s ! a} ;
}
