concrete VariantFin of Variant = DegreeFin ** VariantI - [butRather_Conj] with
  (Degree = DegreeFin), (Structural = StructuralFin) ** open ResFin in {
  lin butRather_Conj = {s = "vaan" ; first = [] ; n = Sg} ;
}
