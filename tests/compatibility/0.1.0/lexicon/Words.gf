-- Made by gfud lexicon. To keep changes from being overwritten, delete this line.

abstract Words = Gfud ** {
  flags startcat = Phr ;

  fun
    badger_N : N ;
    berry_N : N ;
    goose_N : N ;
    ripe_A : A ;
    steal_V2 : V2 ;
}
