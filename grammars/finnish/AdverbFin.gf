concrete AdverbFin of Adverb = CatFin ** open Prelude, ResFin, EdgesFin in {
  lin
    PositAdvAdj a = ss a.adv ;
    PrepNP prep np = ss (oblique prep np.s) ;
    BareAdv np = ss (np.s ! Total) ;
    PrepAdv prep adv = ss (prep.s ++ adv.s ++ prep.post) ;
    StrandedAdv prep = ss (prep.s ++ prep.post) ;

    SubjS = cc2 ;
    SubjSC subj sc = ss (subj.s ++ sc.s) ;
    GerundAdv vp = ss (nonFinite vp Inf2Ins Personal Sg3) ;
    PurposeVP vp = ss (nonFinite vp InfTra Personal Sg3) ;
    AbsoluteAdv sc = ss sc.s ;
    DepictiveAdv ap = ss (ap.s ! Attr ! Sg ! Ess) ;

    AdAdv, AdAdA, AdvAdv, PreAdvAdv = cc2 ;
    AdAdV ada adv = beforeAdV ada.s adv ;
    RelAdv adv rs = ss (adv.s ++ clauseComma ++ rs.s ! Fact) ;

    FixedAdv, FixedAdA, FixedAdN, FixedSubj = cc2 ;
    FixedPrep prep piece = prep ** {post = prep.post ++ piece.s} ;
    FixedConj conj piece = afterConj conj piece.s ;
    FixedNP np piece = afterNP np piece.s ;
}
