-- What the input showed of an unknown word's gender or inflection class:
-- ClassN (StrN "hus") neuter_Class. The configuration says which paradigm each class stands for;
-- a language that does not know a class ignores it.

abstract Inflection = Cat ** {
  cat Class ;

  fun
    ClassN   : N -> Class -> N ;
    ClassPN  : PN -> Class -> PN ;
    ClassCard : Card -> Class -> Card ;
    ClassA   : A -> Class -> A ;
    ClassV   : V -> Class -> V ;
    ClassV2  : V2 -> Class -> V2 ;
    ClassV3  : V3 -> Class -> V3 ;
    ClassVV  : VV -> Class -> VV ;
    ClassVS  : VS -> Class -> VS ;
    ClassVQ  : VQ -> Class -> VQ ;
    ClassVA  : VA -> Class -> VA ;
    ClassV2V : V2V -> Class -> V2V ;
    ClassV2S : V2S -> Class -> V2S ;
    ClassV2A : V2A -> Class -> V2A ;

    -- English
    invariant_Class : Class ;        -- two sheep
    esPlural_Class : Class ;         -- heroes, Tories
    vesPlural_Class : Class ;        -- hooves
    plainPlural_Class : Class ;      -- monarchs, talismans
    classicalPlural_Class : Class ;  -- larvae, strata, fungi
    doubling_Class : Class ;         -- labelled
    undoubled_Class : Class ;        -- chamfered
    tPast_Class : Class ;            -- spelt
    abbreviated_Class : Class ;      -- Sept.
    stopless_Class : Class ;         -- Mr, pm, Oct
    grouped_Class : Class ;          -- 5,000 and 2.5, with the language's own separators

    -- Swedish
    common_Class : Class ;           -- en bil
    neuter_Class : Class ;           -- ett hus
    orPlural_Class : Class ;         -- vågor
    arPlural_Class : Class ;         -- bilar
    erPlural_Class : Class ;         -- gånger, viner
    rPlural_Class : Class ;          -- hustrur
    nPlural_Class : Class ;          -- bin
    sPlural_Class : Class ;          -- fans
    pluralOnly_Class : Class ;       -- pengar
    indeclinable_Class : Class ;     -- data, gratis
    simplex_Class : Class ;          -- präglad, which is no compound of glad
    firstConjugation_Class : Class ;   -- talar, talade
    secondConjugation_Class : Class ;  -- kysser, kysste
    strongConjugation_Class : Class ;  -- nyper, nöp

    -- Finnish
    ungraded_Class : Class ;                 -- blogi, blogin; bongata, bongaan
    graded_Class : Class ;                   -- Vilppu, Vilpun
    eStem_Class : Class ;                    -- Tammi, Tammen
    kseStem_Class : Class ;                  -- Sokrates, Sokrateksen
    deStem_Class : Class ;                   -- lujuus, lujuuden
    longStem_Class : Class ;                 -- Sokrates, Sokrateen
    silentEnd_Class : Class ;                -- show'n
    backHarmony_Class : Class ;              -- Jamesissa
    frontHarmony_Class : Class ;             -- Blairillä
    backAbbreviation_Class : Class ;         -- NHL:ssa
    frontAbbreviation_Class : Class ;        -- km:llä
    itaPlural_Class : Class ;                -- palveluita
    jaPlural_Class : Class ;                 -- rehtoreja
    iaPlural_Class : Class ;                 -- omenia
    ienGenitive_Class : Class ;              -- aitauksien
    ittenGenitive_Class : Class ;            -- maitten
    inGenitive_Class : Class ;               -- valtain
    genitiveCompound_Class : Class ;         -- oravanpyörä
    pluralGenitiveCompound_Class : Class ;   -- lastenromaani
    innerGenitiveCompound_Class : Class ;    -- eläinlääkärintodistus
    actionCompound_Class : Class ;           -- liittymissopimus
    hyphenCompound_Class : Class ;           -- rock-yhtye
    innerHyphenCompound_Class : Class ;      -- kesärock-yhtye
    linked_Class : Class ;                   -- (Star Wars) -elokuva
    truncated_Class : Class ;                -- liha- (ja kalaruoka)
    truncatedGenitive_Class : Class ;        -- lasten- (ja nuortenkirja)
}
