-- How to add English words: mkN "cat", mkN "man" "men", mkV2 (mkV "listen") "to".

resource ParadigmsEng = open Prelude, ResEng, CatEng in {
  oper
    mkN = overload {
      mkN : Str -> N = \cat_ -> noun cat_ (suffixS cat_) ;
      mkN : (man, men : Str) -> N = noun ;
      } ;
    masculine : N -> N = \n -> lin N {s = n.s ; gen = n.gen ; g = Masc} ;
    feminine : N -> N = \n -> lin N {s = n.s ; gen = n.gen ; g = Fem} ;
    mkN2 : N -> Str -> N2 = \n, prep -> lin N2 {s = n.s ; gen = n.gen ; g = n.g ; c2 = prep} ;

    mkPN = overload {
      mkPN : Str -> PN = \s -> name s Neutr ;
      mkPN : Str -> Gender -> PN = name ;
      } ;

    mkA = overload {
      mkA : Str -> A = \big -> adjective big (suffixE big + "r") (suffixE big + "st") True ;
      mkA : (good, better, best : Str) -> A = \good, better, best ->
        adjective good better best True ;
      } ;
    -- Compared with "more" and "most"
    longA : Str -> A = \s -> adjective s s s False ;
    mkA2 : A -> Str -> A2 = \a, prep -> lin A2 {s = a.s ! Posit ; c2 = prep} ;

    mkV = overload {
      mkV : Str -> V = \stop ->
        let stopped = suffixE stop + "d" in verb stop (suffixS stop) stopped stopped (ing stop) ;
      mkV : (sing, sang, sung : Str) -> V = \sing, sang, sung ->
        verb sing (suffixS sing) sang sung (case Predef.eqStr sang (sing + last sing + "ed") of {
          Predef.PTrue => sing + last sing + "ing" ;  -- controlled, controlling
          _ => ing sing
          }) ;
      mkV : (go, goes, went, gone, going : Str) -> V = verb ;
      } ;
    partV : V -> Str -> V = \v, particle -> v ** {p = particle} ;

    mkV2 = overload {
      mkV2 : V -> V2 = \v -> lin V2 (governing v []) ;
      mkV2 : V -> Str -> V2 = \v, prep -> lin V2 (governing v prep) ;
      } ;
    mkV3 = overload {
      mkV3 : V -> V3 = \v -> lin V3 {s = v.s ; p = v.p ; c3 = [] ; double = True} ;
      mkV3 : V -> Str -> V3 = \v, prep -> lin V3 {s = v.s ; p = v.p ; c3 = prep ; double = False} ;
      } ;
    mkV2S = overload {
      mkV2S : V -> V2S = \v -> lin V2S (governing v []) ;
      mkV2S : V -> Str -> V2S = \v, prep -> lin V2S (governing v prep) ;
      } ;
    mkVS : V -> VS = \v -> lin VS v ;
    mkVQ : V -> VQ = \v -> lin VQ v ;
    mkVA : V -> VA = \v -> lin VA v ;
    mkV2Q : V -> V2Q = \v -> lin V2Q (governing v []) ;
    mkV2A : V -> V2A = \v -> lin V2A (governing v []) ;
    mkV2V : V -> V2V = \v -> lin V2V {s = v.s ; p = v.p ; withTo = True} ;
    bareV2V : V -> V2V = \v -> lin V2V {s = v.s ; p = v.p ; withTo = False} ;
    mkVV : V -> VV = \v ->
      lin VV {s = v.s ; fin = \\_, _, _ => [] ; isAux = False ; withTo = True} ;

    mkAdv : Str -> Adv = \s -> lin Adv {s = s} ;
    mkPrep : Str -> Prep = \s -> lin Prep {s = s ; post = []} ;

    -- The rest serves the paradigms above.

    noun : Str -> Str -> N = \sg, pl -> lin N {
      s = table {Sg => sg ; Pl => pl} ;
      gen = table {Sg => clitic ; Pl => case pl of {_ + "s" => BIND ++ "'" ; _ => clitic}} ;
      g = Neutr
      } ;

    name : Str -> Gender -> PN = \s, g ->
      lin PN {s = table {Sg => s ; Pl => case s of {_ + "s" => s ; _ => s + "s"}} ; g = g} ;

    adjective : Str -> Str -> Str -> Bool -> A = \posit, compar, superl, inflects -> lin A {
      s = table {Posit => posit ; Compar => compar ; Superl => superl} ;
      adv = case posit of {
        "good" => "well" ;
        stem + "le" => stem + "ly" ;
        stem + "ll" => stem + "lly" ;
        stem@(_ + ? + ? + ?) + "y" => stem + "ily" ;
        _ => posit + "ly"
        } ;
      inflects = inflects
      } ;

    verb : (go, goes, went, gone, going : Str) -> V = \go, goes, went, gone, going -> lin V {
      s = table {
        Inf | Pres => go ; PresSg3 => goes ; Past => went ; PastPart => gone ; PresPart => going
        } ;
      p, am, were = [] ;
      isBe = False
      } ;

    governing : Verb -> Str -> Verb ** {c2 : Str} = \v, prep -> {s = v.s ; p = v.p ; c2 = prep} ;

    vowel : pattern Str = #("a" | "e" | "i" | "o" | "u") ;

    suffixS : Str -> Str = \w -> case w of {
      _ + ("s" | "x" | "z" | "ch" | "sh") | "go" | "do" => w + "es" ;
      _ + #vowel + "y" => w + "s" ;
      stem + "y" => stem + "ies" ;
      _ => w + "s"
      } ;

    -- The stem and the e of -ed, -er and -est
    suffixE : Str -> Str = \w -> case w of {
      _ + "e" => w ;
      _ + #vowel + "y" => w + "e" ;
      stem + "y" => stem + "ie" ;
      _ => doubled w + "e"
      } ;

    ing : Str -> Str = \w -> case w of {
      stem + "ie" => stem + "ying" ;
      _ + "ee" => w + "ing" ;
      stem + "e" => stem + "ing" ;
      _ => doubled w + "ing"
      } ;

    -- One syllable with a short vowel doubles its last consonant: stopp-, bigg-.
    doubled : Str -> Str = \w -> case w of {
      _ + #vowel + _ + #vowel + ? => w ;
      _ + #vowel + last@("b" | "d" | "g" | "m" | "n" | "p" | "r" | "t") => w + last ;
      _ => w
      } ;
}
