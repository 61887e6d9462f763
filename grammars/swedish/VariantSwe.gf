concrete VariantSwe of Variant = CatSwe ** open Prelude, ResSwe, ParadigmsSwe in {
  lin
    itCommon_Pron = pronoun "den" "den" (\\_ => "dess") common ;
    theyColloquial_Pron = pronoun "dom" "dom" (\\_ => "deras") (Third GPl) ;
    thisHere_Quant = pointing "här" ;
    thatThere_Quant = pointing "där" ;
    shallFormal_VV = auxVV (mkV "skola" "skall" "skulle" "skolat") ;

  oper pointing : Str -> Quant = \place ->
    lin Quant {s = \\_, gn => agreeing "den" "det" "de" ! gn ++ place ; d = Definite} ;
}
