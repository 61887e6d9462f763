concrete SpellingSwe of Spelling = CatSwe ** SpellingI with (Noun = NounSwe) ;
