concrete CliticFin of Clitic = CatFin ** open Prelude, ResFin, EdgesFin in {
  param Particle = Kin | Kaan | Han | Pa | Ka ;

  lincat Clitic = {p : Particle} ;

  lin
    kin_Clitic = {p = Kin} ;
    kaan_Clitic = {p = Kaan} ;
    han_Clitic = {p = Han} ;
    pa_Clitic = {p = Pa} ;
    ka_Clitic = {p = Ka} ;

    CliticN c n = afterCN (lin CN (useNoun n.s)) (enclitic c.p n.a) ;
    CliticAdv c adv = adverb (adv.s ++ enclitic c.p adv.a) ** {a = adv.a} ;
    -- These phrases do not know their harmony, and get that of most pronouns and adjectives.
    CliticNP c np = afterNP np (enclitic c.p "ä") ;
    CliticQuant c quant = quant ** {s = \\n, k => quant.s ! n ! k ++ enclitic c.p "ä"} ;
    CliticAP c ap = afterAP ap (enclitic c.p "a") ;

    CliticVV c vv = vv ** {p = enclitic c.p vv.a ++ vv.p} ;
    CliticVP c vp = hosted OnVerb (enclitic c.p vp.a) vp ;
    AuxCliticVP c = hosted OnAuxiliary (enclitic c.p "a") ;
    NegCliticVP c = hosted OnNegation (enclitic c.p "ä") ;

  oper
    enclitic : Particle -> Str -> Str = \p, a -> BIND ++ case p of {
      Kin => "kin" ;
      Kaan => glue (glue (glue "k" a) a) "n" ;
      Han => glue (glue "h" a) "n" ;
      Pa => glue "p" a ;
      Ka => "kä"
      } ;

    hosted : Host -> Str -> VerbPhrase -> VerbPhrase = \host, clitic, vp -> vp ** {
      clitic = \\h => vp.clitic ! h ++ case <h, host> of {
        <OnVerb, OnVerb> | <OnAuxiliary, OnAuxiliary> | <OnNegation, OnNegation> => clitic ;
        _ => []
        }
      } ;
}
