concrete AmountEng of Amount = CatEng ** open Prelude, ResEng in {
  lincat Currency = {s : Str} ;

  lin
    PriceNP currency card = mkNP (currency.s ++ card.s) neutral ;
    dollar_Currency = ss "$" ;
    euro_Currency = ss "€" ;
    pound_Currency = ss "£" ;
    MillionCard = scaled "million" ;
    BillionCard = scaled "billion" ;
    ShortMillionCard = scaled "m" ;
    ShortBillionCard = scaled "bn" ;

  oper scaled : Str -> Card -> Card = \unit, card -> lin Card {s = card.s ++ unit ; n = Pl} ;
}
