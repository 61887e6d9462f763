-- A string stands uninflected in every form. A known word lends its gender and other features.

concrete FallbackSwe of Fallback = CatSwe ** FallbackI with
  (Syntax = SyntaxSwe), (Symbol = SymbolSwe) ** open (P = ParadigmsSwe) in {

  lin
    StrN word = <P.mkN "bil" : N> ** {s = \\_, _, _ => word.s ; co = word.s} ;
    StrA word = P.compoundA (<P.mkA "fin" : A> ** {s = \\_ => word.s}) ;
    StrV word = verb word.s ;
    StrV2 word = P.mkV2 (verb word.s) ;
    StrVS word = P.mkVS (verb word.s) ;
    StrVV word = P.mkVV (verb word.s) ;
    StrPrep word = P.mkPrep word.s ;

  oper verb : Str -> V = \text -> <P.mkV "talar" : V> ** {s = \\_ => text} ;
}
