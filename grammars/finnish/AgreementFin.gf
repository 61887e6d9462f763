concrete AgreementFin of Agreement = CatFin ** AgreementI with
  (Noun = NounFin), (Adjective = AdjectiveFin), (Unknown = UnknownFin) ;
