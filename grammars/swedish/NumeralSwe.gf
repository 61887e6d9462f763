-- A number is written as one word up to the thousands: tvåtusen femhundratjugoett.

concrete NumeralSwe of Numeral = CatSwe ** open Prelude, ResSwe in {
  lincat
    Digit = {s, teen, ten : CardOrd => Str} ;
    Sub10, Sub100, Sub1000, Sub1000000, Dig = Counting ;

  lin
    num, pot0as1, pot1as2, pot2as3 = \n -> n ;
    n2 = digit "två" "andra" (forms "tolv" "tolfte") "tjugo" ;
    n3 = digit "tre" "tredje" (teen "tretton") "trettio" ;
    n4 = digit "fyra" "fjärde" (teen "fjorton") "fyrtio" ;
    n5 = digit "fem" "femte" (teen "femton") "femtio" ;
    n6 = digit "sex" "sjätte" (teen "sexton") "sextio" ;
    n7 = digit "sju" "sjunde" (teen "sjutton") "sjuttio" ;
    n8 = digit "åtta" "åttonde" (teen "arton") "åttio" ;
    n9 = digit "nio" "nionde" (teen "nitton") "nittio" ;

    pot01 =
      {s = table {Cardinal Utr => "en" ; Cardinal Neutr => "ett" ; Ordinal => "första"} ; n = Sg} ;
    pot0 d = many d.s ;
    pot110 = many (forms "tio" "tionde") ;
    pot111 = many (forms "elva" "elfte") ;
    pot1to19 d = many d.teen ;
    pot1 d = many d.ten ;
    pot1plus d n = many (\\c => glue (d.ten ! Cardinal Neutr) (n.s ! c)) ;
    pot2 n = many (hundreds n) ;
    pot2plus n rest = many (\\c => glue (hundreds n ! Cardinal Neutr) (rest.s ! c)) ;
    pot3 n = many (thousands n) ;
    pot3plus n rest = many (\\c => thousands n ! Cardinal Neutr ++ rest.s ! c) ;

    IDig d = d ;
    IIDig d rest = many (\\c => glue (d.s ! Cardinal Neutr) (rest.s ! c)) ;
    D_0 = figure "0" ;
    D_1 = {s = forms "1" "1:a" ; n = Sg} ;
    D_2 = many (forms "2" "2:a") ;
    D_3 = figure "3" ;
    D_4 = figure "4" ;
    D_5 = figure "5" ;
    D_6 = figure "6" ;
    D_7 = figure "7" ;
    D_8 = figure "8" ;
    D_9 = figure "9" ;

  oper
    Counting : Type = {s : CardOrd => Str ; n : Number} ;

    forms : Str -> Str -> CardOrd => Str = \tre, tredje ->
      table {Cardinal _ => tre ; Ordinal => tredje} ;
    teen : Str -> CardOrd => Str = \tretton -> forms tretton (tretton + "de") ;
    digit : Str -> Str -> (CardOrd => Str) -> Str -> {s, teen, ten : CardOrd => Str} =
      \tre, tredje, tretton, trettio ->
      {s = forms tre tredje ; teen = tretton ; ten = forms trettio (trettio + "nde")} ;

    many : (CardOrd => Str) -> Counting = \s -> {s = s ; n = Pl} ;
    figure : Str -> Counting = \d -> many (forms d (d + ":e")) ;
    hundreds : Counting -> CardOrd => Str = \n ->
      \\c => glue (n.s ! Cardinal Neutr) (teen "hundra" ! c) ;
    -- Spelling allows no three t's in a row: ettusen.
    thousands : Counting -> CardOrd => Str = \n ->
      \\c => glue (n.s ! Cardinal Neutr) (teen (case n.n of {Sg => "usen" ; Pl => "tusen"}) ! c) ;
}
