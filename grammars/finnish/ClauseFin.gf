-- Tense, negation and word order.

resource ClauseFin = open Prelude, ResFin, ConjugationFin in {
  oper
    olla : Inflected = {s = conjugate3 "olla" "olen" "oli" ; a = "a" ; ko = "ko"} ;
    copula : Complements -> VerbPhrase = \comp ->
      append (verbPhrase (predicate olla []) (Active Nominative) False) comp ;

    -- A tensed verb phrase, cut after its finite verb, where a question has its clitic and subject
    Tensed : Type = {topic, front, fin, ko, clitic, rest : Str} ;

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
        topic = vp.topic ! mode ;
        near = vp.near ! mode ;
        after : Str -> Str -> Host -> Str -> Str -> Tensed = \fin, ko, host, aux, verb -> {
          topic = topic ; front = vp.front ; fin = fin ; ko = ko ; clitic = vp.clitic ! host ;
          rest = vp.mid ++ aux ++ near ++ verb ++ vp.clitic ! OnVerb ++ rest
          } ;
        negated : Str -> Str -> Tensed = after (negationVerb ! agr) "kö" OnNegation
      in case <p, ant> of {
        <Pos, Simul> => {
          topic = topic ;
          front = vp.front ++ near ;
          fin = vp.s ! case voice of {Act => Fin t agr ; Pass => FinPass t} ;
          ko = vp.ko ;
          clitic = vp.clitic ! OnVerb ;
          rest = vp.mid ++ rest
          } ;
        <Pos, Anter> => after (olla.s ! Fin t agr) "ko" OnAuxiliary [] participle ;
        <Neg, Simul> => negated [] (vp.s ! connegative t voice n) ;
        <Neg, Anter> => negated (olla.s ! connegative t Act n ++ vp.clitic ! OnAuxiliary) participle
        } ;

    -- `bare` is the perfect without its auxiliary.
    Clause : Type = {s : Time => Anteriority => Polarity => Order => Str ; bare : Str} ;

  param SubjectPlace = Initial | AfterTopic | AfterVerb ;

  oper
    -- `first` is the subject, or what stands in its place; it may vary with polarity.
    arranged : SubjectPlace -> Voice -> (Polarity => Str) -> Agr -> Bool -> VerbPhrase -> Clause =
      \place, voice, first, a, isNeg, vp -> {
        s = \\t, ant, stated, order =>
          let
            p = polarity (orB isNeg vp.isNeg) stated ;
            v = tensed vp voice a t ant p ;
            fin = v.front ++ v.fin ++ v.clitic
          in case <order, place> of {
            <Asked, _> => v.topic ++ v.front ++ glue v.fin v.ko ++ v.clitic ++ first ! p ;
            <_, Initial> => first ! p ++ v.topic ++ fin ;
            <_, AfterTopic> => v.topic ++ first ! p ++ fin ;
            <_, AfterVerb> => v.topic ++ fin ++ first ! p
            } ++ v.rest ;
        bare =
          let
            participle = connegative Past voice (number a) ;
            mode : ObjectMode = case voice of {Act => Personal ; Pass => Impersonal}
          in first ! Pos ++ nonFinite vp participle mode a
        } ;
    voiced : Voice -> (Polarity => Str) -> Agr -> Bool -> VerbPhrase -> Clause = arranged Initial ;

    ordered : SubjectPlace -> NounPhrase -> VerbPhrase -> Clause = \place, np, vp ->
      arranged place Act (\\p => np.s ! subjectForm vp.subj p) np.a np.isNeg vp ;
    clause : NounPhrase -> VerbPhrase -> Clause = ordered Initial ;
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
