concrete AdjectiveSwe of Adjective = CatSwe ** open Prelude, ResSwe, EdgesSwe in {
  lin
    PositA a = light (\\f => a.s ! Posit f) ;
    UseComparA a = light (comparative a) ;
    ComparA a np = heavy (comparative a) ("än" ++ np.s ! Subjective) ;
    AdjOrd ord = light (table {Strong _ => ord.s ! Indef ; _ => ord.s ! Def}) ;
    UseA2 a = light a.s ;
    ComplA2 a np = heavy a.s (a.c2 ++ np.s ! Objective) ;
    CAdvAP cadv ap np = heavy (\\f => cadv.s ++ ap.s ! f) (cadv.than ++ np.s ! Subjective) ;

    AdAP ada ap = beforeAP ada.s ap ;
    AdvAP ap adv = heavy ap.s adv.s ;
    PreAdvAP adv ap = beforeAP adv.s ap ;
    SentAP ap sc = heavy ap.s sc.s ;
    ObjAP ap np = heavy ap.s (np.s ! Objective) ;
    CompoundAP n a = light (\\f => glue n.stem (a.s ! Posit f)) ;

    PresPartAP vp = light (\\_ => nonfinite vp Participial common) ;
    PerfPartAP vp = light (\\f => adverbs vp ++ pastParticiple vp f common) ;
    PastPartAP vp = light (participle vp) ;
    PastPartAgentAP vp np = heavy (participle vp) ("av" ++ np.s ! Objective) ;

  oper
    -- A light phrase stands before its noun, a heavy one after it.
    light : (AForm => Str) -> AP = \s -> lin AP {s = s ; isPre = True} ;
    heavy : (AForm => Str) -> Str -> AP = \s, rest ->
      lin AP {s = \\f => s ! f ++ rest ; isPre = False} ;

    comparative : A -> AForm => Str = \a ->
      \\f => case a.inflects of {True => a.s ! Compar ; False => "mer" ++ a.s ! Posit f} ;

    participle : SlashPhrase -> AForm => Str = \x -> \\f =>
      adverbs x.vp ++
      pastParticiple (stranded x) f (case f of {Strong gn => Third gn ; _ => common}) ;
}
