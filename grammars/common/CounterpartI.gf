incomplete concrete CounterpartI of Counterpart = Cat ** open Structural in {
  lin
    onTop_Prep = on_Prep ;
    ontoTop_Prep = onto_Prep ;
    offTop_Prep = off_Prep ;
    toUnder_Prep, fromUnder_Prep = under_Prep ;
    toInside_Prep = into_Prep ;
    toFront_Prep = in8front_Prep ;
    toBehind_Prep, fromBehind_Prep = behind_Prep ;
    toBeside_Prep = beside_Prep ;
    inBetween_Prep, toBetween_Prep, fromBetween_Prep = between_Prep ;
    atPlaceOf_Prep = at_Prep ;
    toPlaceOf_Prep = to_Prep ;
    fromPlaceOf_Prep, fromOutside_Prep = from_Prep ;
    toOutside_Prep = outside_Prep ;
    allAround_Prep = around_Prep ;
    inMidst_Prep, mutually_Prep = among_Prep ;
    alongWith_Prep, inWakeOf_Prep = with_Prep ;
    togetherWith_Prep = besides_Prep ;
    onBehalf_Prep, meantFor_Prep = for_Prep ;
    feltFor_Prep, headedFor_Prep = towards_Prep ;
    pressedOn_Prep = against_Prep ;
    owingTo_Prep, thanksTo_Prep = due_to_Prep ;
    inPlaceOf_Prep = instead_of_Prep ;
    allTheWay_Prep = until_Prep ;
    startingFrom_Prep = since_Prep ;
    regardless_Prep = despite_Prep ;

    orElse_Conj, thatIs_Conj = or_Conj ;
    inCase_Subj = if_Subj ;
    forReason_Subj = because_Subj ;
    yonder_Quant = that_Quant ;
}
