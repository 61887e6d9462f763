concrete CliticSwe of Clitic = CatSwe ** CliticI with
  (Noun = NounSwe) ;
