-- A string is not known until run time, so its endings are the regular ones, bound to it.

concrete FallbackEng of Fallback = CatEng ** FallbackI with
  (Syntax = SyntaxEng), (Symbol = SymbolEng) **
  open Prelude, (R = ResEng), (P = ParadigmsEng) in {

  lin
    StrN word = <P.mkN "word" : N> ** {
      s = table {
        R.Sg => table {R.Nom => word.s ; R.Gen => glue word.s "'s"} ;
        R.Pl => table {R.Nom => glue word.s "s" ; R.Gen => glue word.s "s'"}
        }
      } ;
    StrA word = <P.mkA "beautiful" : A> ** {
      s = table {R.AAdv => glue word.s "ly" ; _ => word.s} ;
      isMost = True
      } ;
    StrV word = verb word.s ;
    StrV2 word = P.mkV2 (verb word.s) ;
    StrVS word = P.mkVS (verb word.s) ;
    StrVV word = P.mkVV (verb word.s) ;
    StrPrep word = P.mkPrep word.s ;

  oper verb : Str -> V = \stem -> <P.mkV "walk" : V> ** {
    s = table {
      R.VInf => stem ;
      R.VPres => glue stem "s" ;
      R.VPresPart => glue stem "ing" ;
      _ => glue stem "ed"
      }
    } ;
}
