-- Function words that Swedish has two of. The other languages use the one word for both.

abstract Variant = Cat ** {
  fun
    itCommon_Pron       : Pron ;   -- den, beside det
    theyColloquial_Pron : Pron ;   -- dom, beside de and dem
    thisHere_Quant      : Quant ;  -- den här, beside denna
    thatThere_Quant     : Quant ;  -- den där, beside den
    shallFormal_VV      : VV ;     -- skall, beside ska
}
