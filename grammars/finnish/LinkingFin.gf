concrete LinkingFin of Linking = CatFin ** LinkingI with
  (Adverb = AdverbFin), (Verb = VerbFin), (Sentence = SentenceFin), (Structural = StructuralFin) ** {
  lin for_Subj = {s = "että"} ;
}
