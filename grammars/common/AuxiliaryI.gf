incomplete concrete AuxiliaryI of Auxiliary = Cat ** open Sentence, Verb, Adverb, Structural in {
  lin
    ContractedPos = PPos ;
    ContractedNeg = PNeg ;
    EmphaticVP, SubjunctiveVP = \vp -> vp ;
    BeToVP = ComplVV shall_VV ;
    InvertedS = UseCl ;
    InvCondAdv t p cl = SubjS if_Subj (UseCl t p cl) ;
}
