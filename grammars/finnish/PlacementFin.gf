concrete PlacementFin of Placement = CatFin ** PlacementI - [PreAdvVPSlash] with
  (Noun = NounFin), (Adverb = AdverbFin), (Verb = VerbFin), (Sentence = SentenceFin),
  (Structural = StructuralFin), (Edges = EdgesFin) ** {
  lin PreAdvVPSlash adv vp = vp ** {near = \\m => adv.s ++ vp.near ! m} ;
}
