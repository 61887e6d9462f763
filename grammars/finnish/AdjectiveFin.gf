concrete AdjectiveFin of Adjective = CatFin ** open Prelude, ResFin, ParticipleFin, EdgesFin in {
  lin
    PositA a = plain (a.s ! Posit) ;
    UseComparA a = plain (a.s ! Compar) ;
    ComparA a np = placed (np.s ! In Par) (plain (a.s ! Compar)) ("kuin" ++ np.s ! In Nom) ;
    AdjOrd ord = plain ord.s ;
    UseA2 a = plain a.s ;
    ComplA2 a np = modified (plain a.s) (oblique a.c2 np.s) ;
    CAdvAP cadv ap np = beforeAP cadv.s (afterAP ap ("kuin" ++ np.s ! In Nom)) ;

    AdAP ada ap = beforeAP ada.s ap ;
    AdvAP ap adv = modified ap adv.s ;
    PreAdvAP adv ap = beforeAP adv.s ap ;
    SentAP ap sc = afterAP ap (sc.sep ++ sc.s) ;
    ObjAP ap np = beforeAP (np.s ! In Gen) ap ;
    CompoundAP noun a = plain (\\n, c => glue (noun.s ! Free ! Sg ! Gen) (a.s ! Posit ! n ! c)) ;

    PresPartAP vp = {s = participial vp (presentParticiple vp)} ;
    PerfPartAP vp = {s = participial vp (pastParticiple vp)} ;
    PastPartAP vp = {s = participial (unfilled vp) (passiveParticiple vp)} ;
    PastPartAgentAP vp np =
      beforeAP (np.s ! In Gen) (lin AP {s = participial (unfilled vp) (agentParticiple vp)}) ;

  oper
    plain : Declension -> AP = \forms -> lin AP {s = \\_ => forms} ;

    -- taloa isompi kissa; kissa on isompi kuin talo
    placed : Str -> AP -> Str -> AP = \before, ap, after -> lin AP {
      s = table {
        Attr => \\n, c => before ++ ap.s ! Attr ! n ! c ;
        Pred => \\n, c => ap.s ! Pred ! n ! c ++ after
        }
      } ;
    modified : AP -> Str -> AP = \ap, modifier -> placed modifier ap modifier ;
}
