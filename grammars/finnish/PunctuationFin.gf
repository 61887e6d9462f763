concrete PunctuationFin of Punctuation = CatFin ** PunctuationI with (Edges = EdgesFin) ;
