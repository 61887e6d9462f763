concrete SpellingFin of Spelling = CatFin ** SpellingI with (Noun = NounFin) ;
