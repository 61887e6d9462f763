-- A numeral is one word, and every part of it inflects: kaksikymmentäyksi, kahdenkymmenenyhden.

concrete NumeralFin of Numeral = CatFin ** open Prelude, ResFin, DeclensionFin in {
  lincat
    Digit, Sub10, Sub100, Sub1000, Sub1000000 = Counting ;
    Dig = {s, ord : Str ; isOne : Bool} ;

  lin
    num, pot0, pot0as1, pot1as2, pot2as3 = \n -> n ;
    n2 = numeral "kaksi" (stems1 "kaksi") "toinen" ;
    n3 = numeral "kolme" (stems1 "kolme") "kolmas" ;
    n4 = numeral "neljä" (stems1 "neljä") "neljäs" ;
    n5 = numeral "viisi" (stems1 "viisi") "viides" ;
    n6 = numeral "kuusi" (stems1 "kuusi") "kuudes" ;
    n7 = numeral "seitsemän" (stems1 "seitsemä") "seitsemäs" ;
    n8 = numeral "kahdeksan" (stems1 "kahdeksa") "kahdeksas" ;
    n9 = numeral "yhdeksän" (stems1 "yhdeksä") "yhdeksäs" ;

    pot01 = one ;
    pot110 = ten ;
    pot111 = teen (one ** {ordFactor = decline "" (stems2 "yhdes" "yhdennen")}) ;
    pot1to19 = teen ;
    pot1 d = times d ten ;
    pot1plus d n = plus (times d ten) n ;
    pot2 n = multiple n n.sata hundred ;
    pot2plus n rest = plus (multiple n n.sata hundred) rest ;
    pot3 n = multiple n n.tuhat thousand ;
    pot3plus n rest = plus (multiple n n.tuhat thousand) rest ;

    IDig d = d ;
    IIDig d rest = {s = glue d.s rest.s ; ord = glue d.s rest.ord ; isOne = False} ;
    D_0 = figure "0" ;
    D_1 = figure "1" ** {isOne = True} ;
    D_2 = figure "2" ;
    D_3 = figure "3" ;
    D_4 = figure "4" ;
    D_5 = figure "5" ;
    D_6 = figure "6" ;
    D_7 = figure "7" ;
    D_8 = figure "8" ;
    D_9 = figure "9" ;

  oper
    Forms : Type = {s : Case => Str ; ord : Declension} ;
    -- `ordFactor` begins a longer ordinal: kahdes-toista. "One" is not said before a unit, so it
    -- holds the units themselves, and every tree has a word.
    Counting : Type = Forms ** {ordFactor : Declension ; sata, tuhat : Forms ; isOne : Bool} ;

    counting : (Case => Str) -> Declension -> Counting = \s, ord ->
      {s = s ; ord, ordFactor = ord ; isOne = False ;
       sata, tuhat = {s = \\_ => [] ; ord = \\_, _ => []}} ;
    numeral : Str -> Stems -> Str -> Counting = \nom, w, ord ->
      counting (table {Nom => nom ; c => caseForm w Sg c}) (decline "" (stems1 ord)) **
      {ordFactor = decline "" (case ord of {
        "toinen" => stems2 "kahdes" "kahdennen" ;
        _ => stems1 ord
        })} ;
    forms : Counting -> Forms = \n -> {s = n.s ; ord = n.ord} ;
    figure : Str -> {s, ord : Str ; isOne : Bool} = \s -> {s = s ; ord = s + "." ; isOne = False} ;

    one : Counting = numeral "yksi" (stems1 "yksi") "ensimmäinen" **
      {sata = forms hundred ; tuhat = forms thousand ; isOne = True} ;
    ten : Counting = numeral "kymmenen" (stems2 "kymmen" "kymmenen") "kymmenes" ;
    hundred : Counting = numeral "sata" (stems1 "sata") "sadas" ;
    thousand : Counting = numeral "tuhat" (stems1 "tuhat") "tuhannes" ;

    teen : Counting -> Counting = \d ->
      counting (\\c => glue (d.s ! c) "toista") (\\n, c => glue (d.ordFactor ! n ! c) "toista") ;
    times : Counting -> Counting -> Counting = \d, unit -> counting
      (\\c => glue (d.s ! c) (unit.s ! case c of {Nom => Par ; _ => c}))
      (\\n, c => glue (d.ordFactor ! n ! c) (unit.ord ! n ! c)) ;
    multiple : Counting -> Forms -> Counting -> Counting = \d, single, unit -> case d.isOne of {
      True => counting single.s single.ord ;
      False => times d unit
      } ;
    plus : Counting -> Counting -> Counting = \big, small -> counting
      (\\c => glue (big.s ! c) (small.s ! c))
      (\\n, c => glue (big.ord ! n ! c) (small.ord ! n ! c)) ;
}
