concrete ConstructionFin of Construction = CatFin ** ConstructionI with
  (Noun = NounFin), (Adjective = AdjectiveFin), (Adverb = AdverbFin), (Verb = VerbFin),
  (Question = QuestionFin), (Unknown = UnknownFin), (Lexicon = LexiconFin) **
  open ResFin, ParadigmsFin in {
  lincat N3 = Noun ;

  lin
    -- The other end comes as a genitive: Lontoon etäisyys Pariisista.
    ComplN3 n np = n ** {s = \\f, num, c => n.s ! f ! num ! c ++ np.s ! In Ela} ;
    distance_N3 = mkN "etäisyys" ;
}
