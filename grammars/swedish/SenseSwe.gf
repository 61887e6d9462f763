concrete SenseSwe of Sense = CatSwe ** SenseI - [DateNP] with
  (Noun = NounSwe), (Edges = EdgesSwe) ** open ParadigmsSwe, (N = NounSwe), (E = EdgesSwe) in {
  lin
    inTime_Prep = mkPrep "under" ;
    inSeason_Prep = mkPrep "på" ;
    onDay_Prep = mkPrep "på" ;
    onTopic_Prep = mkPrep "om" ;
    atTime_Prep = mkPrep "vid" ;
    atLevel_Prep = mkPrep "på" ;
    byTime_Prep = mkPrep "före" ;
    forDuration_Prep = mkPrep "i" ;
    forCause_Prep = mkPrep "för" ;
    toPerson_Prep = mkPrep "till" ;
    fromPerson_Prep = mkPrep "från" ;
    withMeans_Prep = mkPrep "med" ;
    ofWhole_Prep = mkPrep "av" ;
    atPlace_Prep = mkPrep "på" ;
    overPeriod_Prep = mkPrep "under" ;
    byManner_Prep = mkPrep "genom" ;
    ofPlace_Prep = mkPrep "i" ;
    ofCharge_Prep = mkPrep "för" ;
    ofMeasure_Prep = mkPrep "på" ;

    DateNP month day = E.beforeNP (E.aloneNP (N.UsePN (N.NumPN day))) (N.UsePN month) ;
    DatedNP np year = E.afterNP np (E.aloneNP (N.UsePN (N.NumPN year))) ;
    OwnPossPron _ = N.ReflPossPron ;
}
