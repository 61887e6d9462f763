concrete VerbSwe of Verb = CatSwe ** open Prelude, ResSwe in {
  lin
    UseV v = predV v ;
    ComplSlash x np = case x.gap of {
      Shifted => append x.vp x.post ** {refl = \\a => x.vp.refl ! a ++ x.c2 ++ np.s ! Objective} ;
      Controlling => appendStr x.vp (x.c2 ++ np.s ! Objective ++ x.post ! np.a) ;
      _ => append x.vp (\\a => x.c2 ++ np.s ! Objective ++ x.post ! a)
      } ;
    ReflVP x = case x.gap of {
      Prepositional => append x.vp (\\a => x.c2 ++ reflexive ! a ++ x.post ! a) ;
      _ => middle (stranded x)
      } ;
    ComplVV = governing ;
    ComplVS vs s = extrapose (predV vs) (thatClause s) ;
    ComplBareVS vs s = extrapose (predV vs) (s.s ! Subordinate) ;
    ComplDirectVS vs utt = extrapose (predV vs) utt.s ;
    ComplVQ vq qs = extrapose (predV vq) (qs.s ! Embedded) ;
    ComplVA va ap =  -- se glad ut
      append (predV (va ** {p = []})) (\\a => ap.s ! predicative a ++ va.p) ;
    ElliptVP vv = predV vv ;

    SlashV2a v = slash (predV v) v.c2 nothing v.gap ;
    Slash2V3 v np = case v.double of {
      True => slash (predV v) [] (\\_ => np.s ! Objective) Direct ;
      False => slash (appendStr (predV v) (np.s ! Objective)) v.c3 nothing Prepositional
      } ;
    Slash3V3 v np = case v.double of {
      True => slash (appendStr (predV v) (np.s ! Objective)) [] nothing Prepositional ;
      False => slash (predV v) [] (\\_ => v.c3 ++ np.s ! Objective) Direct
      } ;
    SlashV2V v vp = slash (predV v) [] (\\a => mark v.link ++ bareInfinitive vp a) Controlling ;
    SlashV2S v s = slash (extrapose (predV v) (thatClause s)) v.c2 nothing v.gap ;
    SlashV2Q v qs = slash (extrapose (predV v) (qs.s ! Embedded)) v.c2 nothing v.gap ;
    SlashV2A v ap = slash (predV v) v.c2 (\\a => ap.s ! predicative a) Controlling ;
    SlashVV vv x = slash (governing vv x.vp) x.c2 x.post Prepositional ;
    VPSlashPrep vp prep = slash vp prep.s (\\_ => prep.post) Prepositional ;

    DativeVP vp np = insert vp (np.s ! Objective) ;
    SentVP vp sc = extrapose vp sc.s ;
    ControlVP vp sc = appendStr vp sc.s ;
    PredicativeVP vp comp = append vp comp.s ;

    PassV2 v = passive (appendStr (predV v) v.c2) ;
    PassVPSlash x = passive (stranded x) ;
    PassAgentVPSlash x np = appendStr (passive (stranded x)) ("av" ++ np.s ! Objective) ;
    GetPassVPSlash x = let vp = stranded x in vp ** {
      s = bli.s ;
      p = [] ;
      refl = \\_ => [] ;
      verbs = \\a => vp.s ! PastPart (predicative a) ++ vp.refl ! a ++ vp.verbs ! a ;
      rest = \\_ => vp.rest ! Participial
      } ;
    MiddleVP = middle ;
    ProgrVP vp = vp ;  -- the simple tenses serve
    AnterVP vp = auxiliary ha vp Sup ;
    NegVP vp = qualify "inte" vp ;

    UseComp comp = predV vara ** {comp = comp.s} ;
    CompAP ap = {s = \\a => ap.s ! predicative a} ;
    CompNP np = {s = \\_ => np.s ! Subjective} ;
    CompCN cn = {s = \\a => case concord a of {
      GPl => cn.s ! Pl ! Indefinite ! Nom ;
      _ => agreeing "en" "ett" [] ! GSg cn.g ++ cn.s ! Sg ! Indefinite ! Nom
      }} ;
    CompAdv, CompSC = \x -> {s = \\_ => x.s} ;
    CompS s = {s = \\_ => thatClause s} ;
    CompQS qs = {s = \\_ => qs.s ! Embedded} ;
    CompVP ant pol vp =
      let action : VerbPhrase = case ant.a of {Simul => vp ; _ => auxiliary ha vp Sup}
      in {s = \\a => infinitive (qualify (ant.s ++ negation pol) action) a} ;

    AdvVP vp adv = appendStr vp adv.s ;
    ExtAdvVP vp adv = close vp (comma ++ adv.s) ;
    AdVVP adv vp = qualify adv.s vp ;
    MidAdvVP adv vp = vp ** {mid = adv.s ++ vp.mid} ;
    AdvVPSlash x adv = x ** {post = \\a => x.post ! a ++ adv.s} ;
    InnerAdvVPSlash x adv = x ** {vp = appendStr x.vp adv.s} ;
    ProgrVPSlash vp = vp ;
    AdVVPSlash adv x = x ** {vp = qualify adv.s x.vp} ;
    PartVP vp part = withParticle vp part.s ;
    PartVPSlash x part = x ** {
      vp = withParticle x.vp part.s ;
      gap = case x.gap of {Direct => Prepositional ; gap => gap}  -- skriva in sig
      } ;

  oper
    nothing : Agr => Str = \\_ => [] ;
    ha : Verb = activeVerb "ha" "har" "hade" "haft" "ha" ;
    bli : Verb = activeVerb "bli" "blir" "blev" "blivit" "bli" ;

    mark : Linking -> Str = \link -> case link of {Marked => "att" ; _ => []} ;
    governing : VV -> VerbPhrase -> VerbPhrase = \vv, vp -> case vv.link of {
      Auxiliary => auxiliary vv vp Inf ;
      link => extrapose
        (append (predV vv) (\\a => mark link ++ adverbs vp ++ core vp (Staged Inf) a)) vp.ext
      } ;

    middle : VerbPhrase -> VerbPhrase = \vp -> vp ** {refl = \\a => vp.refl ! a ++ reflexive ! a} ;
    withParticle : VerbPhrase -> Str -> VerbPhrase = \vp, part -> vp ** {part = vp.part ++ part} ;

    -- The s-passive: ses, sågs, har setts
    passive : VerbPhrase -> VerbPhrase = \vp -> vp ** {s = table {
      VF stage _ => vp.s ! VF stage Pass ;
      Imper => vp.s ! VF Inf Pass ;
      PresPart => vp.s ! PastPart (predicative common) ;
      f => vp.s ! f
      }} ;
}
