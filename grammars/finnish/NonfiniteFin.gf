concrete NonfiniteFin of Nonfinite = CatFin ** open Prelude, ResFin, ClauseFin, ParticipleFin in {
  param Kind =
    While | After | Manner | Purpose | InState | From | Into | By | Without | WhilePassive |
    Reported | ReportedPast ;

  lincat Converb = {k : Kind} ;

  lin
    while_Converb = {k = While} ;
    after_Converb = {k = After} ;
    manner_Converb = {k = Manner} ;
    purpose_Converb = {k = Purpose} ;
    in_Converb = {k = InState} ;
    from_Converb = {k = From} ;
    into_Converb = {k = Into} ;
    by_Converb = {k = By} ;
    without_Converb = {k = Without} ;
    whilePassive_Converb = {k = WhilePassive} ;
    reported_Converb = {k = Reported} ;
    reportedPast_Converb = {k = ReportedPast} ;

    ConverbSC c vp = converb c.k Unowned [] vp ;
    OwnConverbSC c p vp = converb c.k p.owner [] vp ;
    SubjConverbSC c np vp = converb c.k Unowned (np.s ! In Gen) vp ;
    UnderwayVP vp = verbPhrase (copula (\\m, a => nonFinite vp Inf3Ine m a)) vp.subj vp.isNeg ;
    OwnPartAP p vp = {s = participial (unfilled vp) (ownedAgent vp p.owner)} ;

  oper
    converb : Kind -> Owner -> Str -> Predicate -> {s, sep : Str} = \k, o, subject, vp -> {
      s = subject ++ around vp (form vp k o) Personal Sg3 ;
      sep = []
      } ;

    form : Inflected -> Kind -> Owner -> Str = \v, k, o ->
      let
        -- Where the form ends in a, the third person lengthens it.
        short : Str -> Str = \s -> possessed s (glue (glue s v.a) "n") o ;
        genitive : Str -> Str = \s -> case o of {
          Unowned => glue s "n" ;
          _ => possessed s (glue (glue s "ns") v.a) o
          } ;
        third : Case -> Str = \c -> agentParticiple v ! Sg ! c
      in case k of {
        While => short (v.s ! Inf2Ine) ;
        After => short (glue (v.s ! PassPart) v.a) ;
        Manner => v.s ! Inf2Ins ;
        Purpose => case o of {
          Unowned => v.s ! InfTra ;
          _ => possessed (glue (v.s ! Inf) "kse") (v.s ! InfTra) o
          } ;
        InState => v.s ! Inf3Ine ;
        Into => v.s ! Inf3Ill ;
        From => third Ela ;
        By => third Ade ;
        Without => third Abe ;
        WhilePassive => v.s ! Inf2Pass ;
        Reported => genitive (glue (v.s ! Stem PresAct) v.a) ;
        ReportedPast => genitive (v.s ! Stem PastActLong)
      } ;

    -- ostamani, ostamaani, ostamassaan
    ownedAgent : Inflected -> Owner -> Declension = \v, o -> \\n, c =>
      let
        stem = v.s ! Stem Agent ;
        free = agentParticiple v ! n ! c ;
        base : Str = case <n, c> of {
          <_, Nom> | <Sg, Gen> => glue stem v.a ;
          <Sg, Ill> => glue (glue stem v.a) v.a ;
          <Pl, Gen> => glue stem "ie" ;
          <Pl, Ill> => glue stem "ii" ;
          _ => free
          } ;
        third : Str = case <n, c> of {
          <_, Nom | Gen | Ill> | <Sg, Par> => glue (glue base "ns") v.a ;
          <_, All | Com> => glue base "en" ;
          _ => glue (glue base v.a) "n"
          }
      in possessed base third o ;
}
