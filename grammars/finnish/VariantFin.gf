concrete VariantFin of Variant = CatFin ** VariantI with (Structural = StructuralFin) ;
