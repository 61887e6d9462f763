incomplete concrete NonfiniteI of Nonfinite = Cat ** open Adjective, Noun, Verb, Sentence in {
  lincat Converb = Subj ;

  lin
    ConverbSC c vp = EmbedSubj (lin Subj c) (EmbedPresPart vp) ;
    OwnConverbSC c _ vp = EmbedSubj (lin Subj c) (EmbedPresPart vp) ;
    SubjConverbSC c np vp = EmbedSubj (lin Subj c) (EmbedBareS (GerundPredS np vp)) ;
    UnderwayVP = ProgrVP ;
    OwnPartAP _ vp = PastPartAP vp ;
}
