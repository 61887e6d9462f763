concrete PunctuationSwe of Punctuation = CatSwe ** PunctuationI with (Edges = EdgesSwe) ;
