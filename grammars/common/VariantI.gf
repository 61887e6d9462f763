incomplete concrete VariantI of Variant = Cat ** open Structural in {
  lin
    itCommon_Pron = it_Pron ;
    theyColloquial_Pron = they_Pron ;
    thisHere_Quant = this_Quant ;
    thatThere_Quant = that_Quant ;
    shallFormal_VV = shall_VV ;
}
