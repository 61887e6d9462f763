-- A string stands uninflected in every form. A known word lends its gender and other features.

concrete FallbackGer of Fallback = CatGer ** FallbackI with
  (Syntax = SyntaxGer), (Symbol = SymbolGer) ** open (P = ParadigmsGer) in {

  lin
    StrN word = <P.mkN "Wort" : N> ** {
      s = \\_, _ => word.s ;
      co = word.s ;
      uncap = {s = \\_, _ => word.s ; co = word.s}
      } ;
    StrA word = <P.mkA "fein" : A> ** {s = \\_, _ => word.s} ;
    StrV word = verb word.s ;
    StrV2 word = P.mkV2 (verb word.s) ;
    StrVS word = P.mkVS (verb word.s) ;
    StrVV word = P.mkVV (verb word.s) ;
    StrPrep word = P.mkPrep word.s P.dative ;

  oper verb : Str -> V = \text -> <P.mkV "sagen" : V> ** {s = \\_ => text} ;
}
