incomplete concrete LinkingI of Linking = Cat ** open Adverb, Verb, Sentence, Structural in {
  lin
    whichThing_RP = who_RP ;
    InOrderToVP = PurposeVP ;
    NotToVV vv vp = ComplVV vv (NegVP vp) ;
    NotToSC vp = EmbedVP (NegVP vp) ;
    NotionalNP, NotionalRS = \_, x -> x ;
}
