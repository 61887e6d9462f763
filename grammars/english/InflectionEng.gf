concrete InflectionEng of Inflection = CatEng ** InflectionI with (Edges = EdgesEng) ;
