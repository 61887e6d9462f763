-- gfud: dictionary
-- Common words, in all three languages.

abstract Dictionary = Cat ** {
fun berry_N, goose_N, mouse_N : N ;
fun steal_V2, depend_V2 : V2 ;
}
