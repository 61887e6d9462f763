incomplete concrete MarkingI of Marking = Cat ** open Noun, Unknown, Structural, Edges in {
  lincat Marking = {} ;

  lin
    nominative_Marking, genitive_Marking, partitive_Marking, inessive_Marking, elative_Marking,
    illative_Marking, adessive_Marking, ablative_Marking, allative_Marking, essive_Marking,
    translative_Marking, abessive_Marking, instructive_Marking, comitative_Marking, accusative_Marking = <> ;
    MarkedNP, MarkedQuant, MarkedRP, AgreeNP, AgreeRS, OwnedAdv = \_, x -> x ;
    MarkedAP _ _ ap = ap ;
    TelicVPSlash, FactRS = \x -> x ;

    abessive_Prep = without_Prep ;
    instructive_Prep, comitative_Prep = with_Prep ;

    OwnedN _ n = UseN n ;
    PreLabelCN = CardCN ;
    NumPlCard = NumCard ;
    StrPluralCard = StrCard ;
    ChainNP np more = afterNP np (aloneNP more) ;
}
