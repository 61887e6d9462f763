concrete InflectionSwe of Inflection = CatSwe ** InflectionI with (Edges = EdgesSwe) ;
