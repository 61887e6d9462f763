concrete PlacementFin of Placement = CatFin ** PlacementI with
  (Adverb = AdverbFin), (Verb = VerbFin), (Sentence = SentenceFin),
  (Structural = StructuralFin), (Edges = EdgesFin) ;
