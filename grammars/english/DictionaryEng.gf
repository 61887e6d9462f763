-- gfud: dictionary

concrete DictionaryEng of Dictionary = CatEng ** open ParadigmsEng in {
lin berry_N = mkN "berry" ;
lin goose_N = mkN "goose" "geese" ;
lin mouse_N = mkN "mouse" "mice" ;
lin steal_V2 = mkV2 (mkV "steal" "stole" "stolen") ;
lin depend_V2 = mkV2 (mkV "depend") "on" ;
}
