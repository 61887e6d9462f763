concrete SenseEng of Sense = CatEng ** SenseI with
  (Noun = NounEng), (Edges = EdgesEng) ** open Prelude, ParadigmsEng, (N = NounEng), (E = EdgesEng) in {
  lin
    inTime_Prep = mkPrep "in" ;
    inSeason_Prep = mkPrep "in" ;
    onDay_Prep = mkPrep "on" ;
    onTopic_Prep = mkPrep "on" ;
    atTime_Prep = mkPrep "at" ;
    atLevel_Prep = mkPrep "at" ;
    byTime_Prep = mkPrep "by" ;
    forDuration_Prep = mkPrep "for" ;
    forCause_Prep = mkPrep "for" ;
    toPerson_Prep = mkPrep "to" ;
    fromPerson_Prep = mkPrep "from" ;
    withMeans_Prep = mkPrep "with" ;
    ofWhole_Prep = mkPrep "of" ;
    atPlace_Prep = mkPrep "at" ;
    overPeriod_Prep = mkPrep "over" ;
    byManner_Prep = mkPrep "by" ;
    ofPlace_Prep = mkPrep "of" ;
    ofCharge_Prep = mkPrep "of" ;
    ofMeasure_Prep = mkPrep "of" ;

    DatedNP np year = E.afterNP np (SOFT_BIND ++ "," ++ year.s) ;
    OwnPossPron = N.PossPron ;
}
