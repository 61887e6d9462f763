concrete LinkingEng of Linking = CatEng ** open Prelude, ResEng, VerbEng in {
  lin
    for_Subj = ss "for" ;
    whichThing_RP = ss "which" ;
    InOrderToVP vp = ss ("in" ++ "order" ++ infinitive vp ! neutral) ;
    NotToVV vv vp = append (predVV vv) (\\a => "not" ++ controlled vv.withTo vp ! a) ;
    NotToSC vp = ss ("not" ++ infinitive vp ! neutral) ;

    NotionalNP num np = np ** {s = \\c => num.s ++ np.s ! c ; a = third num.n Neutr} ;
    NotionalRS num rs = {s = \\_ => num.s ++ rs.s ! third num.n Neutr} ;
}
