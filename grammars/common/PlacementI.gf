incomplete concrete PlacementI of Placement = Cat ** open Verb, Sentence, Edges in {
  lin
    LateSubjCl, ShiftedVPSlash, MainOrderS, AdverbThirdS = \x -> x ;
    InvPredSCVP vp sc = PredSCVP sc vp ;
    TopicCompS comp s = beforeS (aloneS (VerblessS comp)) s ;
    InnerAdvVP = MidAdvVP ;
    NextAdvVP vp adv = MidAdvVP adv vp ;
    PreAdvVPSlash adv vp = AdvVPSlash vp adv ;
    DetachedAdvS = AdvS ;
    FinalPartVP = PartVP ;
    BareSupineVP = AnterVP ;
}
