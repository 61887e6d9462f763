-- Finnish clitic particles. The other languages leave them out.

abstract Clitic = Cat ** {
  cat Clitic ;

  fun
    kin_Clitic  : Clitic ;                     -- too
    kaan_Clitic : Clitic ;                     -- (not) either
    han_Clitic  : Clitic ;                     -- as you know
    pa_Clitic   : Clitic ;                     -- indeed
    ka_Clitic   : Clitic ;                     -- and (not)

    CliticN     : Clitic -> N -> CN ;          -- talossanikin
    CliticNP    : Clitic -> NP -> NP ;         -- minäkin
    CliticQuant : Clitic -> Quant -> Quant ;   -- tässäkin (talossa)
    CliticAP    : Clitic -> AP -> AP ;         -- vanhakin
    CliticAdv   : Clitic -> Adv -> Adv ;       -- kotonakin
    CliticVV    : Clitic -> VV -> VV ;         -- voihan (nukkua)
    CliticVP    : Clitic -> VP -> VP ;         -- nukkuukin, (ei) nukukaan
    AuxCliticVP : Clitic -> VP -> VP ;         -- onkin nukkunut
    NegCliticVP : Clitic -> VP -> VP ;         -- eihän nuku, eikä nuku
}
