-- Nouns and adjectives inflect from three principal parts: the nominative, the genitive and the
-- partitive plural (käsi, käden, käsiä). Each can be guessed from those before it.

resource DeclensionFin = open Prelude, (P = Predef), SoundsFin, ResFin in {
  oper
    Stems : Type = {
      nom, weak, strong, par, ill : Str ;               -- käsi, käde, käte, kättä, käteen
      plWeak, plStrong, plGen, plPar, plIll : Str ;     -- käsi, käsi, käsien, käsiä, käsiin
      a : Str
      } ;

    stems1 : Str -> Stems = \nom -> guessed guessStem nom ;
    guessed : (Str -> Str) -> Str -> Stems = \guess, nom ->
      stems2 nom (case isSpelledOut nom of {True => nom + ":n" ; False => guess nom + "n"}) ;
    stems2 : Str -> Str -> Stems = \nom, gen -> case gen of {
      _ + ":n" => spelledOut (letterName nom) nom ;
      _ => harmonic (harmony nom) nom (init gen)
      } ;
    harmonic : (a, nom, weak : Str) -> Stems = \a, nom, weak ->
      stems3 nom (weak + "n") (guessPlural nom weak a) ;
    stems3 : Str -> Str -> Str -> Stems = \nom, gen, plPar ->
      let
        weak = init gen ;
        a = last plPar ;
        strong = strongStem nom weak a ;
        plStrong : Str = case plPar of {x + ("j" | "it" | "i") + ? => x + "i" ; _ => init plPar} ;
        contracted : Bool = case <strong, syllables strong> of {
          <_ + "kuu", _> => case nom of {"takuu" | "makuu" => True ; _ => False} ;
          <_ + #longVowel, Disyllable | Polysyllable> => True ;
          _ => False
          }
      in {
        nom = nom ; weak = weak ; strong = strong ; a = a ; plPar = plPar ; plStrong = plStrong ;
        par = singularPartitive nom weak strong a ;
        ill = case <contracted, nom, strong> of {
          <True, _, _> => strong + "seen" ;
          <_, _, _ + (#longVowel | #diphthong | "ay" | "ey" | "oy") | "tie"> =>
            strong + "h" + last strong + "n" ;
          _ => strong + last strong + "n"
          } ;
        plWeak = case plPar of {
          _ + "j" + ? => init weak + P.dp 2 plStrong ;
          _ + ("it" | "si") + ? => plStrong ;
          _ => init weak + "i"
          } ;
        plGen = case <nom, plPar> of {
          <x + "nen", _> => x + "sten" ;
          <_ + "mies", _> => nom + "ten" ;
          <"lapsi", _> => "lasten" ;
          <_ + "in", _ + "imi" + ?> | <_ + ("sen" | "men"), _> => nom + "ten" ;
          <x@(_ + ("iel" | "ien" | "uor" | "uur" | "ään")) + "i", _ + "i" + ?> => x + "ten" ;
          <_, _ + "ej" + ?> => init strong + "ien" ;
          <_, x + "j" + ?> => x + "jen" ;
          <_, x + "it" + ?> => x + "iden" ;
          <_ + "s", _> => case weak of {_ + "kse" => nom + "ten" ; _ => plStrong + "en"} ;
          _ => plStrong + "en"
          } ;
        plIll = case <contracted, plPar> of {
          <True, _> => plStrong + "siin" ;
          <_, _ + ("j" | "it") + ?> => plStrong + "hin" ;
          _ => plStrong + "in"
          }
      } ;

    decline : Str -> Stems -> Declension = \front, w -> \\n, c => front + caseForm w n c ;

    caseForm : Stems -> Number -> Case -> Str = \w, n, c ->
      let weak : Str = case n of {Sg => w.weak ; Pl => w.plWeak} in
      case <n, c> of {
        <Sg, Nom> => w.nom ;          <Pl, Nom> => w.weak + "t" ;
        <Sg, Gen> => w.weak + "n" ;   <Pl, Gen> => w.plGen ;
        <Sg, Par> => w.par ;          <Pl, Par> => w.plPar ;
        <Sg, Ill> => w.ill ;          <Pl, Ill> => w.plIll ;
        <Sg, Ess> => case w.nom of {"vuosi" => "vuonna" ; _ => w.strong + "n" + w.a} ;
        <Pl, Ess> => w.plStrong + "n" + w.a ;
        <_, All> => weak + "lle" ;
        <_, Tra> => weak + "ksi" ;
        <_, Ins> => w.plWeak + "n" ;
        <_, Com> => w.plStrong + "ne" ;
        _ => weak + localConsonants c + w.a
        } ;

    -- What a possessive suffix is added to: käte-ni, käsie-ni, kädekse-ni
    ownedStem : Stems -> Number -> Case -> Str = \w, n, c -> case <n, c> of {
      <_, Nom> | <Sg, Gen> => w.strong ;
      <_, Gen | Ill | Ins> => init (caseForm w n c) ;
      <_, Tra> => init (caseForm w n c) + "e" ;
      _ => caseForm w n c
      } ;

    -- The third person lengthens a short vowel of the ending: kädessä-än, but käte-nsä.
    ownedByThird : Stems -> Number -> Case -> Str = \w, n, c ->
      let stem = ownedStem w n c in case <c, P.dp 2 stem> of {
        <Nom | Gen | Ill | Ins, _> | <_, "aa" | "ää"> => stem + "ns" + w.a ;
        _ => stem + last stem + "n"
        } ;

    strongStem : Str -> Str -> Str -> Str = \nom, weak, a -> case <nom, weak> of {
      <x + "ksi", _ + "hde"> => x + "hte" ;
      <x + "si", _ + ("de" | "nne" | "rre" | "lle")> => x + "te" ;
      <_ + "s", x + "de"> => x + "te" ;
      <_ + ("s" | "t"), x + "nne"> => x + "nte" ;
      <_ + ("mpi" | "in" | "en"), x + "mm" + #aVowel> => x + "mp" + a ;
      <"veli", _> => weak ;
      <x + "i", _ + "e"> => x + "e" ;
      <_ + "e", _ + "ee"> => weak ;
      <_ + #vowel, _ + "i"> => case nom of {_ + "i" => nom ; _ => weak} ;
      <_ + #vowel, _> => nom ;
      _ => weak
      } ;

    singularPartitive : (nom, weak, strong, a : Str) -> Str = \nom, weak, strong, a ->
      case <nom, weak> of {
      <x + "nen", _ + "se"> => x + "st" + a ;
      <"meri" | "veri", _> => init nom + "ta" ;
      <"lumi", _> => "lunta" ;
      <"lapsi" | "veitsi", _> => P.tk 3 nom + "st" + a ;
      <_ + "ksi", _ + "hde"> => init strong + a ;
      <_ + ("s" | "t"), _ + ("de" | "nne")> => init nom + "tt" + a ;
      <_ + "si", _ + ("de" | "nne" | "rre" | "lle")> => init strong + "t" + a ;
      <"veli", _> => strong + a ;
      <x@(_ + (#vowel + ("l" | "n" | "r" | "h" | "s"))) + "i", _ + "e"> => x + "t" + a ;
      <_ + (#longVowel | #diphthong | "io" | "iö" | "eo" | "ao" | "ay" | "ey" | "oy") | "tie", _> => nom + "t" + a ;
      <_ + "e", _ + "ee"> => nom + "tt" + a ;
      <_ + #vowel, _> | <_, _ + (#consonant + "i" | ":")> => strong + a ;
      _ => nom + "t" + a
      } ;

    -- The genitive without its n
    guessStem : Str -> Str = \nom -> case P.toLower nom of {
      _ + "nen" => P.tk 3 nom + "se" ;
      _ + "ie" => nom ;
      _ + "i" => stemInI nom ;
      _ + (#longVowel | #diphthong) | "tie" => nom ;
      "itse" | "nukke" | "kolme" | "nalle" => weakGrade nom ;
      _ + ("c" | "g" | "b" | "z" | "bl" | "gl" | "pl" | "ur" | "ag" | "iv") + "e" => nom ;
      _ + "e" => strongGrade nom + "e" ;
      -- Young loans do not gradate.
      "auto" | "euro" | "foto" | "eko" | "data" | "beta" | "nato" | "kopio" => nom ;
      _ + #vowel => weakGrade nom ;
      _ + "s" => stemInS nom ;
      _ + #vowel + _ + ("ton" | "tön") => strongGrade (init nom) + "m" + harmony nom ;
      "lämmin" => "lämpimä" ;
      "alin" | "ylin" | "lähin" | "sisin" | "uloin" => init nom + "mm" + harmony nom ;
      "manner" => "mantere" ;
      "laidun" => "laitume" ;
      "vasen" => "vasemma" ;
      "sydän" => "sydäme" ;
      "kevät" => "kevää" ;
      "tuhat" => "tuhanne" ;
      "tytär" => "tyttäre" ;
      _ + "in" => strongGrade (init nom) + "me" ;
      _ + ("sen" | "men" | "mel" | "kel" | "vel" | "sar") => nom + "e" ;
      _ + "tar" => P.tk 2 nom + "tare" ;
      _ + #vowel + _ + ("n" | "ll" | "ss" | "rr") + #uVowel + "t" => P.tk 2 nom + "ee" ;
      _ + #uVowel + "t" => init nom + "e" ;
      _ + #consonant => nom + "i" ;
      _ => nom + ":"
      } ;

    -- Old words in -i have a stem in -e. They are a closed class; any other word keeps its i.
    stemInI : Str -> Str = \nom -> case P.toLower nom of {
      _ + ("vuosi" | "vesi" | "kausi") | "käsi" | "uusi" | "tosi" | "täysi" | "susi" | "viisi" |
      "kuusi" | "köysi" | "liesi" | "reisi" | "kansi" | "länsi" | "kynsi" | "varsi" | "virsi" |
      "hirsi" | "korsi" | "ponsi" =>
        weakGrade (P.tk 2 nom + "te") ;
      "yksi" | "kaksi" => P.tk 3 nom + "hde" ;
      "veli" => "velje" ;
      _ + ("kieli" | "puoli") | "mieli" | "vieri" | "tyyni" | "tuli" | "tuuli" | "huoli" | "huuli" |
      "nuoli" | "hiili" | "tiili" | "pieni" | "sieni" | "ääni" | "uni" | "moni" | "suoni" |
      "suuri" | "nuori" | "juuri" | "saari" | "vuori" | "kuori" | "hiiri" | "kaari" | "meri" |
      "veri" | "lohi" | "lumi" | "nimi" | "niemi" | "toimi" | "suomi" | "sormi" | "salmi" |
      "helmi" | "liemi" | "nurmi" | "tammi" | "lapsi" | "ovi" | "kivi" | "järvi" | "talvi" |
      "pilvi" | "sarvi" | "polvi" | "hirvi" | "savi" | "onni" | "joki" | "mäki" | "hiki" | "tuki" |
      "väki" | "jälki" | "järki" | "kärki" | "kylki" | "arki" | "henki" | "hetki" | "retki" |
      "putki" | "poski" | "koski" | "leski" | "lehti" | "tähti" | "lahti" | "kaikki" | "siipi" |
      "kilpi" | "happi" | "lampi" | "suksi" | "sääski" | "solki" | "suoli" | "parvi" | "veitsi" |
      "ripsi" | "sääri" | "viiksi" | "kurki" | "torvi" | "noki" | "tuohi" | "lovi" | "taimi" |
      "sappi" | "hanhi" =>
        weakGrade (init nom + "e") ;
      _ + #vowel + _ + #vowel + "mpi" | "kumpi" => P.tk 2 nom + "m" + harmony nom ;
      _ + ("kki" | "ppi" | "tti" | "nki" | "nti" | "lti" | "hti") | "äiti" | "tauti" | "koti" |
      "täti" | "vati" | "luoti" | "muoti" | "neiti" | "laki" => weakGrade nom ;
      _ => nom
      } ;

    stemInS : Str -> Str = \nom -> case P.toLower nom of {
      _ + "mies" => init nom + "he" ;
      "kolmas" | "neljäs" | "viides" | "kuudes" | "seitsemäs" | "kahdeksas" | "yhdeksäs" |
      "kymmenes" | "sadas" | "tuhannes" => init nom + "nne" ;
      "risteys" | "teräs" => init nom + "kse" ;
      "tarjous" | "kokous" | "kumous" | "putous" | "rukous" | "siivous" |
      "kannas" => init nom + "kse" ;
      _ + ("uus" | "yys" | "eus" | "eys" | "ous" | "ttius") | "rakkaus" | "sairaus" | "vapaus" |
      "rikkaus" | "viisaus" | "raskaus" | "varkaus" | "runsaus" | "hitaus" | "puhtaus" | "valmius" |
      "tehokkaus" =>
        init nom + "de" ;
      "lihas" | "ananas" | "tennis" | "jänis" | "varis" | "futis" | "fiilis" | "kasvis" =>
        init nom + "kse" ;
      "paras" => "parhaa" ;
      _ + #consonant + (#aVowel | "i") + "s" | "kirves" =>
        let stem = strongGrade (init nom) in stem + last stem ;
      _ + #vowel + "as" => init nom + "a" ;
      _ + #vowel + "s" => init nom + "kse" ;
      _ => nom + "i"
      } ;

    -- The partitive plural
    guessPlural : (nom, weak, a : Str) -> Str = \nom, weak, a ->
      let
        strong = strongStem nom weak a ;
        body = init strong ;
        o = harmonicO a
      in case <nom, strong> of {
        <_, _ + (#longVowel | #diphthong) | "tie"> => shortened strong + "it" ;
        <_ + ("ksi" | "si"), _ + "te"> => nom ;
        <_ + (#uVowel + "s"), x + "te"> => x + "ksi" ;
        <_ + ("s" | "t"), x + "nte"> => x + "nsi" ;
        <_ + "e", _> | <_, _ + #roundVowel> => case strong of {
          _ + #vowel + _ + #consonant + ("ikko" | "ikkö") => weak + "it" ;
          _ + #vowel + ? => strong + "it" ;
          _ + #vowel + _ + ("el" | "er") + ("o" | "ö") => strong + "it" ;
          _ => strong + "j"
          } ;
        <_, _ + ("ue" | "ye")> => body + "it" ;
        <_, _ + "e"> => body + "i" ;
        <_, _ + "i"> => case <syllables strong, strong> of {
          <Polysyllable, _ + #consonant + ("eri" | "ari" | "äri" | "ori" | "eli")> => body + "eit" ;
          _ => body + "ej"
          } ;
        <_ + #aVowel, _> => case <syllables nom, P.toLower nom> of {
          <_, "idea"> => "ideoit" ;
          <_, _ + "e" + ?> => body + "it" ;
          <_, _ + #vowel + ?> => body + o + "it" ;
          <Polysyllable, _ + ("sikk" | "ukk") + ?> => init weak + o + "it" ;
          <Polysyllable, _ + ("kk" | "nt" | "ts" | "tt" | "pp" | "st" | "nk" | "nd") + ?> =>
            case nom of {_ + ("unta" | "äntä") => body + "i" ; _ => body + o + "j"} ;
          <Polysyllable, _ + ("ij" | "l" | "r" | "in" | "un" | "an" | "nn") + ?> => case nom of {
            _ + ("kala" | "mala" | "tala" | "nkara" | "kera" | "kerä" | "perä" | "hana") =>
              body + "i" ;
            _ => body + o + "it"
            } ;
          <Disyllable, (#consonant)* + ("a" | "e" | "i") + _ + "a"> => body + "oj" ;
          _ => body + "i"
          } ;
        _ => body + "i"
      } + a ;

    -- Most names are foreign, and keep their last letters as they are.
    guessNameStem : Str -> Str = \nom -> case nom of {
      _ + ("nen" | "us" | "os" | "kki" | "tti" | "ppi" | "nki" | "nti") | "Suomi" | "Lahti" =>
        guessStem nom ;
      -- A place is often named by a common noun: Lemmenjoki.
      x + common@("joki" | "järvi" | "mäki" | "lahti" | "niemi" | "koski" | "saari" | "meri" |
                  "vesi" | "katu" | "kunta" | "valta" | "ranta") => x + guessStem common ;
      _ + "ias" => init nom + "kse" ;
      _ + ("kk" | "pp" | "tt") + #vowel | "Turku" => weakGrade nom ;
      _ + #vowel => nom ;
      _ + (#consonant | "č" | "ć" | "ž" | "ç" | "ß") => case capitalized nom of {
        True => nom + "i" ;
        False => guessStem nom
        } ;
      _ + ("á" | "à" | "é" | "è" | "ë" | "í" | "ó" | "ō" | "ú" | "ü" | "å") => nom ;
      _ => nom + ":"
      } ;

    -- Abbreviations and numbers take the endings of their last letter's or digit's name, after a
    -- colon: EU:hun, YK:ta, CNN:ää.
    isSpelledOut : Str -> Bool = \word -> case word of {
      (#consonant)* => True ;
      _ => ifTok Bool (P.dp 2 word) (P.toUpper (P.dp 2 word)) True False
      } ;
    letterName : Str -> Str = \word -> case P.toLower word of {
      _ + ("a" | "z" | "%") => "aa" ;
      _ + ("h" | "k" | "o") => "oo" ;
      _ + ("u" | "q") => "uu" ;
      _ + ("i" | "j") => "ii" ;
      _ + "y" => "yy" ;
      _ + "ö" => "öö" ;
      _ + ("f" | "l" | "m" | "n" | "r" | "s" | "x" | "ä" | "4" | "7" | "9") => "ä" ;
      _ + ("8" | "00") => "a" ;
      _ + ("2" | "3" | "6") => "oo" ;
      _ => "ee"
      } ;
    spelledOut : (sound, word : Str) -> Stems = \sound, word ->
      let a = harmony sound ; v = last sound ; stem = word + ":" in {
        nom = word ; weak, strong = stem ; a = a ;
        par = case sound of {? => stem + a + a ; _ => stem + "t" + a} ;
        ill = case sound of {? => stem + a + a + "n" ; _ => stem + "h" + v + "n"} ;
        plWeak, plStrong = stem + "i" ;
        plGen = stem + "iden" ; plPar = stem + "it" + a ; plIll = stem + "ihin"
        } ;

    -- The singular that a noun without one would have: markkinat, vaalit, hautajaiset, vaatteet
    singularOf : Str -> Str = \nom -> case nom of {
      x@(_ + #vowel) + "set" => x + "nen" ;
      x + "kset" => x + "s" ;
      x@(_ + #vowel + _ + #consonant) + "eet" => weakGrade (x + "e") ;
      x@(_ + #consonant + "aa") + "t" => weakGrade (init x) + "s" ;
      "opinnot" => "opinto" ;
      x@(_ + #vowel) + "d" + v@(#vowel) + "t" => x + "t" + v ;
      "kevät" | "tuhat" | "olut" | "ohut" | "lyhyt" | "kevyt" | "ehyt" => nom ;
      _ + ("n" | "ll" | "ss" | "rr") + #uVowel + "t" => nom ;
      x@(? + _ + ("a" | "ä" | "o" | "ö" | "i" | "u" | "y")) + "t" => x ;
      _ => nom
      } ;

    comparative : Stems -> Stems = \w ->
      let stem : Str = case <syllables w.weak, w.weak> of {
        <_, "hyvä"> => "pare" ;
        <_, "pitkä"> => "pide" ;
        <Disyllable, x@(_ + #consonant) + #aVowel> => x + "e" ;
        _ => w.weak
        }
      in case <w.nom, w.weak> of {
        <_ + "mpi", _ + "mm" + ?> => w ;                          -- alempi has no positive
        _ => compared (stem + "mpi") stem (harmony stem)
        } ;

    superlative : Stems -> Stems = \w -> case w.weak of {
      "hyvä" => stems1 "paras" ;
      _ + "imm" + #aVowel => w ;
      _ =>
        let stem : Str = case <w.nom, w.weak> of {
          <"pitkä", _> => "pis" ;
          <x + "si", _ + "e"> => x + "s" ;
          <_, x + "ii"> => x + "e" ;
          <_, x@(_ + #consonant) + "i"> => x + "e" ;
          <"kiva", _> => "kivo" ;
          <_, x + (#aVowel | "e")> => x ;
          _ => w.weak
          }
        in compared (stem + "in") (stem + "i") w.a
      } ;

    compared : Str -> Str -> Str -> Stems = \nom, stem, a ->
      stems3 nom (stem + "mm" + a + "n") (stem + "mpi" + a) ;
}
