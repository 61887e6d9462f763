concrete SentenceSwe of Sentence = CatSwe ** open Prelude, ResSwe, EdgesSwe in {
  lin
    PredVP np vp = clause (np.s ! Subjective) np.a vp ;
    PredSCVP sc vp = clause sc.s neuter vp ;
    InvPredVP vp np =
      clause [] np.a (vp ** {comp = \\_ => []}) **
        {late = np.s ! Subjective ; topic = vp.comp ! np.a} ;
    ImpersCl vp = impersonal vp ;
    GenericCl vp = clause "man" common vp ;
    ExtraposCl vp sc = impersonal (extrapose vp sc.s) ;
    ExistNP np = impersonal (appendStr (predV finnas) (np.s ! Subjective)) ;
    ExistNPAdv np adv = impersonal (appendStr (predV finnas) (np.s ! Subjective ++ adv.s)) ;
    PresentCl vp np = impersonal (insert vp (np.s ! Subjective)) ;
    CleftNP np rs = impersonal (appendStr (predV vara) (np.s ! Subjective ++ rs.s ! np.a)) ;
    CleftAdv adv s = impersonal (appendStr (predV vara) (adv.s ++ "som" ++ s.s ! Subordinate)) ;

    SlashVP np x = {
      cl = clause (np.s ! Subjective) np.a (x.vp ** {ext = []}) ;
      c2 = x.c2 ;
      post = x.post ! np.a ++ x.vp.ext
      } ;
    AdvSlash x adv = x ** {post = x.post ++ adv.s} ;
    SlashPrep cl prep = {cl = cl ; c2 = prep.s ; post = prep.post} ;
    SlashVS np vs s = {
      cl = clause (np.s ! Subjective) np.a (appendStr (predV vs) (s.s ! Subordinate)) ;
      c2, post = []
      } ;

    UseCl t p cl = {s = sentence t p cl} ;
    UseSlash t p x = {s = sentence t p (extend x.cl (x.c2 ++ x.post))} ;
    MkVPS t p vp = {s = \\a => tensed t p (predicate vp a)} ;
    PredVPS np vps = {s = ordered {subj = np.s ! Subjective ; late, topic = []} (vps.s ! np.a)} ;
    TTAnt t a = {s = t.s ++ a.s ; t = t.t ; a = a.a} ;
    TPres = {s = [] ; t = Present} ;
    TPast = {s = [] ; t = Preterite} ;
    TFut = {s = [] ; t = Future} ;
    TCond = {s = [] ; t = Conditional} ;
    ASimul = {s = [] ; a = Simul} ;
    AAnter = {s = [] ; a = Anter} ;
    PPos = {s = [] ; p = Pos} ;
    PNeg, UncontractedNeg = {s = [] ; p = Neg} ;

    VerblessS comp = unordered (comp.s ! common) ;
    VerblessPredS np comp = unordered (np.s ! Subjective ++ comp.s ! np.a) ;
    InfPredS np vp = unordered (np.s ! Objective ++ infinitive vp np.a) ;
    GerundPredS np vp = unordered (np.s ! Objective ++ nonfinite vp Participial np.a) ;

    AdvS, ExtAdvS = \adv, s -> fronted adv.s s.s ;  -- Swedish sets no comma here
    PostAdvS s adv = afterS s adv.s ;
    SSubjS s subj reason = afterS s (comma ++ subj.s ++ reason.s ! Subordinate) ;
    RelS s rs = afterS s (rs.s ! neuter) ;
    TopicS np s = fronted (np.s ! Objective) s.s ;
    QuoteS utt s = fronted utt.s s.s ;

    ImpVP vp = {
      s = vp.s ! Imper ;
      front = [] ;
      refl = \\n => vp.refl ! addressee n ;
      rest = \\n => adverbs vp ++ complements vp Commanding (addressee n) ++ vp.ext
      } ;
    AdvImp adv imp = imp ** {front = adv.s ++ imp.front} ;

    EmbedS s = ss (thatClause s) ;
    EmbedBareS s = ss (s.s ! Subordinate) ;
    EmbedQS qs = ss (qs.s ! Embedded) ;
    EmbedVP, EmbedPresPart = \vp -> ss (infinitive vp common) ;
    EmbedBareVP vp = ss (bareInfinitive vp common) ;
    EmbedSubj, AdvSC = cc2 ;

  oper
    impersonal : VerbPhrase -> Clause = clause "det" neuter ;
    unordered : Str -> {s : Order => Str} = \s -> {s = \\_ => s} ;
    addressee : Number -> Agr = \n -> case n of {Sg => Sg2 ; Pl => Pl2} ;
}
