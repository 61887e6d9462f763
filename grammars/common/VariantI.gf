incomplete concrete VariantI of Variant = Cat ** open Degree, Structural in {
  lin
    itCommon_Pron = it_Pron ;
    theyColloquial_Pron = they_Pron ;
    thisHere_Quant = this_Quant ;
    thatThere_Quant = that_Quant ;
    shallFormal_VV = shall_VV ;
    muchFull_GAdv = much_GAdv ;

    chez_Prep = at_Prep ;
    toBenefit_Prep = for_Prep ;
    round_Prep = around_Prep ;
    roundAbout_Prep = around_Prep ;
    facing_Prep = before_Prep ;
    awayFrom_Prep = from_Prep ;
    upAgainst_Prep = against_Prep ;
    visAVis_Prep = toward_Prep ;
    nextTo_Prep = beside_Prep ;
    overAndAbove_Prep = besides_Prep ;
    asRegards_Prep = concerning_Prep ;
    whenPast_Subj = when_Subj ;
    justAs_Subj = as_Subj ;
    everSince_Subj = after_Subj ;
    albeit_Subj = although_Subj ;
    notUntil_Subj = until_Subj ;
    butRather_Conj = but_Conj ;
    butStill_Conj = but_Conj ;
    andRespectively_Conj = and_Conj ;
    whereRel_IAdv = where_IAdv ;
    whitherRel_IAdv = where_IAdv ;
    whither_IAdv = where_IAdv ;
}
