-- A string stands uninflected in every form. A known word lends its harmony and other features.

concrete FallbackFin of Fallback = CatFin ** FallbackI with
  (Syntax = SyntaxFin), (Symbol = SymbolFin) ** open (P = ParadigmsFin) in {

  lin
    StrN word = <P.mkN "talo" : N> ** {s = \\_ => word.s} ;
    StrA word = <P.mkA "iso" : A> ** {s = \\_, _ => word.s} ;
    StrV word = verb word.s ;
    StrV2 word = P.mkV2 (verb word.s) ;
    StrVS word = P.mkVS (verb word.s) ;
    StrVV word = P.mkVV (verb word.s) ;
    StrPrep word = <P.postPrep P.genitive "kanssa" : Prep> ** {s = <[], word.s, \\_ => word.s>} ;

  oper verb : Str -> V = \text -> <P.mkV "puhua" : V> ** {s = \\_ => text} ;
}
