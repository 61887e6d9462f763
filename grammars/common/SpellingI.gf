-- Swedish and Finnish open a quotation with the mark that closes it.

incomplete concrete SpellingI of Spelling = Cat ** open Prelude, Noun in {
  lincat Typeset = {s : Str} ;

  lin
    TypesetPhr, MkTypeset = \phr -> {s = phr.s} ;
    leftQuote_Punct = {s = "”" ++ SOFT_BIND} ;
    rightQuote_Punct = {s = SOFT_BIND ++ "”"} ;
    leftSingle_Punct = {s = "’" ++ SOFT_BIND} ;
    rightSingle_Punct = {s = SOFT_BIND ++ "’"} ;
    BareGenNP = GenNP ;
}
