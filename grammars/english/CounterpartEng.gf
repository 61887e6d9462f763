concrete CounterpartEng of Counterpart = CatEng ** CounterpartI with
  (Structural = StructuralEng) ** open (S = StructuralEng) in {
  lin
    other_Quant = S.quantifier "other" "other" ;
    same_Quant = S.quantifier "same" "same" ;
    all_Quant = S.quantifier "all" "all" ;
    certain_Quant = S.quantifier "certain" "certain" ;
    someone_Quant = S.quantifier "some" "some" ;
    eachOne_Quant = S.quantifier "each" "each" ;
    everyOne_Quant = S.quantifier "every" "all" ;
    aFew_Quant = S.quantifier "some" "some" ;
}
