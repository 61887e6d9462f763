concrete PunctuationEng of Punctuation = CatEng ** PunctuationI with (Edges = EdgesEng) ;
