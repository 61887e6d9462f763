concrete VariantEng of Variant = DegreeEng ** VariantI with
  (Degree = DegreeEng), (Structural = StructuralEng) ;
