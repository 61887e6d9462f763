concrete AgreementEng of Agreement = CatEng ** AgreementI with
  (Noun = NounEng), (Adjective = AdjectiveEng), (Unknown = UnknownEng) ;
