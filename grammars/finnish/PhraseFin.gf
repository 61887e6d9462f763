concrete PhraseFin of Phrase = CatFin ** open Prelude, ResFin, EdgesFin in {
  lin
    TEmpty, NoPConj, NoVoc = ss [] ;
    TFullStop = sentence "." ;
    TQuestMark = sentence "?" ;
    TExclMark = sentence "!" ;

    PhrUtt = cc3 ;
    PConjConj conj = ss conj.s ;
    VocNP np = ss (comma ++ aloneNP np) ;

    UttImpSg pol imp = ss (pol.s ++ imp.s ! pol.p ! Sg) ;
    UttImpPl pol imp = ss (pol.s ++ imp.s ! pol.p ! Pl) ;
    -- The passive serves as the first person's imperative: nukutaan.
    ImpPl1 vp = ss (command vp [] (FinPass Pres) Impersonal Pl1) ;

    UttNP np = ss (aloneNP np) ;
    UttCN cn = ss (cn.s ! Unowned ! Sg ! Nom) ;
    UttAP ap = ss (aloneAP ap) ;
    UttVP vp = ss (infinitive vp Inf) ;
    UttCard card = ss (card.s ! Nom) ;
    UttIP ip = ss (ip.s ! In Nom) ;
    UttS, UttQS, UttAdv, UttSC, UttIAdv, UttInterj, UttPunct = \x -> ss x.s ;

  oper
    sentence : Str -> SS -> SS -> SS = \mark -> infixSS (SOFT_BIND ++ mark) ;
}
