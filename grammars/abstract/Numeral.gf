-- Numbers from 1 to 999,999 in words, and any natural number in digits.

abstract Numeral = Cat ** {
  cat Digit ; Sub10 ; Sub100 ; Sub1000 ; Sub1000000 ; Dig ;

  fun
    num      : Sub1000000 -> Numeral ;
    n2, n3, n4, n5, n6, n7, n8, n9 : Digit ;
    pot01    : Sub10 ;                              -- 1
    pot0     : Digit -> Sub10 ;                     -- 5
    pot0as1  : Sub10 -> Sub100 ;
    pot110   : Sub100 ;                             -- 10
    pot111   : Sub100 ;                             -- 11
    pot1to19 : Digit -> Sub100 ;                    -- 15
    pot1     : Digit -> Sub100 ;                    -- 50
    pot1plus : Digit -> Sub10 -> Sub100 ;           -- 55
    pot1as2  : Sub100 -> Sub1000 ;
    pot2     : Sub10 -> Sub1000 ;                   -- 500
    pot2plus : Sub10 -> Sub100 -> Sub1000 ;         -- 555
    pot2as3  : Sub1000 -> Sub1000000 ;
    pot3     : Sub1000 -> Sub1000000 ;              -- 555,000
    pot3plus : Sub1000 -> Sub1000 -> Sub1000000 ;   -- 555,555

    IDig  : Dig -> Digits ;                         -- 5
    IIDig : Dig -> Digits -> Digits ;               -- 55
    D_0, D_1, D_2, D_3, D_4, D_5, D_6, D_7, D_8, D_9 : Dig ;
}
