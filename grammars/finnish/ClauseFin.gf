-- Tense, negation and word order.

resource ClauseFin = open Prelude, ResFin, ConjugationFin in {
  oper
    olla : Inflected = {s = conjugate3 "olla" "olen" "oli" ; a = "a" ; ko = "ko"} ;
    copula : Complements -> VerbPhrase = \comp ->
      append (verbPhrase (predicate olla []) (Active Nominative) False) comp ;

    -- A tensed verb phrase, cut after its finite verb, where a question has its clitic and subject
    Tensed : Type = {front, fin, ko, rest : Str} ;

    tensed : VerbPhrase -> Voice -> Agr -> Time -> Anteriority -> Polarity -> Tensed =
      \vp, voice, a, t, ant, p ->
      let
        -- Only a nominative subject is agreed with, and only with one is an object in -n.
        agr : Agr = case vp.subj of {Active Nominative => a ; _ => Sg3} ;
        mode : ObjectMode = case <p, voice, vp.subj> of {
          <Neg, _, _> => Negated ;
          <_, Act, Active Nominative> => Personal ;
          _ => Impersonal
          } ;
        n = number agr ;
        rest = vp.rest ! mode ! a ;
        participle : Str = vp.s ! connegative Past voice n ;
        after : Str -> Str -> Str -> Str -> Tensed = \fin, ko, aux, verb ->
          {front = vp.front ; fin = fin ; ko = ko ; rest = aux ++ vp.mid ++ vp.near ++ verb ++ rest}
      in case <p, ant> of {
        <Pos, Simul> => {
          front = vp.front ++ vp.near ;
          fin = vp.s ! case voice of {Act => Fin t agr ; Pass => FinPass t} ;
          ko = vp.ko ;
          rest = vp.mid ++ rest
          } ;
        <Pos, Anter> => after (olla.s ! Fin t agr) "ko" [] participle ;
        <Neg, Simul> => after (negationVerb ! agr) "kö" [] (vp.s ! connegative t voice n) ;
        <Neg, Anter> => after (negationVerb ! agr) "kö" (olla.s ! connegative t Act n) participle
        } ;

    Clause : Type = {s : Time => Anteriority => Polarity => Order => Str} ;

    -- `first` is the subject, or what stands in its place; it may vary with polarity.
    voiced : Voice -> (Polarity => Str) -> Agr -> Bool -> VerbPhrase -> Clause =
      \voice, first, a, isNeg, vp -> {
        s = \\t, ant, stated, order =>
          let
            p = polarity (orB isNeg vp.isNeg) stated ;
            verb = tensed vp voice a t ant p
          in case order of {
            Stated => first ! p ++ verb.front ++ verb.fin ++ verb.rest ;
            Asked => verb.front ++ glue verb.fin verb.ko ++ first ! p ++ verb.rest
            }
        } ;

    clause : NounPhrase -> VerbPhrase -> Clause = \np, vp ->
      voiced Act (\\p => np.s ! subjectForm vp.subj p) np.a np.isNeg vp ;
    impersonal : Str -> VerbPhrase -> Clause = \first, vp ->
      voiced Act (\\_ => first) Sg3 False vp ;

    -- talossa on kissa, talossa ei ole kissaa
    existential : Str -> VerbPhrase -> NounPhrase -> Clause = \place, vp, np ->
      voiced Act (\\_ => place) Sg3 np.isNeg
        (append vp (\\m, _ => np.s ! case m of {Negated => In Par ; _ => BareTotal})) ;

    -- tuli kuningas
    subjectLast : NounPhrase -> VerbPhrase -> Clause = \np, vp ->
      voiced Act (\\_ => []) np.a np.isNeg (appendStr vp (np.s ! subjectForm vp.subj Pos)) ;

    -- `inverted` is the order after a fronted object: (kirjan) osti kuningas.
    SlashClause : Type = {s, inverted : Time => Anteriority => Polarity => Str ; c2 : Adposition} ;
    slashed : Clause -> Clause -> Adposition -> SlashClause = \cl, inverted, c2 -> {
      s = \\t, a, p => cl.s ! t ! a ! p ! Stated ;
      inverted = \\t, a, p => inverted.s ! t ! a ! p ! Stated ;
      c2 = {s = c2.s ; post = c2.post ; c = c2.c}
      } ;
}
