concrete NumeralEng of Numeral = CatEng ** open Prelude, ResEng in {
  lincat
    Digit = {s, teen, ten : CardOrd => Str} ;
    Sub10, Sub100, Sub1000, Sub1000000, Dig = Counting ;

  lin
    num, pot0as1, pot1as2, pot2as3 = \n -> n ;
    n2 = digit "two" "second" (forms "twelve" "twelfth") "twen" ;
    n3 = digit "three" "third" (regular "thirteen") "thir" ;
    n4 = digit "four" "fourth" (regular "fourteen") "for" ;
    n5 = digit "five" "fifth" (regular "fifteen") "fif" ;
    n6 = digit "six" "sixth" (regular "sixteen") "six" ;
    n7 = digit "seven" "seventh" (regular "seventeen") "seven" ;
    n8 = digit "eight" "eighth" (regular "eighteen") "eigh" ;
    n9 = digit "nine" "ninth" (regular "nineteen") "nine" ;

    pot01 = {s = forms "one" "first" ; n = Sg} ;
    pot0 d = many d.s ;
    pot110 = many (regular "ten") ;
    pot111 = many (regular "eleven") ;
    pot1to19 d = many d.teen ;
    pot1 d = many d.ten ;
    pot1plus d n = many (\\c => d.ten ! Cardinal ++ BIND ++ "-" ++ BIND ++ n.s ! c) ;
    pot2 n = times n "hundred" ;
    pot2plus n rest = plus (times n "hundred") rest ;
    pot3 n = times n "thousand" ;
    pot3plus n rest = plus (times n "thousand") rest ;

    IDig d = d ;
    IIDig d rest = many (\\c => d.s ! Cardinal ++ BIND ++ rest.s ! c) ;
    D_0 = many (regular "0") ;
    D_1 = {s = forms "1" "1st" ; n = Sg} ;
    D_2 = many (forms "2" "2nd") ;
    D_3 = many (forms "3" "3rd") ;
    D_4 = many (regular "4") ;
    D_5 = many (regular "5") ;
    D_6 = many (regular "6") ;
    D_7 = many (regular "7") ;
    D_8 = many (regular "8") ;
    D_9 = many (regular "9") ;

  oper
    Counting : Type = {s : CardOrd => Str ; n : Number} ;

    forms : Str -> Str -> CardOrd => Str = \one, first ->
      table {Cardinal => one ; Ordinal => first} ;
    regular : Str -> CardOrd => Str = \ten -> forms ten (ten + "th") ;
    digit : Str -> Str -> (CardOrd => Str) -> Str -> {s, teen, ten : CardOrd => Str} =
      \two, second, teen, stem ->
      {s = forms two second ; teen = teen ; ten = forms (stem + "ty") (stem + "tieth")} ;

    many : (CardOrd => Str) -> Counting = \s -> {s = s ; n = Pl} ;
    times : Counting -> Str -> Counting = \n, unit ->
      many (\\c => n.s ! Cardinal ++ regular unit ! c) ;
    plus : Counting -> Counting -> Counting = \n, rest ->
      many (\\c => n.s ! Cardinal ++ rest.s ! c) ;
}
