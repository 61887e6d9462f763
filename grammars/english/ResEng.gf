-- English parameters, and how verb phrases and clauses are put together.

resource ResEng = open Prelude in {
  param
    Number = Sg | Pl ;
    Case = Nom | Acc ;
    Gender = Neutr | Masc | Fem ;
    -- The commonest value comes first, since pgf tries them in order.
    Agr = Sg3 Gender | Pl3 | Sg1 | Pl1 | Sg2 | Pl2 ;
    Degree = Posit | Compar | Superl ;
    CardOrd = Cardinal | Ordinal ;

    VForm = Inf | Pres | PresSg3 | Past | PastPart | PresPart ;
    Finite = Now | Then ;
    VPForm = Fin Finite | Bare | Participle | Gerund ;
    Subject = First | Third | Other ;   -- am, is, are

    Time = Present | Preterite | Future | Conditional ;
    Anteriority = Simul | Anter ;
    Polarity = Pos | Neg | Short | Weak | WeakNeg ;   -- is, is not, isn't, 's, 's not
    AuxForm = Full | WithNot | Reduced ;              -- is, isn't, 's
    Order = Direct | Inverted ;
    QForm = Asked | Embedded ;

  oper
    third : Number -> Gender -> Agr = \n, g -> case n of {Sg => Sg3 g ; Pl => Pl3} ;
    plural : Agr -> Agr = \a -> case a of {Sg1 | Pl1 => Pl1 ; Sg2 | Pl2 => Pl2 ; _ => Pl3} ;
    subject : Agr -> Subject = \a -> case a of {Sg1 => First ; Sg3 _ => Third ; _ => Other} ;
    neutral : Agr = Sg3 Neutr ;

    reflexive : Agr => Str = table {
      Sg1 => "myself" ; Sg2 => "yourself" ; Sg3 Masc => "himself" ; Sg3 Fem => "herself" ;
      Sg3 Neutr => "itself" ; Pl1 => "ourselves" ; Pl2 => "yourselves" ; Pl3 => "themselves"
      } ;

    comma : Str = SOFT_BIND ++ "," ;

    -- Nouns. The field `gen` is the genitive clitic: cat's, cats'.
    Noun : Type = {s, gen : Number => Str ; g : Gender} ;
    NounPhrase : Type = {s : Case => Str ; gen : Str ; a : Agr} ;

    article : Str = pre {
      "unid" | "unim" | "unin" | "oner" => "an" ;
      "eu" | "Eu" | "ew" | "uni" | "Uni" | "unan" | "ura" | "uri" | "use" | "usa" | "usu" | "uti" |
      "uto" | "ubi" | "one" | "One" | "once" => "a" ;
      "a" | "e" | "i" | "o" | "u" | "A" | "E" | "I" | "O" | "Un" | "Um" | "Up" | "Ul" | "Urb" |
      "hour" | "hones" | "hono" | "heir" | "8" | "11" | "18" => "an" ;
      -- Initials that are read letter by letter
      "FB" | "FD" | "FM" | "HB" | "HD" | "HI" | "HM" | "HP" | "HR" | "HT" | "LC" | "LG" | "LP" |
      "MB" | "MP" | "MR" | "NB" | "NF" | "NG" | "NH" | "RN" | "RS" | "SM" | "SS" | "SU" | "X" |
      "F." | "H." | "L." | "M." | "N." | "R." | "S." | "x-" => "an" ;
      _ => "a"
      } ;

    clitic : Str = BIND ++ "'s" ;
    mkNP : Str -> Agr -> NounPhrase = \s, a -> {s = \\_ => s ; gen = clitic ; a = a} ;
    invariant : Str -> Gender -> Noun = \s, g -> {s = \\_ => s ; gen = \\_ => clitic ; g = g} ;

    -- Verbs. An auxiliary or copula keeps its finite form apart in `fin`, since it moves in
    -- questions and takes the negation; `s` is the rest of the phrase.
    Verb : Type = {s : VForm => Str ; p : Str} ;
    FiniteForms : Type = AuxForm => Finite => Subject => Str ;
    VerbPhrase : Type = {s : VPForm => Agr => Str ; fin : FiniteForms ; isAux : Bool} ;
    -- The object goes between `c2` and `post`.
    SlashPhrase : Type = VerbPhrase ** {c2 : Str ; post : Agr => Str} ;

    verbForm : VPForm -> Agr -> VForm = \f, a -> case <f, a> of {
      <Fin Now, Sg3 _> => PresSg3 ;
      <Fin Now, _> => Pres ;
      <Fin Then, _> => Past ;
      <Bare, _> => Inf ;
      <Participle, _> => PastPart ;
      <Gerund, _> => PresPart
      } ;

    predV : Verb -> VerbPhrase = \v -> {
      s = \\f, a => v.s ! verbForm f a ++ v.p ;
      fin = \\_, _, _ => [] ;
      isAux = False
      } ;

    auxForm : Polarity -> AuxForm = \p ->
      case p of {Pos | Neg => Full ; Short => WithNot ; _ => Reduced} ;
    -- For where a reduced auxiliary has no word to lean on
    stressed : Polarity -> Polarity = \p -> case p of {Weak => Pos ; WeakNeg => Neg ; _ => p} ;
    auxiliary : AuxForm -> (will, wo, ll : Str) -> Str = \form, will, wo, ll ->
      case form of {Full => will ; WithNot => wo ++ BIND ++ "n't" ; Reduced => BIND ++ ll} ;
    unreduced : AuxForm -> (can, ca : Str) -> Str = \form, can, ca ->
      case form of {Reduced => can ; _ => auxiliary form can ca []} ;

    beForms : VForm => Str = table {
      Inf => "be" ; Pres => "are" ; PresSg3 => "is" ; Past => "was" ; PastPart => "been" ;
      PresPart => "being"
      } ;
    be : VerbPhrase = beLike beForms "am" "were" ;

    beLike : (VForm => Str) -> (am, were : Str) -> VerbPhrase = \forms, am, were -> {
      s = \\f, a => case f of {Fin _ => [] ; _ => forms ! verbForm f a} ;
      fin = \\p, t, subj =>
        let form : Str = case <t, subj> of {
          <Now, First> => am ; <Now, Third> => forms ! PresSg3 ; <Now, Other> => forms ! Pres ;
          <Then, Other> => were ; <Then, _> => forms ! Past
          }
        in case <p, t, subj> of {
          <WithNot, Now, First> => form ++ "not" ;
          <_, Now, First> => auxiliary p form form "'m" ;
          <_, Now, Third> => auxiliary p form form "'s" ;
          <_, Now, Other> => auxiliary p form form "'re" ;
          _ => unreduced p form form
          } ;
      isAux = True
      } ;

    have : FiniteForms = \\form, t, subj => case <t, subj> of {
      <Now, Third> => auxiliary form "has" "has" "'s" ;
      <Now, _> => auxiliary form "have" "have" "'ve" ;
      <Then, _> => auxiliary form "had" "had" "'d"
      } ;
    does : Finite -> Subject -> Str = \t, subj ->
      case <t, subj> of {<Now, Third> => "does" ; <Now, _> => "do" ; _ => "did"} ;

    append : VerbPhrase -> (Agr => Str) -> VerbPhrase = \vp, rest ->
      {s = \\f, a => vp.s ! f ! a ++ rest ! a ; fin = vp.fin ; isAux = vp.isAux} ;
    appendStr : VerbPhrase -> Str -> VerbPhrase = \vp, rest -> append vp (\\_ => rest) ;
    prepend : Str -> VerbPhrase -> VerbPhrase = \adv, vp ->
      {s = \\f, a => adv ++ vp.s ! f ! a ; fin = vp.fin ; isAux = vp.isAux} ;

    slash : VerbPhrase -> Str -> (Agr => Str) -> SlashPhrase = \vp, c2, post ->
      {s = vp.s ; fin = vp.fin ; isAux = vp.isAux ; c2 = c2 ; post = post} ;
    fill : SlashPhrase -> (Agr => Str) -> VerbPhrase = \vp, obj ->
      append vp (\\a => vp.c2 ++ obj ! a ++ vp.post ! a) ;
    passive : SlashPhrase -> Agr => Str = \vp ->
      \\a => vp.s ! Participle ! a ++ vp.c2 ++ vp.post ! a ;

    infinitive : VerbPhrase -> Agr => Str = \vp -> \\a => "to" ++ vp.s ! Bare ! a ;
    gerund : VerbPhrase -> Str = \vp -> vp.s ! Gerund ! neutral ;

    -- A tensed verb phrase, cut where the subject of a question goes.
    tensed : VerbPhrase -> Agr -> Time -> Anteriority -> Polarity -> Order -> {fin, rest : Str} =
      \vp, a, time, ant, p, o ->
      let
        t : Finite = case time of {Present | Future => Now ; _ => Then} ;
        form : AuxForm = auxForm p ;
        aux : Str -> Str -> {fin, rest : Str} = \fin, rest ->
          {fin = fin ; rest = case p of {Neg | WeakNeg => "not" ; _ => []} ++ rest} ;
        person : Subject = case <a, t, p, o> of {
          <Sg1, Now, Short, Inverted> => Other ;  -- aren't I
          _ => subject a
          } ;
        bare : Str = case ant of {
          Simul => vp.s ! Bare ! a ;
          Anter => "have" ++ vp.s ! Participle ! a
          }
      in case <time, ant> of {
        <Future, _> => aux (auxiliary form "will" "wo" "'ll") bare ;
        <Conditional, _> => aux (auxiliary form "would" "would" "'d") bare ;
        <_, Anter> => aux (have ! form ! t ! subject a) (vp.s ! Participle ! a) ;
        _ => case vp.isAux of {
          True => aux (vp.fin ! form ! t ! person) (vp.s ! Fin t ! a) ;
          False => case <p, o> of {
            <Pos | Weak, Direct> => {fin = [] ; rest = vp.s ! Fin t ! a} ;
            _ => aux (unreduced form (does t (subject a)) (does t (subject a))) bare
            }
          }
        } ;

    predicate : VerbPhrase -> Agr -> Time -> Anteriority -> Polarity -> Str = \vp, a, t, ant, p ->
      let verb = tensed vp a t ant p Direct in verb.fin ++ verb.rest ;

    Clause : Type = {s : Time => Anteriority => Polarity => Order => Str} ;

    clause : Str -> Agr -> VerbPhrase -> Clause = \subj, a, vp -> {
      s = \\t, ant, p, o =>
        let verb = tensed vp a t ant p o in case o of {
          Direct => subj ++ verb.fin ++ verb.rest ;
          Inverted => verb.fin ++ subj ++ verb.rest
          }
      } ;

    extend : Clause -> Str -> Clause = \cl, rest ->
      {s = \\t, ant, p, o => cl.s ! t ! ant ! p ! o ++ rest} ;
}
