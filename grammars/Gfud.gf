--# -path=.:abstract

-- gfud's built-in grammar. Where the GF Resource Grammar Library (RGL) has a category or
-- function for a construction, ours has the same name and type.

abstract Gfud =
  Noun, Adjective, Adverb, Verb, Sentence, Question, Relative, Conjunction, Numeral,
  Phrase, Discourse, Punctuation, Backups, Unknown, Structural, Lexicon,
  Construction,
  Degree, Auxiliary, Modifier, Spelling, Amount, Linking,
  Agreement, Placement, Variant,
  Clitic, Topic, Marking, Nonfinite, Sense, Counterpart,
  Inflection, Dictionary, Valency ** {
  flags startcat = Phr ;
}
