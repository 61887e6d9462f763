incomplete concrete DegreeI of Degree = Cat ** open ResDegree, Unknown in {
  lincat GAdv = Gradable ;

  -- The string functions know what else each language keeps in these categories.
  lin
    ComparAdv adv = StrAdv (inDegree Comparative adv) ;
    SuperlAdv adv = StrAdv (inDegree Superlative adv) ;
    ComparAdV adv = StrAdV (inDegree Comparative adv) ;
    SuperlAdV adv = StrAdV (inDegree Superlative adv) ;
    ComparAdA adv = StrAdA (inDegree Comparative adv) ;
    SuperlAdA adv = StrAdA (inDegree Superlative adv) ;
}
