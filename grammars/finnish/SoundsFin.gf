-- Vowel harmony, syllables and consonant gradation.

resource SoundsFin = open Prelude, (P = Predef) in {
  oper
    vowel : pattern Str = #("a" | "e" | "i" | "o" | "u" | "y" | "ä" | "ö") ;
    consonant : pattern Str = #(
      "t" | "n" | "s" | "l" | "k" | "m" | "r" | "v" | "h" | "p" | "j" | "d" | "g" | "b" | "f" |
      "c" | "w" | "z" | "x" | "q" | "š"
      ) ;
    aVowel : pattern Str = #("a" | "ä") ;
    uVowel : pattern Str = #("u" | "y") ;
    roundVowel : pattern Str = #("o" | "u" | "y" | "ö") ;
    longVowel : pattern Str = #("aa" | "ee" | "ii" | "oo" | "uu" | "yy" | "ää" | "öö") ;
    diphthong : pattern Str =
      #("ai" | "ei" | "oi" | "ui" | "yi" | "äi" | "öi" | "au" | "ou" | "äy" | "uo" | "yö") ;

    -- The last vowel that is not e or i decides between the endings with a and with ä.
    harmony : Str -> Str = \word -> case P.toLower word of {
      _ + ("a" | "o" | "u" | "á" | "à" | "å" | "ó" | "ô" | "ú") +
        (#consonant | "e" | "i" | "é" | "í" | "-" | "'")* => "a" ;
      (_ + ("a" | "e" | "o") + "y" + (#consonant | "e" | "i")*) | (_ + #consonant + "y") =>
        loanHarmony word ;
      _ => "ä"
      } ;
    -- The y of a foreign name is no front vowel: Broadwaylla.
    loanHarmony : Str -> Str = \word -> case word of {
      (_ + ("ä" | "ö") + _) | (_ + ("y" + _ + "y" | "yy" | "ly" | "ky" | "ty")) => "ä" ;
      _ + ("a" | "o" | "u") + _ => "a" ;
      _ => "ä"
      } ;
    harmonicO : Str -> Str = \a -> case a of {"a" => "o" ; _ => "ö"} ;
    harmonicU : Str -> Str = \a -> case a of {"a" => "u" ; _ => "y"} ;

  param Length = Monosyllable | Disyllable | Polysyllable ;

  oper
    syllables : Str -> Length = \word -> case P.toLower word of {
      (#consonant)* + (#vowel | #longVowel | #diphthong | "ie") + (#consonant)* => Monosyllable ;
      (#consonant)* + (#vowel)* + (#consonant)* + #vowel + (#consonant)* => Disyllable ;
      _ => Polysyllable
      } ;

    -- The weak grade of a stem that ends in one vowel: katto, kato-; jalka, jala-.
    weakGrade : Str -> Str = \stem ->
      let body = P.tk 3 stem ; v = last stem in
      case P.dp 3 stem of {
        ("kk" | "pp" | "tt") + ? => P.tk 2 stem + v ;
        "nk" + ? => body + "ng" + v ;
        "mp" + ? => body + "mm" + v ;
        c@("l" | "n" | "r") + "t" + ? => body + c + c + v ;
        c@("h" | #vowel) + "t" + ? => body + c + "d" + v ;
        c@("l" | "r" | #vowel) + "p" + ? => body + c + "v" + v ;
        c@("l" | "r") + "ke" => body + c + "je" ;
        c@("l" | "r") + "k" + ? => body + c + v ;
        #vowel + "k" + ? => case stem of {
          c@(#consonant) + ("uku" | "yky") => c + v + "v" + v ;
          x@(_ + ("a" | "A" | "o")) + "ika" => x + "ja" ;
          "ruoka" => "ruoa" ;
          _ + "aaka" => P.tk 2 stem + "'" + v ;
          _ => P.tk 2 stem + v
          } ;
        _ => stem
        } ;

    -- The other way, for words whose dictionary form is weak: osoite, osoitte-; tavata, tapa-.
    -- A k that has vanished or a p that has become v leaves no trace, so those are listed.
    strongGrade : Str -> Str = \stem ->
      let body = P.tk 3 stem ; v = last stem in
      case stem of {
        x@("ko" | "ja" | "lii" | "pyyh" | "ru" | "i" | "pa" | "ky" | "ta" | "au" | "lau") +
          ("e" | "i") => x + "k" + v ;
        "maa" | "pelä" | "hylä" | "taa" | "kara" | "uha" | "koo" | "liue" => init stem + "k" + v ;
        "tarve" | "varva" | "tava" | "luva" | "levä" | "kaiva" | "ruve" | "kiive" | "kelva" |
        "reve" | "häve" | "huve" | "turve" =>
          P.tk 2 stem + "p" + v ;
        "kalli" | "bonga" | "blogga" | "halle" => stem ;
        _ => case P.dp 3 stem of {
          c@("l" | "r" | "n" | "m" | #vowel) + stop@("k" | "p" | "t") + #vowel =>
            body + c + stop + stop + v ;
          "ng" + #vowel => body + "nk" + v ;
          "mm" + #vowel => body + "mp" + v ;
          c@("l" | "n" | "r") + ("l" | "n" | "r") + #vowel => case P.tk 1 (P.dp 3 stem) of {
            "ll" | "nn" | "rr" => body + c + "t" + v ;
            _ => stem
            } ;
          c@("h" | #vowel) + "d" + #vowel => body + c + "t" + v ;
          "lje" | "rje" => case stem of {"kirje" | "purje" => stem ; _ => P.tk 2 stem + "ke"} ;
          _ => stem
          }
        } ;

    -- A stem before the i of the plural or the past: maa, ma-i; työ, tö-i; kaunii, kauni-i.
    shortened : Str -> Str = \stem -> case P.dp 2 stem of {
      "ie" | "uo" | "yö" => P.tk 2 stem + last stem ;
      _ => init stem
      } ;

    -- Treebanks write the lemma of a compound as kirja#kauppa. Only its last part inflects.
    compound : Str -> {front, head : Str} = \lemma -> case lemma of {
      _ + ("#" | "-") + _ => case lemma of {
        a + "#" + b + "#" + c + "#" + d + "#" + e =>
          hyphenated (seam a b + seam b c + seam c d + seam d e) e ;
        a + "#" + b + "#" + c + "#" + d => hyphenated (seam a b + seam b c + seam c d) d ;
        a + "#" + b + "#" + c => hyphenated (seam a b + seam b c) c ;
        a@(? + _) + "#" + b@(? + _) => hyphenated (seam a b) b ;
        _ => hyphenated "" lemma
        } ;
      _ => {front = "" ; head = lemma}
      } ;
    hyphenated : Str -> Str -> {front, head : Str} = \front, rest -> case rest of {
      a + "-" + b + "-" + c@(? + ? + _) => {front = front + a + "-" + b + "-" ; head = c} ;
      a + "-" + b@(? + ? + _) => {front = front + a + "-" ; head = b} ;
      _ => {front = front ; head = rest}
      } ;
    -- A part as it stands in a compound: ihmis-, and with a hyphen between like vowels, or beside
    -- a name, number or abbreviation
    seam : Str -> Str -> Str = \part, next ->
      case <part, last part + P.take 1 next, capitalized part, capitalized next> of {
        <"" | (_ + "-"), _, _, _> => part ;
        <_, _, True, _> | <_, _, _, True> | <_, #longVowel, _, _> | <"tv" | "it" | ?, _, _, _> =>
          part + "-" ;
        <_, (#vowel | #consonant) + _, _, _> => combining part ;
        _ => part + "-"
        } ;
    combining : Str -> Str = \nom -> case nom of {x@(_ + "i" | "hevo") + "nen" => x + "s" ; _ => nom} ;
    capitalized : Str -> Bool = \word -> let first = P.take 1 word in
      ifTok Bool first (P.toLower first) False True ;
}
