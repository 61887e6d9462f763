concrete CounterpartSwe of Counterpart = CatSwe ** CounterpartI with
  (Structural = StructuralSwe) ** open ResSwe, (S = StructuralSwe) in {
  lin
    other_Quant = S.quantifier "annan" "annat" "andra" Indefinite ;
    same_Quant = S.quantifier "samma" "samma" "samma" Possessed ;
    all_Quant = S.quantifier "all" "allt" "alla" Indefinite ;
    certain_Quant = S.quantifier "viss" "visst" "vissa" Indefinite ;
    someone_Quant = S.quantifier "någon" "något" "några" Indefinite ;
    eachOne_Quant, everyOne_Quant = S.quantifier "varje" "varje" "varje" Possessed ;
    aFew_Quant = S.quantifier "någon" "något" "några" Indefinite ;
}
