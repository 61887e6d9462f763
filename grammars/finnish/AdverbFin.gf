concrete AdverbFin of Adverb = CatFin ** open Prelude, ResFin, EdgesFin in {
  lin
    PositAdvAdj a = adverb a.adv ;
    PrepNP prep np =
      let phrase = adverb (oblique prep np.s) in case prep.c of {
        Possessor => phrase ** {toLeft = prep.s ++ np.s ! In Gen ++ prep.post ; toRight = []} ;
        _ => phrase
        } ;
    BareAdv np = adverb (np.s ! Total) ;
    PrepAdv prep adv = adverb (prep.s ++ adv.s ++ prep.post) ;
    StrandedAdv prep = adverb (prep.s ++ prep.post) ;

    SubjS, SubjSC = \subj, s -> adverb (subj.s ++ s.s) ;
    GerundAdv vp = adverb (nonFinite vp Inf2Ins Personal Sg3) ;
    PurposeVP vp = adverb (nonFinite vp InfTra Personal Sg3) ;
    AbsoluteAdv sc = adverb sc.s ;
    DepictiveAdv ap = adverb (ap.s ! Attr ! Sg ! Ess) ;

    AdAdv, AdvAdv, PreAdvAdv, FixedAdv = \x, y -> adverb (x.s ++ y.s) ;
    AdAdA = cc2 ;
    AdAdV ada adv = beforeAdV ada.s adv ;
    RelAdv adv rs = adverb (adv.s ++ clauseComma ++ rs.s ! Fact) ;

    FixedAdA, FixedAdN, FixedSubj = cc2 ;
    -- Prepositions take the partitive, and most postpositions do not.
    FixedPrep prep piece = case prep.c of {
      Governs Par => prep ** {s = prep.s ++ piece.s} ;
      _ => prep ** {post = prep.post ++ piece.s}
      } ;
    FixedConj conj piece = afterConj conj piece.s ;
    FixedNP np piece = afterNP np piece.s ;
}
