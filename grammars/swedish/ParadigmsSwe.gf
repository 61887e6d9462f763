-- How to add Swedish words: mkN "flicka", mkN "hus" neutrum, mkN "bok" "böcker",
-- mkV "läsa" "läser", mkV2 (mkV "lyssna") "på". The more forms, the less is guessed.

resource ParadigmsSwe = open Prelude, ResSwe, MorphoSwe, ConjugationSwe, CatSwe in {
  oper
    utrum : Gender = Utr ;
    neutrum : Gender = Neutr ;

    mkN = overload {
      mkN : Str -> N = \w -> let g = genderOf w in lin N (declined w (pluralOf w g) g) ;
      mkN : Str -> Gender -> N = \w, g -> lin N (declined w (pluralOf w g) g) ;
      mkN : (bok, bocker : Str) -> N = \sg, pl -> lin N (declined sg pl (genderOfBoth sg pl)) ;
      mkN : (vin, viner : Str) -> Gender -> N = \sg, pl, g -> lin N (declined sg pl g) ;
      mkN : (man, mannen, men, mennen : Str) -> N = \a, b, c, d -> lin N (noun a b c d) ;
      } ;
    -- By declension, named by its plural ending: declN "er" "vin" neutrum
    declN : Str -> Str -> Gender -> N = \ending, w, g -> lin N (withPlural ending w g) ;
    pluralN : Str -> Gender -> N = \w, g -> lin N (pluralOnly w g) ;
    invarN : Str -> Gender -> N = \w, g -> lin N (nounIn g w w w w) ;
    -- The form that begins compounds: compounding "arbets" (mkN "arbete")
    compounding : Str -> N -> N = \stem, n -> n ** {stem = stem} ;
    mkN2 : N -> Str -> N2 = \n, prep -> lin N2 {s = n.s ; stem = n.stem ; g = n.g ; c2 = prep} ;

    mkPN = overload {
      mkPN : Str -> PN = \s -> lin PN {s = genitive s ; g = Utr} ;
      mkPN : Str -> Gender -> PN = \s, g -> lin PN {s = genitive s ; g = g} ;
      } ;

    mkA = overload {
      mkA : Str -> A = \w -> compared w (neuterOf w) (weakOf w) ;
      mkA : (glad, glatt : Str) -> A = \w, neutr -> compared w neutr (weakOf w) ;
      mkA : (ung, yngre, yngst : Str) -> A = \w -> adjective True w (neuterOf w) (weakOf w) ;
      mkA : (god, gott, goda, godare, godast : Str) -> A = adjective True ;
      } ;
    -- Compared with "mer" and "mest"
    longA : Str -> A = \w -> adjective False w (neuterOf w) (weakOf w) w w ;
    invarA : Str -> A = \w -> case w of {
      _ + ("sta" | "re") => compared w w w ;  -- sista and inre are degrees already
      _ => adjective False w w w w w
      } ;
    mkA2 : A -> Str -> A2 = \a, prep -> lin A2 {s = \\f => a.s ! Posit f ; c2 = prep} ;

    -- An infinitive in -s makes a deponent: mkV "hoppas".
    mkV = overload {
      mkV : Str -> V = \w -> lin V (case w of {
        "finnas" => finnas ;
        "synas" | "trivas" | "minnas" => inVoice second w ;
        _ => inVoice conjugate w
        }) ;
      mkV : (leka, leker : Str) -> V = \inf, pres -> lin V (fromTwo inf pres) ;
      mkV : (dricka, drack, druckit : Str) -> V = \inf, past, sup -> lin V (fromThree inf past sup) ;
      mkV : (veta, vet, visste, vetat : Str) -> V = \inf, pres, past, sup ->
        lin V (fromFour inf pres past sup) ;
      mkV : (ta, tar, tag, tog, tagit, tagen : Str) -> V = \inf, pres, imp, past, sup, part ->
        lin V (conjugated inf pres imp past sup part) ;
      } ;
    -- By conjugation, where the lemma would suggest another
    firstV : Str -> V = \w -> lin V (inVoice (\inf -> fromTwo inf (inf + "r")) w) ;
    secondV : Str -> V = \w -> lin V (inVoice second w) ;
    strongV : Str -> V = \w -> lin V (inVoice strong w) ;
    depV : V -> V = \v -> lin V (deponent v) ;
    partV : V -> Str -> V = \v, particle -> lin V {
      s = \\f => case f of {PastPart _ | PresPart => particle + v.s ! f ; _ => v.s ! f} ;
      p = particle
      } ;

    mkV2 = overload {
      mkV2 : V -> V2 = \v -> lin V2 (transitive v) ;
      mkV2 : V -> Str -> V2 = \v, prep -> lin V2 (prepositional v prep) ;
      } ;
    mkV3 = overload {
      mkV3 : V -> V3 = \v -> lin V3 {s = v.s ; p = v.p ; c3 = [] ; double = True} ;
      mkV3 : V -> Str -> V3 = \v, prep -> lin V3 {s = v.s ; p = v.p ; c3 = prep ; double = False} ;
      } ;
    mkV2S = overload {
      mkV2S : V -> V2S = \v -> lin V2S (transitive v) ;
      mkV2S : V -> Str -> V2S = \v, prep -> lin V2S (prepositional v prep) ;
      } ;
    mkVS : V -> VS = \v -> lin VS v ;
    mkVQ : V -> VQ = \v -> lin VQ v ;
    mkVA : V -> VA = \v -> lin VA v ;
    mkV2Q : V -> V2Q = \v -> lin V2Q (transitive v) ;
    mkV2A : V -> V2A = \v -> lin V2A (transitive v) ;
    -- With "att", without it, and as an auxiliary
    mkV2V : V -> V2V = \v -> lin V2V (linking v Marked) ;
    bareV2V : V -> V2V = \v -> lin V2V (linking v Unmarked) ;
    mkVV : V -> VV = \v -> lin VV (linking v Marked) ;
    bareVV : V -> VV = \v -> lin VV (linking v Unmarked) ;
    auxVV : V -> VV = \v -> lin VV (linking v Auxiliary) ;

    mkAdv : Str -> Adv = \s -> lin Adv {s = s} ;
    mkPrep : Str -> Prep = \s -> lin Prep {s = s ; post = []} ;

    -- A lemma that is plural in English: clothes, 1990s
    pluralLoanN : Str -> N = \w -> lin N (case w of {
      decade@(_ + #digit) + "s" => let s : Str = decade + "-talet" in nounIn Neutr s s s s ;
      _ => pluralOnly w Utr
      }) ;
    -- Determiners and pronouns outside the lexicon
    mkQuant : Str -> Quant = \w -> lin Quant {d = Indefinite ; s = \\_ => case w of {
      "var" => agreeing w "vart" w ;
      "varenda" => agreeing w "vartenda" w ;
      _ + ("all" | "vilken" | "dan" | "annan") => agreeing w (neuterOf w) (weakOf w) ;
      _ => \\_ => w
      }} ;
    mkPron : Str -> Pron = \w -> lin Pron (pronoun w w (case w of {
      "min" | "din" | "sin" => agreeing w (init w + "tt") (w + "a") ;
      "vår" | "er" => agreeing w (w + "t") (w + "a") ;
      "mitt" | "ditt" | "sitt" => \\_ => w ;
      "man" => \\_ => "ens" ;
      _ => \\_ => genitive w ! Gen
      }) common) ;

    -- The rest serves the paradigms above.

    genderOfBoth : Str -> Str -> Gender = \sg, pl -> case <sg, pl> of {
      <_ + ("are" | "iker" | "man"), _> | <_, _ + ("ar" | "or")> => Utr ;
      <_, _ + "er"> => genderOf sg ;
      <_ + #vowel, _ + "r"> => Utr ;
      _ => Neutr
      } ;

    compared : (utr, neutr, weak : Str) -> A = \utr, neutr, weak ->
      let degrees = degreesOf utr
      in adjective (notB (isPeriphrastic utr)) utr neutr weak degrees.p1 degrees.p2 ;

    adjective : Bool -> (utr, neutr, plur, compar, superl : Str) -> A =
      \inflects, utr, neutr, plur, compar, superl -> lin A {
      s = table {
        Posit (Strong gn) => agreeing utr neutr plur ! gn ;
        Posit Weak => case utr of {stem + "liten" => stem + "lilla" ; _ => plur} ;
        Posit WeakPl => plur ;
        Masculine => case <utr, plur> of {
          <stem + "liten", _> => stem + "lille" ;
          <_ + "a", _> => plur ;
          <_, stem + "a"> => stem + "e" ;
          _ => plur
          } ;
        Compar => compar ;
        Superl Indef => superl ;
        Superl Def => case superl of {_ + "ast" => superl + "e" ; _ => superl + "a"}
        } ;
      adv = neutr ;
      inflects = inflects
      } ;

    transitive : Verb -> Verb ** {c2 : Str ; gap : Gap} = \v ->
      {s = v.s ; p = v.p ; c2 = [] ; gap = Direct} ;
    prepositional : Verb -> Str -> Verb ** {c2 : Str ; gap : Gap} = \v, prep ->
      {s = v.s ; p = v.p ; c2 = prep ; gap = Prepositional} ;
    linking : Verb -> Linking -> Verb ** {link : Linking} = \v, link ->
      {s = v.s ; p = v.p ; link = link} ;
}
