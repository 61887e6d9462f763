concrete PhraseEng of Phrase = CatEng ** open Prelude, ResEng in {
  lin
    TEmpty = ss [] ;
    TFullStop = closedBy "." ;
    TQuestMark = closedBy "?" ;
    TExclMark = closedBy "!" ;

    PhrUtt pconj utt voc = ss (pconj.s ++ utt.s ++ voc.s) ;
    NoPConj, NoVoc = ss [] ;
    PConjConj conj = ss conj.s ;
    VocNP np = ss (comma ++ np.s ! Nom) ;

    UttQS qs = ss (qs.s ! Asked) ;
    UttImpSg = command Sg ;
    UttImpPl = command Pl ;
    ImpPl1 vp = ss ("let" ++ BIND ++ "'s" ++ vp.s ! Bare ! Pl1) ;

    UttNP np = ss (np.s ! Nom) ;
    UttCN cn = ss (cn.s ! Sg) ;
    UttVP vp = ss (infinitive vp ! neutral) ;
    UttS, UttAP, UttAdv, UttSC, UttCard, UttIP, UttIAdv, UttInterj, UttPunct = \x -> ss x.s ;

  oper
    closedBy : Str -> SS -> SS -> SS = \mark, phr, text ->
      ss (phr.s ++ SOFT_BIND ++ mark ++ text.s) ;

    command : Number -> Pol -> Imp -> SS = \n, pol, imp -> ss (
      imp.front ++ pol.s ++
      case stressed pol.p of {Pos => [] ; Neg => "do" ++ "not" ; _ => unreduced WithNot "do" "do"} ++
      imp.s ! n
      ) ;
}
