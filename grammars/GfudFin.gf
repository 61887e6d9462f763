--# -path=.:abstract:common:finnish:prelude

concrete GfudFin of Gfud =
  NounFin, AdjectiveFin, AdverbFin, VerbFin, SentenceFin, QuestionFin, RelativeFin,
  ConjunctionFin, NumeralFin, PhraseFin, DiscourseFin, PunctuationFin, BackupsFin, UnknownFin,
  StructuralFin, LexiconFin, ConstructionFin,
  DegreeFin, AuxiliaryFin, ModifierFin, SpellingFin, AmountFin, LinkingFin,
  AgreementFin, PlacementFin, VariantFin,
  CliticFin, TopicFin, MarkingFin, NonfiniteFin, SenseFin, CounterpartFin,
  InflectionFin, DictionaryFin, ValencyFin ** {
  flags language = fi_FI ;
}
