incomplete concrete AmountI of Amount = Cat ** open Noun in {
  lincat Currency = N ;

  lin PriceNP currency card = DetCN (DetQuant IndefArt (NumCard card)) (UseN (lin N currency)) ;
}
