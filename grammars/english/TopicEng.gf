concrete TopicEng of Topic = CatEng ** TopicI with
  (Verb = VerbEng), (Sentence = SentenceEng), (Unknown = UnknownEng), (Edges = EdgesEng) ;
