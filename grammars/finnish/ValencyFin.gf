concrete ValencyFin of Valency = CatFin ** open Prelude, ResFin, ParadigmsFin in {
  lin
    V2AsV, V3AsV, VVAsV, VSAsV, VQAsV, VAAsV, V2VAsV, V2SAsV, V2QAsV, V2AAsV = \v -> lin V v ;

    VAsV2 v = mkV2 v ;
    VAsV3 v = mkV3 v ;
    VAsVV v = mkVV v ;
    VAsVS v = mkVS v ;
    VAsVQ v = mkVQ v ;
    VAsVA v = mkVA v ;
    VAsV2V v = mkV2V v ;
    VAsV2S v = mkV2S v ;
    VAsV2Q v = mkV2Q v ;
    VAsV2A v = mkV2A v ;

    AdVAsAdv, AdAAsAdv = \adv -> adverb adv.s ;
    AdvAsAdV adv = {s = adv.s ; isNeg = False} ;
    AdvAsAdA, AdvAsAdN = \adv -> ss adv.s ;
}
