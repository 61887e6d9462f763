concrete TopicSwe of Topic = CatSwe ** TopicI with
  (Verb = VerbSwe), (Sentence = SentenceSwe), (Unknown = UnknownSwe), (Edges = EdgesSwe) ;
