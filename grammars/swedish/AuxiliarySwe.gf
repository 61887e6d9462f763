concrete AuxiliarySwe of Auxiliary = CatSwe ** AuxiliaryI with
  (Sentence = SentenceSwe), (Verb = VerbSwe), (Adverb = AdverbSwe), (Structural = StructuralSwe) ** {
  lin EarlyAdvVPS adv vps = {s = \\a =>
    let verb = vps.s ! a in verb ** {rest = adv.s ++ verb.rest ; sub = adv.s ++ verb.sub}
    } ;
}
