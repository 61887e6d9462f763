concrete ConstructionEng of Construction = CatEng ** ConstructionI with
  (Noun = NounEng), (Adjective = AdjectiveEng), (Adverb = AdverbEng), (Verb = VerbEng),
  (Question = QuestionEng), (Unknown = UnknownEng), (Lexicon = LexiconEng) **
  open ResEng, ParadigmsEng in {
  lincat N3 = Noun ** {c2, c3 : Str} ;

  lin
    ComplN3 n np = {s = \\num => n.s ! num ++ n.c2 ++ np.s ! Acc ; gen = n.gen ; g = n.g ; c2 = n.c3} ;
    distance_N3 = mkN "distance" ** {c2 = "from" ; c3 = "to"} ;
}
