-- Made by gfud lexicon. To keep changes from being overwritten, delete this line.

concrete WordsEng of Words = GfudEng **
  open ResEng, ParadigmsEng in {
  lin
    badger_N = mkN "badger" ;
    berry_N = mkN "berry" ;
    goose_N = mkN "goose" "geese" ;
    ripe_A = mkA "ripe" ;
    steal_V2 = mkV2 (mkV "steal" "stole" "stolen") ;
}
