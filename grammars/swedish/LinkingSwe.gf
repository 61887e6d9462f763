concrete LinkingSwe of Linking = CatSwe ** LinkingI with
  (Adverb = AdverbSwe), (Verb = VerbSwe), (Sentence = SentenceSwe), (Structural = StructuralSwe) ** {
  lin for_Subj = {s = "för"} ;
}
