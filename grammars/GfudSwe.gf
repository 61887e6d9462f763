--# -path=.:abstract:common:swedish:prelude

concrete GfudSwe of Gfud =
  NounSwe, AdjectiveSwe, AdverbSwe, VerbSwe, SentenceSwe, QuestionSwe, RelativeSwe,
  ConjunctionSwe, NumeralSwe, PhraseSwe, DiscourseSwe, PunctuationSwe, BackupsSwe, UnknownSwe,
  StructuralSwe, LexiconSwe, ConstructionSwe,
  DegreeSwe, AuxiliarySwe, ModifierSwe, SpellingSwe, AmountSwe, LinkingSwe,
  AgreementSwe, PlacementSwe, VariantSwe,
  CliticSwe, TopicSwe, MarkingSwe, NonfiniteSwe, SenseSwe, CounterpartSwe,
  InflectionSwe, DictionarySwe, ValencySwe ** {
  flags language = sv_SE ;
}
