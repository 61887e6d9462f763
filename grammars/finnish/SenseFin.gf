concrete SenseFin of Sense = CatFin **
  open Prelude, ResFin, DeclensionFin, EdgesFin, ParadigmsFin in {
  lin
    inTime_Prep = essive ;
    inSeason_Prep = adessive ;
    onDay_Prep = essive ;
    onTopic_Prep = elative ;
    atTime_Prep = essive ;
    atLevel_Prep = adessive ;
    byTime_Prep = mkPrep illative "mennessä" ;
    forDuration_Prep = mkPrep "ajan" ;
    forCause_Prep = elative ;
    toPerson_Prep = allative ;
    fromPerson_Prep = ablative ;
    withMeans_Prep = adessive ;
    ofWhole_Prep = elative ;
    atPlace_Prep = inessive ;
    overPeriod_Prep = mkPrep "aikana" ;
    byManner_Prep = adessive ;
    ofPlace_Prep = bareCase Possessor ;
    ofCharge_Prep = bareCase Possessor ;
    ofMeasure_Prep = bareCase Possessor ;

    YearNP card = nounPhrase One (\\c => caseForm (stems1 "vuosi") Sg c ++ card.s ! Nom) ;
    DateNP month day = date day month ;
    DayNP = date ;
    DatedNP np year = afterNP np (year.s ! Nom) ;
    OwnPossPron p = {s = \\_, _ => [] ; owner = owner p.a ; isDef = True ; isNeg = False} ;

  oper
    -- A date is the same in all cases.
    date : Card -> PN -> NounPhrase = \day, month ->
      nounPhrase One (\\_ => day.s ! Nom ++ SOFT_BIND ++ "." ++ month.s ! Sg ! Par) ;
}
