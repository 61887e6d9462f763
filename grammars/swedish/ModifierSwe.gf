concrete ModifierSwe of Modifier = CatSwe ** ModifierI with
  (Adjective = AdjectiveSwe), (Noun = NounSwe), (Verb = VerbSwe), (Sentence = SentenceSwe),
  (Unknown = UnknownSwe), (Edges = EdgesSwe) ** open Prelude, EdgesSwe in {
  lin NPAsAP np = {s = \\_ => aloneNP np ; isPre = True} ;
}
