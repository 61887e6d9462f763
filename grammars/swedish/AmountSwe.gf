concrete AmountSwe of Amount = CatSwe ** AmountI with (Noun = NounSwe) **
  open ResSwe, ParadigmsSwe, Figures in {
  lin
    dollar_Currency = mkN "dollar" "dollarn" "dollar" "dollarna" ;
    euro_Currency = mkN "euro" "euro" utrum ;
    pound_Currency = mkN "pund" "pund" neutrum ;
    MillionCard, ShortMillionCard = scaled "miljon" ;
    BillionCard, ShortBillionCard = scaled "miljard" ;

  oper scaled : Str -> Card -> Card = \unit, card -> card ** {
    s = \\_ => card.s ! Utr ++ case card.n of {Sg => unit ; Pl => unit + "er"} ;
    n = Pl
    } ;
}
