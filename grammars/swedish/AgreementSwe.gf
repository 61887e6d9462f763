concrete AgreementSwe of Agreement = CatSwe ** open Prelude, ResSwe in {
  lin
    CommonAP = fixed (Strong (GSg Utr)) ;
    NeuterAP = fixed (Strong (GSg Neutr)) ;
    PluralAP = fixed (Strong GPl) ;
    DefiniteAP = fixed Weak ;
    MasculineAP a = {s = \\_ => a.s ! Masculine ; isPre = True} ;

    AdjAsNeuterCN ap = nominalized Neutr ap.s ;
    DetAsCommonNP det = mkNP (det.s ! True ! Utr) (third det.n Utr) ;

    PositAdAAdj, PositAdVAdj = \a -> ss a.adv ;

    DeterminativeArt = {s = \\_ => agreeing "den" "det" "de" ; d = Possessed} ;

  oper fixed : AForm -> AP -> AP = \f, ap -> ap ** {s = \\_ => ap.s ! f} ;
}
