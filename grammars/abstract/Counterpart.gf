-- Function words of Finnish that the other languages have no word of their own for, such as
-- postpositions of place, which tell "where" from "whither" and "whence".

abstract Counterpart = Cat ** {
  fun
    onTop_Prep : Prep ;             -- päällä
    ontoTop_Prep : Prep ;           -- päälle
    offTop_Prep : Prep ;            -- päältä
    toUnder_Prep : Prep ;           -- alle
    fromUnder_Prep : Prep ;         -- alta
    toInside_Prep : Prep ;          -- sisään
    toFront_Prep : Prep ;           -- eteen
    toBehind_Prep : Prep ;          -- taakse
    fromBehind_Prep : Prep ;        -- takaa
    toBeside_Prep : Prep ;          -- viereen
    inBetween_Prep : Prep ;         -- välissä
    toBetween_Prep : Prep ;         -- väliin
    fromBetween_Prep : Prep ;       -- välistä
    atPlaceOf_Prep : Prep ;         -- luona
    toPlaceOf_Prep : Prep ;         -- luokse
    fromPlaceOf_Prep : Prep ;       -- luota
    toOutside_Prep : Prep ;         -- ulkopuolelle
    fromOutside_Prep : Prep ;       -- ulkopuolelta
    allAround_Prep : Prep ;         -- ympäri
    inMidst_Prep : Prep ;           -- keskuudessa
    mutually_Prep : Prep ;          -- kesken
    alongWith_Prep : Prep ;         -- mukana
    inWakeOf_Prep : Prep ;          -- myötä
    togetherWith_Prep : Prep ;      -- ohella
    onBehalf_Prep : Prep ;          -- puolesta
    meantFor_Prep : Prep ;          -- varten
    feltFor_Prep : Prep ;           -- kohtaan
    pressedOn_Prep : Prep ;         -- vasten
    headedFor_Prep : Prep ;         -- kohden
    owingTo_Prep : Prep ;           -- johdosta
    thanksTo_Prep : Prep ;          -- ansiosta
    inPlaceOf_Prep : Prep ;         -- sijasta
    allTheWay_Prep : Prep ;         -- saakka
    startingFrom_Prep : Prep ;      -- alkaen
    regardless_Prep : Prep ;        -- riippumatta

    orElse_Conj : Conj ;            -- vai
    thatIs_Conj : Conj ;            -- eli
    inCase_Subj : Subj ;            -- mikäli
    forReason_Subj : Subj ;         -- sillä

    other_Quant : Quant ;           -- muu
    same_Quant : Quant ;            -- sama
    all_Quant : Quant ;             -- kaikki
    certain_Quant : Quant ;         -- eräs
    yonder_Quant : Quant ;          -- tuo
    someone_Quant : Quant ;         -- joku
    eachOne_Quant : Quant ;         -- kukin
    aFew_Quant : Quant ;            -- muutama
    everyOne_Quant : Quant ;        -- joka (päivä)
}
