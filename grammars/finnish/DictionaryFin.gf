-- gfud: dictionary

concrete DictionaryFin of Dictionary = CatFin ** open ParadigmsFin in {
lin berry_N = mkN "marja" ;
lin goose_N = mkN "hanhi" "hanhen" ;
lin mouse_N = mkN "hiiri" "hiiren" ;
lin steal_V2 = mkV2 (mkV "varastaa") ;
lin depend_V2 = mkV2 (mkV "riippua") elative ;
}
