concrete PhraseSwe of Phrase = CatSwe ** open Prelude, ResSwe, EdgesSwe in {
  lin
    TEmpty = ss [] ;
    TFullStop = closedBy "." ;
    TQuestMark = closedBy "?" ;
    TExclMark = closedBy "!" ;

    PhrUtt pconj utt voc = ss (pconj.s ++ utt.s ++ voc.s) ;
    NoPConj, NoVoc = ss [] ;
    PConjConj conj = ss conj.s ;
    VocNP np = ss (comma ++ aloneNP np) ;

    UttS s = ss (aloneS s) ;
    UttQS qs = ss (qs.s ! Asked) ;
    UttImpSg = command Sg ;
    UttImpPl = command Pl ;
    ImpPl1 vp = ss ("låt" ++ "oss" ++ bareInfinitive vp Pl1) ;

    UttNP np = ss (aloneNP np) ;
    UttCN cn = ss (cn.s ! Sg ! Indefinite ! Nom) ;
    UttAP ap = ss (aloneAP ap) ;
    UttVP vp = ss (infinitive vp common) ;
    UttCard card = ss (card.s ! Neutr) ;
    UttAdv, UttSC, UttIP, UttIAdv, UttInterj, UttPunct = \x -> ss x.s ;

  oper
    closedBy : Str -> SS -> SS -> SS = \mark, phr, text ->
      ss (phr.s ++ SOFT_BIND ++ mark ++ text.s) ;

    command : Number -> Pol -> Imp -> SS = \n, pol, imp ->
      ss (imp.front ++ imp.s ++ imp.refl ! n ++ negation pol ++ imp.rest ! n) ;
}
