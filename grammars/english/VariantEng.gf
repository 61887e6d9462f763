concrete VariantEng of Variant = CatEng ** VariantI with (Structural = StructuralEng) ;
