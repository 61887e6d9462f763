concrete ModifierSwe of Modifier = CatSwe ** ModifierI with
  (Adjective = AdjectiveSwe), (Noun = NounSwe), (Verb = VerbSwe), (Sentence = SentenceSwe),
  (Unknown = UnknownSwe), (Edges = EdgesSwe) ;
