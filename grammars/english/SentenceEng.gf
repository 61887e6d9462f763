concrete SentenceEng of Sentence = CatEng ** open Prelude, ResEng in {
  lin
    PredVP np vp = clause (np.s ! Nom) np.a vp ;
    PredSCVP sc vp = clause sc.s neutral vp ;
    -- An auxiliary or copula follows its complement: here is the king, attached is a letter.
    InvPredVP vp np = {s = \\t, ant, p, o =>
      let verb = tensed vp np.a t ant p o in case <o, vp.isAux, t, ant, p> of {
        <Inverted, _, _, _, _> => verb.fin ++ np.s ! Nom ++ verb.rest ;
        <_, True, Present | Preterite, Simul, Pos | Short | Weak> => verb.rest ++ verb.fin ++ np.s ! Nom ;
        _ => verb.fin ++ verb.rest ++ np.s ! Nom
        }
      } ;
    ImpersCl vp = clause "it" neutral vp ;
    GenericCl vp = clause "one" neutral vp ;
    ExtraposCl vp sc = clause "it" neutral (appendStr vp sc.s) ;
    ExistNP np = clause "there" np.a (appendStr be (np.s ! Acc)) ;
    ExistNPAdv np adv = clause "there" np.a (appendStr be (np.s ! Acc ++ adv.s)) ;
    PresentCl vp np = clause "there" np.a (appendStr vp (np.s ! Acc)) ;
    CleftNP np rs = clause "it" neutral (appendStr be (np.s ! Acc ++ rs.s ! np.a)) ;
    CleftAdv adv s = clause "it" neutral (appendStr be (adv.s ++ "that" ++ s.s)) ;

    SlashVP np vp = clause (np.s ! Nom) np.a (append vp vp.post) ** {c2 = vp.c2} ;
    AdvSlash cl adv = extend cl adv.s ** {c2 = cl.c2} ;
    SlashPrep cl prep = {s = cl.s ; c2 = prep.s ++ prep.post} ;
    SlashVS np vs s = clause (np.s ! Nom) np.a (appendStr (predV vs) s.s) ** {c2 = s.c2} ;

    UseCl t p cl = {s = t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! Direct} ;
    UseSlash t p cl = {s = t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! Direct ; c2 = cl.c2} ;
    MkVPS t p vp = {s = \\a => t.s ++ p.s ++ predicate vp a t.t t.a p.p} ;
    PredVPS np vps = {s = np.s ! Nom ++ vps.s ! np.a} ;
    TTAnt t a = {s = t.s ++ a.s ; t = t.t ; a = a.a} ;
    TPres = {s = [] ; t = Present} ;
    TPast = {s = [] ; t = Preterite} ;
    TFut = {s = [] ; t = Future} ;
    TCond = {s = [] ; t = Conditional} ;
    ASimul = {s = [] ; a = Simul} ;
    AAnter = {s = [] ; a = Anter} ;
    PPos = {s = [] ; p = Pos} ;
    PNeg = {s = [] ; p = Short} ;
    UncontractedNeg = {s = [] ; p = Neg} ;

    VerblessS comp = ss (comp.s ! neutral) ;
    VerblessPredS np comp = ss (np.s ! Nom ++ comp.s ! np.a) ;
    InfPredS np vp = ss (np.s ! Acc ++ infinitive vp ! np.a) ;
    GerundPredS np vp = ss (np.s ! Acc ++ vp.s ! Gerund ! np.a) ;

    AdvS, PostAdvS, QuoteS = cc2 ;
    ExtAdvS adv s = ss (adv.s ++ comma ++ s.s) ;
    SSubjS s subj reason = ss (s.s ++ comma ++ subj.s ++ reason.s) ;
    RelS s rs = ss (s.s ++ rs.s ! neutral) ;
    TopicS np s = ss (np.s ! Acc ++ s.s ++ s.c2) ;

    ImpVP vp = {s = table {Sg => vp.s ! Bare ! Sg2 ; Pl => vp.s ! Bare ! Pl2} ; front = []} ;
    AdvImp adv imp = imp ** {front = adv.s ++ imp.front} ;

    EmbedS s = ss ("that" ++ s.s) ;
    EmbedBareS s = ss s.s ;
    EmbedQS qs = ss (qs.s ! Embedded) ;
    EmbedVP vp = ss (infinitive vp ! neutral) ;
    EmbedBareVP vp = ss (vp.s ! Bare ! neutral) ;
    EmbedPresPart vp = ss (gerund vp) ;
    EmbedSubj, AdvSC = cc2 ;
}
