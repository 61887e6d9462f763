incomplete concrete AuxiliaryI of Auxiliary = Cat ** open Sentence, Adverb, Structural in {
  lin
    ContractedPos = PPos ;
    ContractedNeg = PNeg ;
    EmphaticVP, SubjunctiveVP = \vp -> vp ;
    InvertedS = UseCl ;
    InvCondAdv t p cl = SubjS if_Subj (UseCl t p cl) ;
}
