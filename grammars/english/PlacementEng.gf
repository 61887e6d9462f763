concrete PlacementEng of Placement = CatEng ** PlacementI with
  (Verb = VerbEng), (Sentence = SentenceEng), (Edges = EdgesEng) ;
