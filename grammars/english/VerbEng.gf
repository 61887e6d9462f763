concrete VerbEng of Verb = CatEng ** open Prelude, ResEng, IrregEng in {
  lin
    UseV v = case v.isBe of {False => predV v ; True => beLike v.s v.am v.were} ;
    ComplSlash vp np = fill vp (\\_ => np.s ! Acc) ;
    ReflVP vp = fill vp reflexive ;
    ComplVV vv vp = append (predVV vv) (controlled vv.withTo vp) ;
    ComplVS vs s = appendStr (predV vs) ("that" ++ s.s) ;
    ComplBareVS vs s = appendStr (predV vs) s.s ;
    ComplDirectVS vs utt = appendStr (predV vs) utt.s ;
    ComplVQ vq qs = appendStr (predV vq) (qs.s ! Embedded) ;
    ComplVA va ap = appendStr (predV va) ap.s ;
    ElliptVP vv = predVV vv ;

    SlashV2a v = slash (predV v) v.c2 nothing ;
    Slash2V3 v np = case v.double of {
      True => slash (predV v) [] (\\_ => np.s ! Acc) ;
      False => slash (appendStr (predV v) (np.s ! Acc)) v.c3 nothing
      } ;
    Slash3V3 v np = case v.double of {
      True => slash (appendStr (predV v) (np.s ! Acc)) [] nothing ;
      False => slash (predV v) [] (\\_ => v.c3 ++ np.s ! Acc)
      } ;
    SlashV2V v vp = slash (predV v) [] (controlled v.withTo vp) ;
    SlashV2S v s = slash (predV v) v.c2 (\\_ => "that" ++ s.s) ;
    SlashV2Q v qs = slash (predV v) v.c2 (\\_ => qs.s ! Embedded) ;
    SlashV2A v ap = slash (predV v) v.c2 (\\_ => ap.s) ;
    SlashVV vv vp = slash (append (predVV vv) (controlled vv.withTo vp)) vp.c2 vp.post ;
    VPSlashPrep vp prep = slash vp (prep.s ++ prep.post) nothing ;

    DativeVP vp np = appendStr vp (np.s ! Acc) ;
    SentVP vp sc = appendStr vp sc.s ;
    ControlVP vp sc = appendStr vp sc.s ;
    PredicativeVP vp comp = append vp comp.s ;

    PassV2 v = appendStr be (v.s ! PastPart ++ v.p ++ v.c2) ;
    PassVPSlash vp = append be (passive vp) ;
    PassAgentVPSlash vp np = append be (\\a => passive vp ! a ++ "by" ++ np.s ! Acc) ;
    GetPassVPSlash vp = append (predV getV) (passive vp) ;
    MiddleVP vp = append vp reflexive ;
    ProgrVP vp = append be (vp.s ! Gerund) ;
    ProgrVPSlash vp = slash (append be (vp.s ! Gerund)) vp.c2 vp.post ;
    AnterVP vp = append perfect (vp.s ! Participle) ;
    NegVP vp = prepend "not" vp ;

    UseComp comp = append be comp.s ;
    CompAP ap = {s = \\_ => ap.s} ;
    CompNP np = {s = \\_ => np.s ! Acc} ;
    CompCN cn = {s = table {
      Pl1 | Pl2 | Pl3 => cn.s ! Pl ;
      _ => article ++ cn.s ! Sg
      }} ;
    CompAdv adv = {s = \\_ => adv.s} ;
    CompS s = {s = \\_ => "that" ++ s.s} ;
    CompQS qs = {s = \\_ => qs.s ! Embedded} ;
    CompVP ant pol vp = {s = \\a =>
      ant.s ++ pol.s ++ case pol.p of {Pos | Weak => [] ; _ => "not"} ++ "to" ++
      case ant.a of {Simul => vp.s ! Bare ! a ; Anter => "have" ++ vp.s ! Participle ! a}
      } ;
    CompSC sc = {s = \\_ => sc.s} ;

    AdvVP vp adv = appendStr vp adv.s ;
    ExtAdvVP vp adv = appendStr vp (comma ++ adv.s) ;
    AdVVP adv vp = prepend adv.s vp ;
    MidAdvVP adv vp = prepend adv.s vp ;
    AdvVPSlash vp adv = slash vp vp.c2 (\\a => vp.post ! a ++ adv.s) ;
    InnerAdvVPSlash vp adv = slash (appendStr vp adv.s) vp.c2 vp.post ;
    AdVVPSlash adv vp = slash (prepend adv.s vp) vp.c2 vp.post ;
    PartVP vp part = appendStr vp part.s ;
    PartVPSlash vp part = slash (appendStr vp part.s) vp.c2 vp.post ;

  oper
    nothing : Agr => Str = \\_ => [] ;

    controlled : Bool -> VerbPhrase -> Agr => Str = \withTo, vp ->
      case withTo of {True => infinitive vp ; False => vp.s ! Bare} ;

    predVV : VV -> VerbPhrase = \vv -> {
      s = \\f, a => case <vv.isAux, f> of {<True, Fin _> => [] ; _ => vv.s ! verbForm f a} ;
      fin = vv.fin ;
      isAux = vv.isAux
      } ;

    perfect : VerbPhrase = {
      s = \\f, _ => case f of {
        Fin _ => [] ; Bare => "have" ; Participle => "had" ; Gerund => "having"
        } ;
      fin = have ;
      isAux = True
      } ;
}
