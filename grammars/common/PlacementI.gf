incomplete concrete PlacementI of Placement = Cat **
  open Noun, Adverb, Verb, Sentence, Structural, Edges in {
  lin
    LateSubjCl, ShiftedVPSlash, MainOrderS, VerbFirstS, AdverbThirdS = \x -> x ;
    InvPredSCVP vp sc = PredSCVP sc vp ;
    TopicCompS comp s = beforeS (aloneS (VerblessS comp)) s ;
    InnerAdvVP = MidAdvVP ;
    NextAdvVP vp adv = MidAdvVP adv vp ;
    FinalAdvVP = AdvVP ;
    OpenCompoundCN = CompoundCN ;
    PreAdvVPSlash adv vp = AdvVPSlash vp adv ;
    DetachedAdvS = AdvS ;
    FinalPartVP = PartVP ;
    VerbFirstAdv = SubjS if_Subj ;
    BareAnter = AAnter ;
    ConnectAP conj ap = beforeAP (aloneConj conj) ap ;
    ConnectAdv conj adv = beforeAdv (aloneConj conj) adv ;
}
