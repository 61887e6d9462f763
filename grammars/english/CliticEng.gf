concrete CliticEng of Clitic = CatEng ** CliticI with
  (Noun = NounEng) ;
