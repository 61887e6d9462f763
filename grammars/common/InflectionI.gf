-- GF cannot inspect a literal, so here a class changes nothing. gfud's paradigms act on it.

incomplete concrete InflectionI of Inflection = Cat ** open Edges in {
  lincat Class = {} ;

  lin
    ClassCard = \card, _ -> card ;
    ClassN, ClassPN, ClassA, ClassV, ClassV2, ClassV3, ClassVV, ClassVS, ClassVQ, ClassVA,
    ClassV2V, ClassV2S, ClassV2A = \word, _ -> word ;

    -- English
    invariant_Class, esPlural_Class, vesPlural_Class, plainPlural_Class, classicalPlural_Class,
    doubling_Class, undoubled_Class, tPast_Class, abbreviated_Class, stopless_Class,
    grouped_Class = <> ;

    -- Swedish
    common_Class, neuter_Class, orPlural_Class, arPlural_Class, erPlural_Class, rPlural_Class,
    nPlural_Class, sPlural_Class, pluralOnly_Class, indeclinable_Class, simplex_Class,
    firstConjugation_Class, secondConjugation_Class, strongConjugation_Class = <> ;

    -- Finnish
    ungraded_Class, graded_Class, eStem_Class, kseStem_Class, deStem_Class, longStem_Class,
    silentEnd_Class, backHarmony_Class, frontHarmony_Class, backAbbreviation_Class,
    frontAbbreviation_Class, itaPlural_Class, jaPlural_Class, iaPlural_Class, ienGenitive_Class,
    ittenGenitive_Class, inGenitive_Class, genitiveCompound_Class, pluralGenitiveCompound_Class,
    innerGenitiveCompound_Class, actionCompound_Class, hyphenCompound_Class,
    innerHyphenCompound_Class, linked_Class, truncated_Class, truncatedGenitive_Class = <> ;
}
