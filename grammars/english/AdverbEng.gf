concrete AdverbEng of Adverb = CatEng ** open Prelude, ResEng, EdgesEng in {
  lin
    PositAdvAdj a = ss a.adv ;
    PrepNP prep np = ss (prep.s ++ np.s ! Acc ++ prep.post) ;
    BareAdv np = ss (np.s ! Acc) ;
    PrepAdv prep adv = ss (prep.s ++ adv.s ++ prep.post) ;
    StrandedAdv prep = ss (prep.s ++ prep.post) ;

    SubjS = cc2 ;
    SubjSC = cc2 ;
    GerundAdv vp = ss (gerund vp) ;
    PurposeVP vp = ss (infinitive vp ! neutral) ;
    AbsoluteAdv sc = ss sc.s ;
    DepictiveAdv ap = ss ap.s ;

    AdAdv, AdAdV, AdAdA, AdvAdv, PreAdvAdv = cc2 ;
    RelAdv adv rs = ss (adv.s ++ rs.s ! neutral) ;

    FixedAdv, FixedAdA, FixedAdN, FixedSubj = cc2 ;
    FixedPrep prep piece = prep ** {s = prep.s ++ piece.s} ;
    FixedConj conj piece = afterConj conj piece.s ;
    FixedNP np piece = afterNP np piece.s ;
}
