-- Swedish parameters, and how verb phrases and clauses are put together.

resource ResSwe = open Prelude in {
  param
    -- The commonest value comes first, since pgf tries them in order.
    Number = Sg | Pl ;
    Gender = Utr | Neutr ;
    Species = Indef | Def ;
    Case = Nom | Gen ;
    GenNum = GSg Gender | GPl ;
    Agr = Third GenNum | Sg1 | Pl1 | Sg2 | Pl2 ;
    NPForm = Subjective | Objective | Possessive GenNum ;

    -- What a determiner asks of its noun: en stor bil, den stora bilen, min stora bil
    Declension = Indefinite | Definite | Possessed ;
    -- What follows a determiner: bilen, den stora bilen, de två bilarna
    Sequel = Plain | Modified | Counted ;

    AForm = Strong GenNum | Weak | WeakPl ;  -- det lilla, de små
    Grade = Posit AForm | Compar | Superl Species | Masculine ;
    CardOrd = Cardinal Gender | Ordinal ;

    Voice = Act | Pass ;
    Stage = Inf | Pres | Past | Sup ;
    VForm = VF Stage Voice | Imper | PresPart | PastPart AForm ;
    VPForm = Staged Stage | Commanding | Participial ;
    -- How a verb takes an infinitive: kan sova, försöker sova, älskar att sova
    Linking = Marked | Unmarked | Auxiliary ;
    -- The missing object: ser _, lyssnar på _, målar _ röd, ser _ inte
    Gap = Direct | Prepositional | Controlling | Shifted ;

    Time = Present | Preterite | Future | Conditional ;
    Anteriority = Simul | Anter | Supine ;  -- sover, har sovit, sovit
    Polarity = Pos | Neg ;
    -- hon sover inte, (i dag) sover hon inte, (att) hon inte sover
    Order = Main | Inverted | Subordinate ;
    QForm = Asked | Embedded ;

  oper
    genNum : Number -> Gender -> GenNum = \n, g -> case n of {Sg => GSg g ; Pl => GPl} ;
    third : Number -> Gender -> Agr = \n, g -> Third (genNum n g) ;
    concord : Agr -> GenNum = \a -> case a of {Third gn => gn ; Sg1 | Sg2 => GSg Utr ; _ => GPl} ;
    plural : Agr -> Agr = \a -> case a of {Sg1 | Pl1 => Pl1 ; Sg2 | Pl2 => Pl2 ; _ => Third GPl} ;
    common : Agr = Third (GSg Utr) ;
    neuter : Agr = Third (GSg Neutr) ;

    agreeing : (min, mitt, mina : Str) -> GenNum => Str = \min, mitt, mina ->
      table {GSg Utr => min ; GSg Neutr => mitt ; GPl => mina} ;
    reflexive : Agr => Str =
      table {Third _ => "sig" ; Sg1 => "mig" ; Pl1 => "oss" ; Sg2 => "dig" ; Pl2 => "er"} ;

    comma : Str = SOFT_BIND ++ "," ;

    -- Nouns. The forms stand under the noun's own gender, so that a word's field tells it.
    -- The field `stem` begins a compound: flick-, arbets-.
    NounForms : Type = Number => Species => Case => Str ;
    Noun : Type = {s : Gender => NounForms ; stem : Str ; g : Gender} ;
    CommonNoun : Type = {s : Number => Declension => Case => Str ; g : Gender ; isMod : Bool} ;
    NounPhrase : Type = {s : NPForm => Str ; a : Agr} ;

    species : Declension -> Species = \d -> case d of {Definite => Def ; _ => Indef} ;
    caseOf : NPForm -> Case = \f -> case f of {Possessive _ => Gen ; _ => Nom} ;
    -- For phrases whose last word has no genitive of its own
    cliticized : Str -> Case => Str = \s -> table {Nom => s ; Gen => glue s "s"} ;
    nounPhrase : (Case => Str) -> Agr -> NounPhrase = \s, a -> {s = \\f => s ! caseOf f ; a = a} ;
    mkNP : Str -> Agr -> NounPhrase = \s -> nounPhrase (cliticized s) ;
    pronoun : (vi, oss : Str) -> (GenNum => Str) -> Agr -> NounPhrase = \vi, oss, poss, a ->
      {s = table {Subjective => vi ; Objective => oss ; Possessive gn => poss ! gn} ; a = a} ;
    gendered : Gender -> NounForms -> Str -> Noun = \g, forms, stem -> {
      s = \\h => case <g, h> of {<Utr, Utr> | <Neutr, Neutr> => forms ; _ => \\_, _, _ => []} ;
      stem = stem ;
      g = g
      } ;
    commonNoun : Noun -> CommonNoun = \noun ->
      {s = \\n, d => noun.s ! noun.g ! n ! species d ; g = noun.g ; isMod = False} ;

    attributive : Declension -> GenNum -> AForm = \d, gn ->
      case <d, gn> of {<Indefinite, _> => Strong gn ; <_, GPl> => WeakPl ; _ => Weak} ;
    predicative : Agr -> AForm = \a -> Strong (concord a) ;
    nominalized : Gender -> (AForm => Str) -> CommonNoun = \g, ap ->
      {s = \\n, d => cliticized (ap ! attributive d (genNum n g)) ; g = g ; isMod = True} ;

    -- Verbs. `p` is a particle; the participles have it as a prefix: stänga av, avstängd.
    Verb : Type = {s : VForm => Str ; p : Str} ;

    -- The slots of Diderichsen's sentence schema, kept apart until the clause has its order.
    -- They are all strings, so that pgf never backtracks over a verb phrase.
    VerbPhrase : Type = Verb ** {
      refl : Agr => Str ;            -- a reflexive, which stays next to its verb
      mid, adv : Str ;               -- sentence adverbs, before and after "inte": ju, alltid
      verbs : Agr => Str ;           -- the verbs that an auxiliary governs
      part : Str ;                   -- particles that are not the verb's own
      comp : Agr => Str ;            -- the copula's complement
      rest : VPForm => Agr => Str ;  -- objects, adverbials and later conjuncts
      ext : Str                      -- a clause, which comes last
      } ;
    -- The object goes between `c2` and `post`.
    SlashPhrase : Type = {vp : VerbPhrase ; c2 : Str ; post : Agr => Str ; gap : Gap} ;

    predV : Verb -> VerbPhrase = \v -> {
      s = v.s ; p = v.p ;
      mid, adv, part, ext = [] ; refl, verbs, comp = \\_ => [] ; rest = \\_, _ => []
      } ;

    append : VerbPhrase -> (Agr => Str) -> VerbPhrase = \vp, more ->
      vp ** {rest = \\f, a => vp.rest ! f ! a ++ more ! a} ;
    appendStr : VerbPhrase -> Str -> VerbPhrase = \vp, more -> append vp (\\_ => more) ;
    extrapose : VerbPhrase -> Str -> VerbPhrase = \vp, clause -> vp ** {ext = vp.ext ++ clause} ;
    -- After everything, an extraposed clause too
    close : VerbPhrase -> Str -> VerbPhrase = \vp, last ->
      appendStr vp (vp.ext ++ last) ** {ext = []} ;
    -- Before the objects
    insert : VerbPhrase -> Str -> VerbPhrase = \vp, first ->
      vp ** {rest = \\f, a => first ++ vp.rest ! f ! a} ;
    qualify : Str -> VerbPhrase -> VerbPhrase = \adv, vp -> vp ** {adv = adv ++ vp.adv} ;
    adverbs : VerbPhrase -> Str = \vp -> vp.mid ++ vp.adv ;

    slash : VerbPhrase -> Str -> (Agr => Str) -> Gap -> SlashPhrase = \vp, c2, post, gap ->
      {vp = vp ; c2 = c2 ; post = post ; gap = gap} ;
    -- With the gap left empty and its preposition stranded
    stranded : SlashPhrase -> VerbPhrase = \x -> append x.vp (\\a => x.c2 ++ x.post ! a) ;

    -- What follows the verb and its reflexive
    complements : VerbPhrase -> VPForm -> Agr -> Str = \vp, f, a ->
      case f of {Participial => [] ; _ => vp.p} ++
      vp.verbs ! a ++ vp.part ++ vp.comp ! a ++ vp.rest ! f ! a ;
    verbForm : VPForm -> VForm = \f ->
      case f of {Staged s => VF s Act ; Commanding => Imper ; Participial => PresPart} ;
    -- From the verb up to an extraposed clause
    core : VerbPhrase -> VPForm -> Agr -> Str = \vp, f, a ->
      vp.s ! verbForm f ++ vp.refl ! a ++ complements vp f a ;
    nonfinite : VerbPhrase -> VPForm -> Agr -> Str = \vp, f, a ->
      adverbs vp ++ core vp f a ++ vp.ext ;
    bareInfinitive : VerbPhrase -> Agr -> Str = \vp -> nonfinite vp (Staged Inf) ;
    infinitive : VerbPhrase -> Agr -> Str = \vp, a -> "att" ++ bareInfinitive vp a ;
    pastParticiple : VerbPhrase -> AForm -> Agr -> Str = \vp, af, a ->
      vp.s ! PastPart af ++ vp.refl ! a ++ complements vp Participial a ++ vp.ext ;

    -- An auxiliary shares its slots with its verb: att hon alltid kan ge upp.
    auxiliary : Verb -> VerbPhrase -> Stage -> VerbPhrase = \aux, vp, stage -> vp ** {
      s = aux.s ;
      p = aux.p ;
      refl = \\_ => [] ;
      verbs = \\a => vp.s ! VF stage Act ++ vp.refl ! a ++ vp.p ++ vp.verbs ! a ;
      rest = \\_ => vp.rest ! Staged stage
      } ;

    -- A verb that has no passive
    activeVerb : (vara, ar, var, varit, imperative : Str) -> Verb =
      \vara, ar, var, varit, imperative -> {
      s = table {
        VF Inf _ => vara ; VF Pres _ => ar ; VF Past _ => var ; VF Sup _ | PastPart _ => varit ;
        Imper => imperative ;
        PresPart => case vara of {"ha" => "havande" ; _ + "a" => vara + "nde" ; _ => vara + "ende"}
        } ;
      p = []
      } ;
    vara : Verb = activeVerb "vara" "är" "var" "varit" "var" ;
    finnas : Verb = activeVerb "finnas" "finns" "fanns" "funnits" "finns" ;

    -- Clauses wait for their tense and polarity.
    Predicate : Type = {s, rest : Stage => Str ; mid, adv, refl : Str} ;
    -- A subject in `late` follows the finite verb, and `topic` takes its place: här är hon.
    Subject : Type = {subj, late, topic : Str} ;
    Clause : Type = Subject ** {pred : Predicate} ;
    Temporal : Type = {s : Str ; t : Time ; a : Anteriority} ;
    Polar : Type = {s : Str ; p : Polarity} ;

    negation : Polar -> Str = \pol -> pol.s ++ case pol.p of {Pos => [] ; Neg => "inte"} ;
    predicate : VerbPhrase -> Agr -> Predicate = \vp, a -> {
      s = \\stage => vp.s ! VF stage Act ;
      rest = \\stage => complements vp (Staged stage) a ++ vp.ext ;
      mid = vp.mid ;
      adv = vp.adv ;
      refl = vp.refl ! a
      } ;
    clause : Str -> Agr -> VerbPhrase -> Clause = \subj, a, vp ->
      {subj = subj ; late, topic = [] ; pred = predicate vp a} ;
    extend : Clause -> Str -> Clause = \cl, more ->
      cl ** {pred = cl.pred ** {rest = \\stage => cl.pred.rest ! stage ++ more}} ;

    -- A main clause has `fin` and then `rest`, with an inverted subject between them.
    -- A subordinate clause has `sub`, where adverbs come before the finite verb.
    Tensed : Type = {fin, rest, sub : Str} ;

    tensed : Temporal -> Polar -> Predicate -> Tensed = \temp, pol, pred ->
      let
        adv : Str = temp.s ++ pred.mid ++ negation pol ++ pred.adv ;
        from : Stage -> Str = \stage -> pred.s ! stage ++ pred.refl ++ pred.rest ! stage ;
        simple : Stage -> Tensed = \stage -> {
          fin = pred.s ! stage ; rest = pred.refl ++ adv ++ pred.rest ! stage ;
          sub = adv ++ from stage
          } ;
        compound : Str -> Str -> Tensed = \aux, rest ->
          {fin = aux ; rest = adv ++ rest ; sub = adv ++ aux ++ rest} ;
        inf : Str =
          case temp.a of {Simul => from Inf ; Anter => "ha" ++ from Sup ; Supine => from Sup}
      in case <temp.t, temp.a> of {
        <Present, Simul> => simple Pres ;
        <Preterite, Simul> => simple Past ;
        <Present, Anter> => compound "har" (from Sup) ;
        <Preterite, Anter> => compound "hade" (from Sup) ;
        <Present | Preterite, Supine> => simple Sup ;
        <Future, _> => compound "kommer" ("att" ++ inf) ;
        <Conditional, _> => compound "skulle" inf
        } ;

    ordered : Subject -> Tensed -> Order => Str = \x, verb -> table {
      Main => x.subj ++ x.topic ++ verb.fin ++ x.late ++ verb.rest ;
      Inverted => verb.fin ++ x.subj ++ x.late ++ verb.rest ++ x.topic ;
      Subordinate => x.subj ++ x.late ++ verb.sub ++ x.topic
      } ;
    sentence : Temporal -> Polar -> Clause -> Order => Str = \temp, pol, cl ->
      ordered cl (tensed temp pol cl.pred) ;

    -- Verb-second: whatever is fronted sends the subject behind the finite verb.
    fronted : Str -> (Order => Str) -> {s : Order => Str} = \front, s ->
      {s = table {Subordinate => s ! Subordinate ++ front ; _ => front ++ s ! Inverted}} ;
    uninverted : Order -> Order = \o -> case o of {Inverted => Main ; _ => o} ;
    thatClause : {s : Order => Str} -> Str = \s -> "att" ++ s.s ! Subordinate ;
}
