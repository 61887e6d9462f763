concrete PlacementFin of Placement = CatFin ** PlacementI with
  (Verb = VerbFin), (Sentence = SentenceFin), (Edges = EdgesFin) ;
