--# -path=.:abstract:common:english:prelude

concrete GfudEng of Gfud =
  NounEng, AdjectiveEng, AdverbEng, VerbEng, SentenceEng, QuestionEng, RelativeEng,
  ConjunctionEng, NumeralEng, PhraseEng, DiscourseEng, PunctuationEng, BackupsEng, UnknownEng,
  StructuralEng, LexiconEng, ConstructionEng,
  DegreeEng, AuxiliaryEng, ModifierEng, SpellingEng, AmountEng, LinkingEng,
  AgreementEng, PlacementEng, VariantEng,
  CliticEng, TopicEng, MarkingEng, NonfiniteEng, SenseEng, CounterpartEng,
  InflectionEng, DictionaryEng, ValencyEng ** {
  flags language = en_US ;
}
