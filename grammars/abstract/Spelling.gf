-- Choices of spelling and typography.

abstract Spelling = Cat ** {
  cat Typeset ;  -- a phrase with typographic apostrophes, which gf2ud puts in

  fun
    TypesetPhr : Typeset -> Phr ;                     -- it’s John’s
    MkTypeset  : Phr -> Typeset ;
    leftQuote_Punct, rightQuote_Punct : Punct ;       -- “ ”
    leftSingle_Punct, rightSingle_Punct : Punct ;     -- ‘ ’

    BareGenNP : NP -> Quant ;                         -- Paris'
}
