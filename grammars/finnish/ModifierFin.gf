concrete ModifierFin of Modifier = CatFin ** ModifierI with
  (Adjective = AdjectiveFin), (Noun = NounFin), (Verb = VerbFin), (Sentence = SentenceFin),
  (Unknown = UnknownFin), (Edges = EdgesFin) ** open EdgesFin in {
  lin NPAsAP np = {s = \\_, _, _ => aloneNP np} ;
}
