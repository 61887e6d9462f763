concrete AdjectiveEng of Adjective = CatEng ** open Prelude, ResEng in {
  lin
    PositA a = light (a.s ! Posit) ;
    UseComparA a = light (comparative a) ;
    ComparA a np = heavy (comparative a ++ "than" ++ np.s ! Acc) ;
    AdjOrd ord = light ord.s ;
    UseA2 a = light a.s ;
    ComplA2 a np = heavy (a.s ++ a.c2 ++ np.s ! Acc) ;
    CAdvAP cadv ap np = heavy (cadv.s ++ ap.s ++ cadv.than ++ np.s ! Acc) ;

    AdAP ada ap = ap ** {s = ada.s ++ ap.s} ;
    AdvAP ap adv = heavy (ap.s ++ adv.s) ;
    PreAdvAP adv ap = ap ** {s = adv.s ++ ap.s} ;
    SentAP ap sc = heavy (ap.s ++ sc.s) ;
    ObjAP ap np = heavy (ap.s ++ np.s ! Acc) ;
    CompoundAP n a = light (n.s ! Sg ++ a.s ! Posit) ;

    PresPartAP vp = light (gerund vp) ;
    PerfPartAP vp = light (vp.s ! Participle ! neutral) ;
    PastPartAP vp = light (passive vp ! neutral) ;
    PastPartAgentAP vp np = heavy (passive vp ! neutral ++ "by" ++ np.s ! Acc) ;

  oper
    -- A light phrase stands before its noun, a heavy one after it.
    light : Str -> {s : Str ; isPre : Bool} = \s -> {s = s ; isPre = True} ;
    heavy : Str -> {s : Str ; isPre : Bool} = \s -> {s = s ; isPre = False} ;

    comparative : A -> Str = \a ->
      case a.inflects of {True => a.s ! Compar ; False => "more" ++ a.s ! Posit} ;
}
