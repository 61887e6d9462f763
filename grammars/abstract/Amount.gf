-- Sums of money and large numbers.

abstract Amount = Cat ** {
  cat Currency ;

  fun
    PriceNP : Currency -> Card -> NP ;                   -- $ 5
    dollar_Currency, euro_Currency, pound_Currency : Currency ;
    MillionCard, BillionCard : Card -> Card ;            -- 5 million
    ShortMillionCard, ShortBillionCard : Card -> Card ;  -- 5 m, 5 bn
}
