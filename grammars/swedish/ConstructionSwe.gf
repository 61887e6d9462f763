concrete ConstructionSwe of Construction = CatSwe ** ConstructionI with
  (Noun = NounSwe), (Adjective = AdjectiveSwe), (Adverb = AdverbSwe), (Verb = VerbSwe),
  (Question = QuestionSwe), (Unknown = UnknownSwe), (Lexicon = LexiconSwe) **
  open ResSwe, ParadigmsSwe in {
  lincat N3 = Noun ** {c2, c3 : Str} ;

  lin
    ComplN3 n np = {
      s = \\g, num, d, c => n.s ! g ! num ! d ! c ++ n.c2 ++ np.s ! Objective ;
      stem = n.stem ; g = n.g ; c2 = n.c3
      } ;
    distance_N3 = mkN "avstånd" neutrum ** {c2 = "från" ; c3 = "till"} ;
}
