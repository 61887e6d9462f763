concrete AmountFin of Amount = CatFin ** AmountI with (Noun = NounFin) **
  open ResFin, ParadigmsFin, PronounFin, Figures in {
  lin
    dollar_Currency = mkN "dollari" "dollarin" "dollareita" ;
    euro_Currency = mkN "euro" ;
    pound_Currency = mkN "punta" "punnan" "puntia" ;
    MillionCard, ShortMillionCard = scaled "miljoona" ;
    BillionCard, ShortBillionCard = scaled "miljardi" ;

  oper scaled : Str -> Card -> Card = \unit, card ->
    CompoundCard card (card ** {s = regular unit ! Sg}) ;
}
