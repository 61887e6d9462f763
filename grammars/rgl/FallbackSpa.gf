-- A string stands uninflected in every form. A known word lends its gender and other features.

concrete FallbackSpa of Fallback = CatSpa ** FallbackI with
  (Syntax = SyntaxSpa), (Symbol = SymbolSpa) ** open (P = ParadigmsSpa) in {

  lin
    StrN word = <P.mkN "libro" : N> ** {s = \\_ => word.s} ;
    StrA word = <P.mkA "fino" : A> ** {s = \\_ => word.s ; compar = \\_ => word.s} ;
    StrV word = verb word.s ;
    StrV2 word = P.mkV2 (verb word.s) ;
    StrVS word = P.mkVS (verb word.s) ;
    StrVV word = P.mkVV (verb word.s) ;
    StrPrep word = P.mkPrep word.s ;

  oper verb : Str -> V = \text -> <P.mkV "hablar" : V> ** {s = \\_ => text} ;
}
