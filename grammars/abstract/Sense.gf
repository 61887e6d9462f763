-- Senses that English does not tell apart, and other languages must. Its configuration reads
-- them by the words around them.

abstract Sense = Cat ** {
  fun
    inTime_Prep : Prep ;                -- in (that year)
    inSeason_Prep : Prep ;              -- in (summer), in (this way)
    onDay_Prep : Prep ;                 -- on (Monday)
    onTopic_Prep : Prep ;               -- (a book) on (cats)
    atTime_Prep : Prep ;                -- at (that time)
    atLevel_Prep : Prep ;               -- at (this speed)
    byTime_Prep : Prep ;                -- by (Monday)
    forDuration_Prep : Prep ;           -- for (a week)
    forCause_Prep : Prep ;              -- (thank) for, (a price) for
    toPerson_Prep : Prep ;              -- (say) to (us)
    fromPerson_Prep : Prep ;            -- (buy) from (us)
    withMeans_Prep : Prep ;             -- (cut) with (a stone)
    ofWhole_Prep : Prep ;               -- (a part) of (the city)
    atPlace_Prep : Prep ;               -- at (the hospital)
    overPeriod_Prep : Prep ;            -- over (the years)
    byManner_Prep : Prep ;              -- by (sleeping)
    ofPlace_Prep : Prep ;               -- (the people) of (Paris)
    ofCharge_Prep : Prep ;              -- (the head) of (the bank)
    ofMeasure_Prep : Prep ;             -- (the price) of (wine)

    YearNP  : Card -> NP ;              -- 1984: vuosi 1984
    DateNP  : PN -> Card -> NP ;        -- May 4: 4. toukokuuta
    DayNP   : Card -> PN -> NP ;        -- 4 May
    DatedNP : NP -> Card -> NP ;        -- May 4, 1984
    OwnPossPron : Pron -> Quant ;       -- (he sees) his (cat): Swedish sin, in Finnish just -nsa
}
