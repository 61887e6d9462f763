concrete SentenceFin of Sentence = CatFin ** open Prelude, ResFin, ClauseFin in {
  lin
    PredVP = clause ;
    PredSCVP sc vp = impersonal sc.s vp ;
    InvPredVP vp np = subjectLast (np ** {isNeg = False}) vp ;
    ImpersCl = impersonal [] ;
    GenericCl = voiced Pass (\\_ => []) Sg3 False ;
    ExtraposCl vp sc = impersonal [] (appendStr vp (sc.sep ++ sc.s)) ;
    ExistNP = existential [] (copula nothing) ;
    ExistNPAdv np adv = existential adv.s (copula nothing) np ;
    PresentCl = existential [] ;
    CleftNP np rs = impersonal "se"
      (copula (\\_, _ => np.s ! In Nom ++ clauseComma ++ rs.s ! Thing (number np.a))) ;
    CleftAdv adv s = impersonal "se" (copula (\\_, _ => adv.s ++ clauseComma ++ "kun" ++ s.s)) ;

    SlashVP np vp =
      let straight = clause np (unfilled vp) in case np.a of {
        Sg3 | Pl3 => slashed straight (subjectLast np (unfilled vp)) vp.c2 ;
        _ => slashed straight straight vp.c2
        } ;
    AdvSlash cl adv = cl ** {
      s = \\t, a, p => cl.s ! t ! a ! p ++ adv.s ;
      inverted = \\t, a, p => cl.inverted ! t ! a ! p ++ adv.s
      } ;
    SlashPrep cl prep = slashed cl cl prep ;
    SlashVS np vs s =
      let cl = clause np (appendStr (predV vs) (clauseComma ++ "että" ++ s.s))
      in slashed cl cl s.c2 ;

    UseCl t p cl = ss (t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! Stated) ;
    UseSlash t p cl = {
      s = t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ;
      inverted = t.s ++ p.s ++ cl.inverted ! t.t ! t.a ! p.p ;
      c2 = cl.c2 ; p = p.p
      } ;
    MkVPS t p vp = {
      s = \\a => t.s ++ p.s ++ (voiced Act (\\_ => []) a False vp).s ! t.t ! t.a ! p.p ! Stated ;
      subj = vp.subj
      } ;
    PredVPS np vps = ss (np.s ! subjectForm vps.subj Pos ++ vps.s ! np.a) ;
    TTAnt t a = {s = t.s ++ a.s ; t = t.t ; a = a.a} ;
    TPres, TFut = {s = [] ; t = Pres} ;
    TPast = {s = [] ; t = Past} ;
    TCond = {s = [] ; t = Cond} ;
    ASimul = {s = [] ; a = Simul} ;
    AAnter = {s = [] ; a = Anter} ;
    PPos = {s = [] ; p = Pos} ;
    PNeg, UncontractedNeg = {s = [] ; p = Neg} ;

    VerblessS comp = ss (comp.s ! Sg) ;
    VerblessPredS np comp = ss (np.s ! In Nom ++ comp.s ! number np.a) ;
    InfPredS np vp = ss (np.s ! In Gen ++ nonFinite vp Inf Personal np.a) ;
    GerundPredS np vp = ss (np.s ! In Gen ++ nonFinite vp Inf2Ine Personal np.a) ;

    AdvS, PostAdvS, QuoteS = cc2 ;
    ExtAdvS adv s = ss (adv.s ++ s.s) ;
    SSubjS s subj reason = ss (s.s ++ comma ++ subj.s ++ reason.s) ;
    RelS s rs = ss (s.s ++ clauseComma ++ rs.s ! Fact) ;
    TopicS np s = ss (governed s.c2 (objectMode s.p) np.s ++ s.inverted) ;

    ImpVP vp = {
      s = \\p, n =>
        let a : Agr = case n of {Sg => Sg2 ; Pl => Pl2} in
        case <polarity vp.isNeg p, n> of {
          <Pos, _> => command vp [] (Imper n) Impersonal a ;
          <Neg, Sg> => command vp "älä" (Conneg Act) Negated a ;
          <Neg, Pl> => command vp "älkää" ImperConneg Negated a
          }
      } ;
    AdvImp adv imp = {s = \\p, n => adv.s ++ imp.s ! p ! n} ;

    EmbedS s = {s = "että" ++ s.s ; sep = clauseComma} ;
    EmbedBareS s = {s = s.s ; sep = []} ;
    EmbedQS qs = {s = qs.s ; sep = clauseComma} ;
    EmbedVP, EmbedBareVP = \vp -> {s = infinitive vp Inf ; sep = []} ;
    EmbedPresPart vp = {s = nonFinite vp Inf3Ill Personal Sg3 ; sep = []} ;
    EmbedSubj subj sc = {s = subj.s ++ sc.s ; sep = clauseComma} ;
    AdvSC adv sc = sc ** {s = adv.s ++ sc.s} ;
}
