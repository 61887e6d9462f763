incomplete concrete AgreementI of Agreement = Cat ** open Noun, Adjective, Unknown in {
  lin
    CommonAP, NeuterAP, PluralAP, DefiniteAP = \ap -> ap ;
    MasculineAP = PositA ;
    AdjAsNeuterCN = AdjAsCN ;
    DetAsCommonNP = DetNP ;
    PositAdAAdj a = StrAdA {s = a.adv} ;
    PositAdVAdj a = StrAdV {s = a.adv} ;
    DeterminativeArt = DefArt ;
}
