concrete ModifierEng of Modifier = CatEng **
  ModifierI - [AnalyticComparA, AnalyticOrd, SlashBareV2S] with
  (Adjective = AdjectiveEng), (Noun = NounEng), (Verb = VerbEng), (Sentence = SentenceEng),
  (Unknown = UnknownEng), (Edges = EdgesEng) ** open Prelude, ResEng in {
  lin
    AnalyticComparA a = {s = "more" ++ a.s ! Posit ; isPre = True} ;
    AnalyticOrd a = ss ("most" ++ a.s ! Posit) ;
    SlashBareV2S v s = slash (predV v) v.c2 (\\_ => s.s) ;
}
