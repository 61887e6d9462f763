-- gfud: dictionary

concrete DictionarySwe of Dictionary = CatSwe ** open ParadigmsSwe in {
lin berry_N = mkN "bär" neutrum ;
lin goose_N = mkN "gås" "gåsen" "gäss" "gässen" ;
lin mouse_N = mkN "mus" "musen" "möss" "mössen" ;
lin steal_V2 = mkV2 (mkV "stjäla" "stjäl" "stal" "stulit") ;
lin depend_V2 = mkV2 (mkV "bero" "beror") "på" ;
}
