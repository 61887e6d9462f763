-- Finnish parameters, and how noun phrases and clauses are put together.

resource ResFin = open Prelude in {
  -- The commonest value of each comes first, since pgf tries them in order.
  param
    Number = Sg | Pl ;
    Case = Nom | Gen | Par | Ine | Ela | Ill | Ade | Abl | All | Ess | Tra | Abe | Ins | Com ;
    Agr = Sg3 | Pl3 | Sg1 | Pl1 | Sg2 | Pl2 ;
    Degree = Posit | Compar | Superl ;
    Position = Attr | Pred ;

    -- A total object is talon in "ostan talon" and talo in "osta talo"; minut is both.
    -- An indefinite plural or a mass is a partitive in all three: ne ovat taloja.
    NPForm = In Case | Total | BareTotal | Predicative ;
    -- "Of" is a genitive before a noun (kuninkaan talo), and elsewhere an elative (yksi heistä).
    Government = Direct | Governs Case | Possessor ;
    ObjectMode = Personal | Negated | Impersonal ;

    Owner = Unowned | Own3 | OwnSg1 | OwnPl1 | OwnSg2 | OwnPl2 ;   -- talo, talonsa, taloni ...
    NounForm = Free | Third | Owned ;                              -- talo, talonsa, talo-
    -- talo, talot, taloja (as an object), kaksi taloa
    Quantity = One | Many | Some | Counted ;
    Antecedent = Thing Number | Fact ;                             -- joka, jotka, mikä

    Time = Pres | Past | Cond ;
    Anteriority = Simul | Anter ;
    Polarity = Pos | Neg ;
    Voice = Act | Pass ;
    Order = Stated | Asked ;
    Host = OnVerb | OnAuxiliary | OnNegation ;                     -- of a clitic

    -- Participles decline by endings that are bound to these stems, which keeps verbs small.
    ParticipleStem =
      PresAct | PresPass | PastAct | PastActLong | PastPassWeak | PastPassLong | Agent ;
    VForm =
        Inf | Fin Time Agr | FinPass Time | Conneg Voice | CondConneg Voice
      | Imper Number | ImperConneg | PastPart Number | PassPart
      | InfTra | Inf2Ine | Inf2Ins | Inf2Pass | Inf3Ill | Inf3Ine | Stem ParticipleStem ;
    Infinitive = First | Illative | Necessive ;                    -- nukkua, nukkumaan, nukuttava

    -- minä nukun, minun täytyy, minulla on
    ActiveSubject = Nominative | Genitive | Adessive ;
    -- The passive has no subject: its object takes that place, as in "minut nähdään".
    Subject = Active ActiveSubject | Patient | PartialPatient ;

  oper
    comma : Str = SOFT_BIND ++ "," ;
    -- The comma that spelling demands before a subordinate clause, unless one is there already
    clauseComma : Str = pre {"," | ":" | ";" | "(" | "-" | "–" => [] ; _ => comma} ;

    number : Agr -> Number = \a -> case a of {Sg1 | Sg2 | Sg3 => Sg ; _ => Pl} ;
    third : Number -> Agr = \n -> case n of {Sg => Sg3 ; Pl => Pl3} ;
    plural : Agr -> Agr = \a -> case a of {Sg1 | Pl1 => Pl1 ; Sg2 | Pl2 => Pl2 ; _ => Pl3} ;
    owner : Agr -> Owner = \a -> case a of {
      Sg1 => OwnSg1 ; Pl1 => OwnPl1 ; Sg2 => OwnSg2 ; Pl2 => OwnPl2 ; _ => Own3
      } ;

    -- Nouns

    Declension : Type = Number => Case => Str ;
    -- `stem` begins a compound (ihmis-), and `a` is the harmonic vowel.
    Noun : Type = {s : NounForm => Declension ; lemma, stem, a : Str} ;
    CommonNoun : Type = {s : Owner => Declension} ;
    -- A negative phrase such as kukaan calls for the negation verb.
    NounPhrase : Type = {s : NPForm => Str ; a : Agr ; isNeg : Bool} ;
    Determiner : Type = {s : Case => Str ; q : Quantity ; owner : Owner ; isNeg : Bool} ;

    localConsonants : Case -> Str = \c -> case c of {
      Ine => "ss" ; Ela => "st" ; Ade => "ll" ; Abl => "lt" ; Abe => "tt" ; _ => "n"
      } ;

    possessed : (stem, third : Str) -> Owner -> Str = \stem, third, o -> case o of {
      Unowned => stem ; Own3 => third ;
      OwnSg1 => glue stem "ni" ; OwnPl1 => glue stem "mme" ;
      OwnSg2 => glue stem "si" ; OwnPl2 => glue stem "nne"
      } ;
    useNoun : (NounForm => Declension) -> CommonNoun = \noun -> {
      s = table {
        Unowned => noun ! Free ;
        o => \\n, c => possessed (noun ! Owned ! n ! c) (noun ! Third ! n ! c) o
        }
      } ;

    quantityNumber : Quantity -> Number = \q -> case q of {Many | Some => Pl ; _ => Sg} ;

    caseOf : Quantity -> NPForm -> Case = \q, f -> case <f, q> of {
      <In c, _> => c ;
      <_, Some> => Par ;
      <Total, One> => Gen ;
      _ => Nom
      } ;

    -- A numeral in the nominative takes the partitive: kaksi taloa, but kahdessa talossa.
    countedForm : Declension -> Quantity -> Case -> Str = \noun, q, c -> case <q, c> of {
      <Counted, Nom> => noun ! Sg ! Par ;
      _ => noun ! quantityNumber q ! c
      } ;

    nounPhrase : Quantity -> (Case => Str) -> NounPhrase = \q, s ->
      {s = \\f => s ! caseOf q f ; a = third (quantityNumber q) ; isNeg = False} ;

    -- An adposition is a case with a word before or after the phrase, or with none.
    Adposition : Type = {s, post : Str ; c : Government} ;
    bareCase : Government -> Adposition = \c -> {s = [] ; post = [] ; c = c} ;

    objectForm : Government -> ObjectMode -> NPForm = \g, mode -> case <g, mode> of {
      <Governs c, _> => In c ;
      <Possessor, _> => In Ela ;
      <Direct, Personal> => Total ;
      <Direct, Negated> => In Par ;
      <Direct, Impersonal> => BareTotal
      } ;
    objectMode : Polarity -> ObjectMode = \p -> case p of {Pos => Personal ; Neg => Negated} ;
    governed : Adposition -> ObjectMode -> (NPForm => Str) -> Str = \p, mode, np ->
      p.s ++ np ! objectForm p.c mode ++ p.post ;
    oblique : Adposition -> (NPForm => Str) -> Str = \p -> governed p Personal ;

    -- With a noun, an adverbial stands in two parts, `toLeft` and `toRight`.
    -- `owned` takes a possessive suffix, and `third` has that of the third person: mukaa-, mukaansa.
    Adverb : Type = {s, toLeft, toRight, owned, third, a : Str} ;
    adverb : Str -> Adverb = \s -> {s, toRight, owned, third = s ; toLeft = [] ; a = "a"} ;

    -- Verbs

    -- `a` and `ko` are the verb's harmonic vowel and question clitic. As strings they cost no
    -- parameter.
    Inflected : Type = {s : VForm => Str ; a, ko : Str} ;
    Verb : Type = Inflected ** {lemma, p : Str} ;
    Complements : Type = ObjectMode => Agr => Str ;
    -- The order is `topic`, `front`, the finite verb, `mid`, the other verbs, `rest`. `near` precedes
    -- the main verb, finite or not. A modal takes over the `topic` of its infinitive.
    Predicate : Type = Inflected **
      {topic, near : ObjectMode => Str ; front, mid : Str ; clitic : Host => Str ; rest : Complements} ;
    VerbPhrase : Type = Predicate ** {subj : Subject ; isNeg : Bool} ;
    -- The object goes between `rest` and `post`.
    SlashPhrase : Type =
      Predicate ** {subj : ActiveSubject ; c2 : Adposition ; post : Complements} ;

    nothing : Complements = \\_, _ => [] ;

    predicate : Inflected -> Str -> Predicate = \v, rest -> {
      s = v.s ; a = v.a ; ko = v.ko ; topic, near = \\_ => [] ; front, mid = [] ;
      clitic = \\_ => [] ; rest = \\_, _ => rest
      } ;
    -- Without the fields that a phrase has beyond a predicate's
    core : Predicate -> Predicate = \p -> {
      s = p.s ; a = p.a ; ko = p.ko ; topic = p.topic ; front = p.front ; mid = p.mid ;
      near = p.near ; clitic = p.clitic ; rest = p.rest
      } ;
    verbPhrase : Predicate -> Subject -> Bool -> VerbPhrase = \p, subj, isNeg ->
      core p ** {subj = subj ; isNeg = isNeg} ;
    slashPhrase : Predicate -> ActiveSubject -> Adposition -> Complements -> SlashPhrase =
      \p, subj, c2, post ->
        core p ** {subj = subj ; c2 = {s = c2.s ; post = c2.post ; c = c2.c} ; post = post} ;
    predV : Verb -> VerbPhrase = \v -> verbPhrase (predicate v v.p) (Active Nominative) False ;

    append : VerbPhrase -> Complements -> VerbPhrase = \vp, more ->
      vp ** {rest = \\m, a => vp.rest ! m ! a ++ more ! m ! a} ;
    appendStr : VerbPhrase -> Str -> VerbPhrase = \vp, more -> append vp (\\_, _ => more) ;
    fill : SlashPhrase -> Complements -> VerbPhrase = \vp, object ->
      append (verbPhrase vp (Active vp.subj) False) (\\m, a => object ! m ! a ++ vp.post ! m ! a) ;
    unfilled : SlashPhrase -> VerbPhrase = \vp -> fill vp nothing ;

    -- The passive has one form for all persons.
    passiveForms : (VForm => Str) -> VForm => Str = \verb -> table {
      Fin t _ => verb ! FinPass t ;
      Conneg _ => verb ! Conneg Pass ;
      CondConneg _ => verb ! CondConneg Pass ;
      PastPart _ => verb ! PassPart ;
      Stem PresAct => verb ! Stem PresPass ;
      f => verb ! f
      } ;

    preverbal : Predicate -> ObjectMode -> Str = \vp, mode ->
      vp.topic ! mode ++ vp.front ++ vp.mid ++ vp.near ! mode ;
    around : Predicate -> Str -> ObjectMode -> Agr -> Str = \vp, verb, mode, a ->
      preverbal vp mode ++ verb ++ vp.clitic ! OnVerb ++ vp.rest ! mode ! a ;
    nonFinite : Predicate -> VForm -> ObjectMode -> Agr -> Str = \vp, f -> around vp (vp.s ! f) ;
    -- A command, with or without its negation verb
    command : Predicate -> Str -> VForm -> ObjectMode -> Agr -> Str = \vp, neg, f, mode, a ->
      let verb = vp.near ! mode ++ vp.s ! f ++ vp.clitic ! OnVerb in
      vp.topic ! mode ++ vp.front ++ case mode of {
        Negated => neg ++ vp.clitic ! OnNegation ++ vp.mid ++ verb ;
        _ => verb ++ vp.mid
        } ++ vp.rest ! mode ! a ;
    infinitive : Predicate -> VForm -> Str = \vp, f -> nonFinite vp f Impersonal Sg3 ;

    -- Clauses

    negationVerb : Agr => Str = table {
      Sg1 => "en" ; Sg2 => "et" ; Sg3 => "ei" ; Pl1 => "emme" ; Pl2 => "ette" ; Pl3 => "eivät"
      } ;

    polarity : Bool -> Polarity -> Polarity = \isNeg, p -> case isNeg of {True => Neg ; _ => p} ;

    subjectForm : Subject -> Polarity -> NPForm = \subj, p -> case <subj, p> of {
      <Active Nominative, _> => In Nom ;
      <Active Genitive, _> => In Gen ;
      <Active Adessive, _> => In Ade ;
      <Patient, Pos> => BareTotal ;
      _ => In Par
      } ;

    -- The form that follows the negation verb
    connegative : Time -> Voice -> Number -> VForm = \t, voice, n -> case <t, voice> of {
      <Pres, _> => Conneg voice ;
      <Cond, _> => CondConneg voice ;
      <Past, Act> => PastPart n ;
      <Past, Pass> => PassPart
      } ;
}
