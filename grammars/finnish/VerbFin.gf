concrete VerbFin of Verb = CatFin ** open Prelude, ResFin, ClauseFin, PronounFin in {
  lin
    UseV v = predV v ;
    ComplSlash vp np = fill vp (\\m, _ => governed vp.c2 m np.s) ** {isNeg = np.isNeg} ;
    ReflVP vp = fill vp (\\m, a => governed vp.c2 m (reflexive a)) ;
    -- The modal takes over the passive (talo voidaan myydä) and leaves a subject that is no
    -- nominative as it is (minulla täytyy olla).
    ComplVV vv vp =
      let modal : Predicate = catenative vv vp in case vp.subj of {
        Active Nominative => verbPhrase modal (Active vv.subj) vp.isNeg ;
        Active _ => verbPhrase modal vp.subj vp.isNeg ;
        _ => verbPhrase (modal ** {s = passiveForms vv.s}) vp.subj vp.isNeg
        } ;
    ComplVS, ComplBareVS = \vs, s -> appendStr (predV vs) (that s.s) ;
    ComplDirectVS vs utt = appendStr (predV vs) utt.s ;
    ComplVQ vq qs = appendStr (predV vq) (clauseComma ++ qs.s) ;
    ComplVA va ap = append (predV va) (\\_, a => ap.s ! Pred ! number a ! va.c) ;
    ElliptVP vv = predV vv ** {subj = Active vv.subj} ;

    SlashV2a v = slashPhrase (predV v) v.subj v.c2 nothing ;
    Slash2V3 v np = slash v v.c3 (\\m, _ => governed v.c2 m np.s) ;
    Slash3V3 v np = slashPhrase (appendStr (predV v) (oblique v.c3 np.s)) Nominative v.c2 nothing ;
    SlashV2V v vp = slash v v.c2 (controlled vp v.inf) ;
    SlashV2S v s = slash v v.c2 (\\_, _ => that s.s) ;
    SlashV2Q v qs = slash v v.c2 (\\_, _ => clauseComma ++ qs.s) ;
    SlashV2A v ap = slash v v.c2 (\\_, _ => ap.s ! Pred ! Sg ! Tra) ;
    SlashVV vv vp = slashPhrase (catenative vv vp)
      (case vp.subj of {Nominative => vv.subj ; other => other}) vp.c2 vp.post ;
    VPSlashPrep vp prep =
      slashPhrase vp (case vp.subj of {Active subj => subj ; _ => Nominative}) prep nothing ;

    DativeVP vp np = appendStr vp (np.s ! In All) ;
    SentVP, ControlVP = \vp, sc -> appendStr vp (sc.sep ++ sc.s) ;
    PredicativeVP vp comp = append vp (\\_, a => comp.result ! number a) ;

    PassV2 v = passive (slashPhrase (predV v) Nominative v.c2 nothing) ;
    PassVPSlash, GetPassVPSlash = passive ;
    PassAgentVPSlash vp np = appendStr (passive vp) (np.s ! In Gen ++ "toimesta") ;
    MiddleVP vp = append vp (\\_, a => reflexive a ! In Par) ;
    ProgrVP vp = vp ;
    AnterVP vp = verbPhrase
      (copula (\\m, a => nonFinite vp (PastPart (number a)) m a)) vp.subj vp.isNeg ;
    NegVP vp = vp ** {mid = "ei" ++ vp.mid} ;

    UseComp comp = copula (\\_, a => comp.s ! number a) ;
    CompAP ap = predicative (ap.s ! Pred) ;
    CompNP np = {s = \\_ => np.s ! Predicative ; result = \\_ => np.s ! In Tra} ;
    CompCN cn = predicative (cn.s ! Unowned) ;
    CompAdv adv = invariant adv.s ;
    CompS s = invariant (that s.s) ;
    CompQS qs = invariant (clauseComma ++ qs.s) ;
    CompVP ant pol vp = invariant (
      ant.s ++ pol.s ++ case pol.p of {Pos => [] ; Neg => "ei"} ++
      case ant.a of {Simul => infinitive vp Inf ; Anter => "olla" ++ infinitive vp (PastPart Sg)}
      ) ;
    CompSC sc = invariant (sc.sep ++ sc.s) ;

    AdvVP vp adv = appendStr vp adv.s ;
    ExtAdvVP vp adv = appendStr vp (comma ++ adv.s) ;
    AdVVP adv vp = vp ** {mid = adv.s ++ vp.mid ; isNeg = orB adv.isNeg vp.isNeg} ;
    MidAdvVP adv vp = vp ** {near = \\m => adv.s ++ vp.near ! m} ;
    ProgrVPSlash vp = vp ;
    AdVVPSlash adv vp = vp ** {mid = adv.s ++ vp.mid} ;
    PartVP vp part = appendStr vp part.s ;
    AdvVPSlash, InnerAdvVPSlash, PartVPSlash =
      \vp, x -> vp ** {rest = \\m, a => vp.rest ! m ! a ++ x.s} ;

  oper
    that : Str -> Str = \s -> clauseComma ++ "että" ++ s ;

    slash : Verb -> Adposition -> Complements -> SlashPhrase = \v ->
      slashPhrase (predV v) Nominative ;

    nonFiniteIn : Predicate -> VForm -> Complements = \vp, f -> \\m, a => nonFinite vp f m a ;
    controlled : Predicate -> Infinitive -> Complements = \vp, inf -> case inf of {
      First => nonFiniteIn vp Inf ;
      Illative => nonFiniteIn vp Inf3Ill ;
      Necessive => \\m, a => around vp (glue (vp.s ! Stem PresPass) vp.a) m a
      } ;
    catenative : VV -> Predicate -> Predicate = \vv, vp ->
      predicate vv [] ** {
        topic = vp.topic ;
        clitic = table {OnVerb => [] ; host => vp.clitic ! host} ;
        rest = \\m, a => vv.p ++ controlled (core vp ** {topic = \\_ => []}) vv.inf ! m ! a
        } ;

    passive : SlashPhrase -> VerbPhrase = \vp ->
      appendStr (unfilled vp) (vp.c2.s ++ vp.c2.post) ** {
        s = passiveForms vp.s ;
        subj = case vp.c2.c of {Direct => Patient ; _ => PartialPatient}
        } ;

    -- A plural predicative is partitive: kissat ovat mustia.
    predicative : Declension -> {s, result : Number => Str} = \forms -> {
      s = table {Sg => forms ! Sg ! Nom ; Pl => forms ! Pl ! Par} ;
      result = \\n => forms ! n ! Tra
      } ;
    invariant : Str -> {s, result : Number => Str} = \s -> {s = \\_ => s ; result = \\_ => s} ;
}
