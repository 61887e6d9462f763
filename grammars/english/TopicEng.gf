concrete TopicEng of Topic = CatEng ** TopicI with
  (Noun = NounEng), (Adverb = AdverbEng), (Structural = StructuralEng),
  (Verb = VerbEng), (Sentence = SentenceEng), (Unknown = UnknownEng), (Edges = EdgesEng) ;
