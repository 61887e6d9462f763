incomplete concrete CliticI of Clitic = Cat ** open Noun in {
  lincat Clitic = {} ;

  lin
    kin_Clitic, kaan_Clitic, han_Clitic, pa_Clitic, ka_Clitic = <> ;
    CliticN _ n = UseN n ;
    CliticNP, CliticQuant, CliticAP, CliticAdv, CliticVV, CliticVP, AuxCliticVP, NegCliticVP =
      \_, x -> x ;
}
