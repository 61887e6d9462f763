concrete AuxiliaryFin of Auxiliary = CatFin ** AuxiliaryI with
  (Sentence = SentenceFin), (Verb = VerbFin), (Adverb = AdverbFin), (Structural = StructuralFin) **
  open EdgesFin in {
  lin EarlyAdvVPS adv vps = beforeVPS adv.s vps ;
}
