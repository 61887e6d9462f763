incomplete concrete ModifierI of Modifier = Cat **
  open Adjective, Noun, Verb, Sentence, Unknown, Edges in {
  lin
    AnalyticComparA = UseComparA ;
    AnalyticOrd = OrdSuperl ;
    NPCompoundAP np ap = beforeAP (aloneNP np) ap ;
    AdjAdjAP modifier ap = beforeAP (aloneAP modifier) ap ;
    AdvCompoundCN adv cn = AdvCN cn adv ;
    BareInfNP = GerundNP ;
    PluralIndefArt = IndefArt ;
    SlashBareV2S = SlashV2S ;
    SharedVPSlash vp = vp ;
    SplitAdjCN ap cn adv = afterCN (AdjCN ap cn) (aloneAdv adv) ;
    ExtraposS = PostAdvS ;
}
