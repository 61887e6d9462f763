concrete ModifierEng of Modifier = CatEng **
  ModifierI - [AnalyticComparA, AnalyticOrd, AdvCompoundCN, BareInfNP, PluralIndefArt, SlashBareV2S]
  with (Adjective = AdjectiveEng), (Noun = NounEng), (Verb = VerbEng), (Sentence = SentenceEng),
  (Unknown = UnknownEng), (Edges = EdgesEng) ** open Prelude, ResEng, EdgesEng in {
  lin
    AnalyticComparA a = {s = "more" ++ a.s ! Posit ; isPre = True} ;
    AnalyticOrd a = ss ("most" ++ a.s ! Posit) ;
    NPAsAP np = {s = np.s ! Nom ; isPre = True} ;
    AdvCompoundCN adv cn = beforeCN adv.s cn ;
    BareInfNP vp = mkNP (vp.s ! Bare ! neutral) neutral ;
    PluralIndefArt = {s, sp = \\_, _ => article} ;
    SlashBareV2S v s = slash (predV v) v.c2 (\\_ => s.s) ;
}
