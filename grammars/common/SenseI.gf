incomplete concrete SenseI of Sense = Cat ** open Noun, Edges in {
  lin
    YearNP card = UsePN (NumPN card) ;
    DateNP month day = afterNP (UsePN month) (aloneNP (UsePN (NumPN day))) ;
    DayNP day month = beforeNP (aloneNP (UsePN (NumPN day))) (UsePN month) ;
}
