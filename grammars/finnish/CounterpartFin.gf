concrete CounterpartFin of Counterpart = CatFin ** open Prelude, ResFin, ParadigmsFin in {
  lin
    onTop_Prep = mkPrep "päällä" ;
    ontoTop_Prep = mkPrep "päälle" ;
    offTop_Prep = mkPrep "päältä" ;
    toUnder_Prep = mkPrep "alle" ;
    fromUnder_Prep = mkPrep "alta" ;
    toInside_Prep = mkPrep "sisään" ;
    toFront_Prep = mkPrep "eteen" ;
    toBehind_Prep = mkPrep "taakse" ;
    fromBehind_Prep = mkPrep "takaa" ;
    toBeside_Prep = mkPrep "viereen" ;
    inBetween_Prep = mkPrep "välissä" ;
    toBetween_Prep = mkPrep "väliin" ;
    fromBetween_Prep = mkPrep "välistä" ;
    atPlaceOf_Prep = mkPrep "luona" ;
    toPlaceOf_Prep = mkPrep "luokse" ;
    fromPlaceOf_Prep = mkPrep "luota" ;
    toOutside_Prep = mkPrep "ulkopuolelle" ;
    fromOutside_Prep = mkPrep "ulkopuolelta" ;
    allAround_Prep = mkPrep "ympäri" ;
    inMidst_Prep = mkPrep "keskuudessa" ;
    mutually_Prep = mkPrep "kesken" ;
    alongWith_Prep = mkPrep "mukana" ;
    inWakeOf_Prep = mkPrep "myötä" ;
    togetherWith_Prep = mkPrep "ohella" ;
    onBehalf_Prep = mkPrep "puolesta" ;
    meantFor_Prep = mkPrep partitive "varten" ;
    feltFor_Prep = mkPrep partitive "kohtaan" ;
    pressedOn_Prep = mkPrep partitive "vasten" ;
    headedFor_Prep = mkPrep partitive "kohden" ;
    owingTo_Prep = mkPrep "johdosta" ;
    thanksTo_Prep = mkPrep "ansiosta" ;
    inPlaceOf_Prep = mkPrep "sijasta" ;
    allTheWay_Prep = mkPrep illative "saakka" ;
    startingFrom_Prep = mkPrep elative "alkaen" ;
    regardless_Prep = mkPrep elative "riippumatta" ;

    orElse_Conj = {s = "vai" ; first = [] ; n = Sg} ;
    thatIs_Conj = {s = "eli" ; first = [] ; n = Sg} ;
    inCase_Subj = ss "mikäli" ;
    forReason_Subj = ss "sillä" ;

    other_Quant = mkQuant "muu" ;
    same_Quant = mkQuant "sama" ;
    all_Quant = mkQuant "kaikki" ;
    certain_Quant = mkQuant "eräs" ;
    yonder_Quant = mkQuant "tuo" ;
    someone_Quant = mkQuant "joku" ;
    eachOne_Quant = mkQuant "kukin" ;
    aFew_Quant = mkQuant "muutama" ;
    everyOne_Quant = quantifier (\\_, _ => "joka") ;
}
