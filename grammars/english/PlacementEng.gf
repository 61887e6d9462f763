concrete PlacementEng of Placement = CatEng ** PlacementI with
  (Adverb = AdverbEng), (Verb = VerbEng), (Sentence = SentenceEng),
  (Structural = StructuralEng), (Edges = EdgesEng) ;
