-- Paradigms for words outside the lexicon: the likeliest forms, and the other inflection classes.

resource GuessEng = open Prelude, (P = Predef), ResEng, CatEng, ParadigmsEng in {
  oper
    guessN : Str -> N = \w -> mkN w (guessPlural w) ;
    guessPlural : Str -> Str = \w -> case w of {
      x@(? + ? + ? + _) + "man" => x + "men" ;
      x + "child" => x + "children" ;
      x + "wife" => x + "wives" ;
      x + "sis" => x + "ses" ;
      _ + "." => w ;
      _ => suffixS w
      } ;
    countablePN : (sg, pl : Str) -> PN = \sg, pl ->
      lin PN {s = table {Sg => sg ; Pl => pl} ; g = Neutr} ;

    esPlural : Str -> Str = \w -> case w of {x + "y" => x + "ies" ; _ => w + "es"} ;
    vesPlural : Str -> Str = \w -> case w of {x + ("f" | "fe") => x + "ves" ; _ => w} ;
    classicalPlural : Str -> Str = \w -> case w of {
      _ + "ma" => w + "ta" ;
      _ + "a" => w + "e" ;
      _ + "eau" => w + "x" ;
      x + ("um" | "on") => x + "a" ;
      x + ("us" | "o") => x + "i" ;
      x + "is" => x + "es" ;
      x + ("ex" | "ix") => x + "ices" ;
      _ => w
      } ;

    -- Abbreviations: Sept, Mr
    clipped : Str -> Str = \w -> case w of {
      "September" | "Tuesday" | "Corporation" | "Professor" => P.take 4 w ;
      "Thursday" | "California" => P.take 5 w ;
      "Company" => P.take 2 w ;
      _ => P.take 3 w
      } ;
    stopless : Str -> Str = \w -> case w of {
      a + "." + b + "." + c + "." + d => a + b + c + d ;
      a + "." + b + "." + c => a + b + c ;
      a + "." + b => a + b ;
      _ => clipped w
      } ;

    -- UD English has some comparatives and superlatives as lemmas.
    guessA : Str -> A = \w -> case w of {
      "more" | "most" | "less" | "least" | "further" | "latter" | "elder" => mkA w w w ;
      _ => mkA w
      } ;

    guessV : Str -> V = \w -> case w of {
      _ + "ic" => weakV w (w + "k") ;
      _ + ("pel" | "trol" | "cur" | "quip" | "quit") => doublingV w ;
      ("ad" | "com" | "e" | "o" | "per" | "re" | "sub" | "trans") + "mit" => doublingV w ;
      ("con" | "de" | "in" | "pre" | "re" | "trans") + "fer" => doublingV w ;
      x + "-" + rest => prefixed (x + "-") (mkV rest) ;
      _ + "o" => mkV w (suffixS w) (w + "ed") (w + "ed") (w + "ing") ;
      _ + ("oe" | "ye") => mkV w (w + "s") (w + "d") (w + "d") (w + "ing") ;
      _ => mkV w
      } ;
    doublingV : Str -> V = \w -> weakV w (w + last w) ;
    undoubledV : Str -> V = \w -> weakV w w ;
    tPastV : Str -> V = \w ->
      let past : Str = case w of {x + "ll" => x + "lt" ; _ => w + "t"} in mkV w past past ;

    weakV : (lemma, stem : Str) -> V = \w, stem ->
      mkV w (suffixS w) (stem + "ed") (stem + "ed") (stem + "ing") ;
    prefixed : Str -> V -> V = \prefix, v -> v ** {s = \\f => prefix + v.s ! f} ;

    -- An auxiliary whose verb is left out
    auxVV : Str -> VV = \w -> lin VV {
      s = case w of {
        "be" => beForms ;
        "do" => (mkV "do" "did" "done").s ;
        "have" => (mkV "have" "has" "had" "had" "having").s ;
        _ => \\_ => w
        } ;
      fin = case w of {
        "be" => be.fin ;
        "do" => \\form, t, subj => unreduced form (does t subj) (does t subj) ;
        "have" => have ;
        "will" => \\form, _, _ => auxiliary form w "wo" "'ll" ;
        _ => \\form, _, _ => unreduced form w w
        } ;
      isAux = True ;
      withTo = False
      } ;

    mkCard : Str -> Card = \s -> lin Card {s = s ; n = Pl} ;
}
