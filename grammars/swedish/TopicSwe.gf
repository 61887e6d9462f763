concrete TopicSwe of Topic = CatSwe ** TopicI with
  (Noun = NounSwe), (Adverb = AdverbSwe), (Structural = StructuralSwe),
  (Verb = VerbSwe), (Sentence = SentenceSwe), (Unknown = UnknownSwe), (Edges = EdgesSwe) ;
