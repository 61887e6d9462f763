concrete PlacementEng of Placement = CatEng ** PlacementI with
  (Noun = NounEng), (Adverb = AdverbEng), (Verb = VerbEng), (Sentence = SentenceEng),
  (Structural = StructuralEng), (Edges = EdgesEng) ;
