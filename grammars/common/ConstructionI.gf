incomplete concrete ConstructionI of Construction = Cat **
  open Noun, Adjective, Adverb, Verb, Question, Unknown, Lexicon in {
  lincat QVP = VP ;

  lin
    CNIntNP cn n = CNNumNP cn (StrCard n) ;
    PrepCN prep cn = PrepNP prep (MassNP cn) ;
    ComplSlashIP vp ip = ComplSlash vp (InSituNP ip) ;
    QuestQVP ip vp = QuestVP ip (lin VP vp) ;
    has_age_VP card =
      let years = DetCN (DetQuant IndefArt (NumCard card)) (UseN year_N)
      in UseComp (CompAP (PreAdvAP (BareAdv years) (PositA old_A))) ;
}
