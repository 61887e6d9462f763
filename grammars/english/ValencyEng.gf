concrete ValencyEng of Valency = CatEng ** open Prelude, ResEng, ParadigmsEng in {
  lin
    V2AsV, V3AsV, VSAsV, VQAsV, VAAsV, V2VAsV, V2SAsV, V2QAsV, V2AAsV = \v -> alone v ;
    VVAsV v = alone {s = v.s ; p = []} ;

    VAsV2 v = mkV2 v ;
    VAsV3 v = mkV3 v ;
    VAsVS v = mkVS v ;
    VAsVQ v = mkVQ v ;
    VAsVA v = mkVA v ;
    VAsV2V v = mkV2V v ;
    VAsV2S v = mkV2S v ;
    VAsV2Q v = mkV2Q v ;
    VAsV2A v = mkV2A v ;
    VAsVV v = mkVV v ** {s = \\f => v.s ! f ++ v.p} ;  -- a VV has no field for a particle

    AdVAsAdv, AdAAsAdv, AdvAsAdV, AdvAsAdA, AdvAsAdN = \adv -> ss adv.s ;

  oper
    alone : Verb -> V = \v -> lin V {s = v.s ; p = v.p ; am, were = [] ; isBe = False} ;
}
