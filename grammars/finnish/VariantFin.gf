concrete VariantFin of Variant = DegreeFin ** VariantI with
  (Degree = DegreeFin), (Structural = StructuralFin) ;
