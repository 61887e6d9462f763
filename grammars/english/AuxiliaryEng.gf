concrete AuxiliaryEng of Auxiliary = CatEng ** open Prelude, ResEng in {
  lin
    ContractedPos = {s = [] ; p = Weak} ;
    ContractedNeg = {s = [] ; p = WeakNeg} ;

    EmphaticVP vp = {
      s = \\f, a => case f of {Participle | Gerund => vp.s ! f ! a ; _ => vp.s ! Bare ! a} ;
      fin = \\form, t, subj => unreduced form (does t subj) (does t subj) ;
      isAux = True
      } ;
    SubjunctiveVP vp = vp ** {
      s = \\f, a => vp.s ! case f of {Fin Now => Bare ; _ => f} ! a ;
      fin = \\form, t, _ => case t of {Now => [] ; Then => vp.fin ! form ! t ! Other}
      } ;
    BeToVP vp = append be (infinitive vp) ;

    InvertedS, InvCondAdv = \t, p, cl ->
      ss (t.s ++ p.s ++ cl.s ! t.t ! t.a ! stressed p.p ! Inverted) ;
    EarlyAdvVPS adv vps = {s = \\a => adv.s ++ vps.s ! a} ;
}
