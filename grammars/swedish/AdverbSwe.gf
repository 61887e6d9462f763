concrete AdverbSwe of Adverb = CatSwe ** open Prelude, ResSwe, EdgesSwe in {
  lin
    PositAdvAdj a = ss a.adv ;
    PrepNP prep np = ss (prep.s ++ np.s ! Objective ++ prep.post) ;
    BareAdv np = ss (np.s ! Objective) ;
    PrepAdv prep adv = ss (prep.s ++ adv.s ++ prep.post) ;
    StrandedAdv prep = ss (prep.s ++ prep.post) ;

    SubjS subj s = ss (subj.s ++ s.s ! Subordinate) ;
    SubjSC = cc2 ;
    GerundAdv vp = ss (nonfinite vp Participial common) ;
    PurposeVP vp = ss ("för" ++ infinitive vp common) ;
    AbsoluteAdv sc = ss sc.s ;
    DepictiveAdv ap = ss (aloneAP ap) ;

    AdAdv, AdAdV, AdAdA, AdvAdv, PreAdvAdv = cc2 ;
    RelAdv adv rs = ss (adv.s ++ rs.s ! neuter) ;

    FixedAdv, FixedAdA, FixedAdN, FixedSubj = cc2 ;
    FixedPrep prep piece = prep ** {s = prep.s ++ piece.s} ;
    FixedConj conj piece = afterConj conj piece.s ;
    FixedNP np piece = afterNP np piece.s ;
}
