-- Verbs inflect from three principal parts: the infinitive, the first person of the present and
-- the third person of the past (tietää, tiedän, tiesi). Each can be guessed from those before it.

resource ConjugationFin = open Prelude, (P = Predef), SoundsFin, ResFin in {
  param
    -- By the end of the infinitive: sano-a, syö-dä, tul-la, halu-ta
    Class = VowelStem | LongStem | ConsonantStem | Contracted ;

  oper
    classOf : Str -> Class = \inf -> case inf of {
      _ + "d" + ? => LongStem ;
      _ + ("ll" | "nn" | "rr" | "st") + ? => ConsonantStem ;
      _ + #vowel + "t" + ? => Contracted ;
      _ => VowelStem
      } ;

    -- A foreign stem is made a verb as loans are: import, importoida.
    nativeVerb : Str -> Str = \word -> case word of {
      _ + ("aa" | "ää" | "ea" | "eä" | "ia" | "iä" | "oa" | "öä" | "ua" | "yä" | "da" | "dä" | "la" |
           "lä" | "na" | "nä" | "ra" | "rä" | "ta" | "tä") => word ;
      x@(? + _) + ("ate" | "ize" | "ise" | "e" | "y" | "a") => x + "oida" ;
      _ => word + "oida"
      } ;

    conjugate1 : Str -> VForm => Str = \inf -> conjugate2 inf (guessPresent inf + "n") ;
    conjugate2 : Str -> Str -> VForm => Str = \inf, pres ->
      conjugate3 inf pres (guessPast inf (init pres)) ;

    conjugate3 : Str -> Str -> Str -> VForm => Str = \inf, pres, past ->
      let
        a = last inf ;
        u = harmonicU a ;
        class = classOf inf ;
        root = P.tk 2 inf ;
        weak = init pres ;
        strong = strongPresent inf weak ;
        weakPast : Str = case <class, inf, past> of {
          <_, _ + "hd" + ?, _> => init weak + "i" ;
          <VowelStem, _, _ + "si"> => past ;
          <VowelStem, _, _ + #roundVowel + "i"> => init weak + P.dp 2 past ;
          <VowelStem, _, _> => init weak + "i" ;
          _ => past
          } ;
        cond : Str = case <class, strong> of {
          <LongStem, _> => past + "si" ;
          <_, _ + ("e" | "i" | "aa" | "ää")> => init strong + "isi" ;
          _ => strong + "isi"
          } ;
        -- sanota-an and sanott-iin
        passive : Str = case <class, weak> of {
          <VowelStem, x + #aVowel> => x + "et" + a ;
          <VowelStem, _> => weak + "t" + a ;
          _ => inf
          } ;
        passiveT : Str = case class of {
          VowelStem | Contracted => init passive + "t" ;
          _ => root + "t"
          } ;
        -- sanon-ut and sanon-eet
        perfect : Str = case class of {
          VowelStem => case inf of {"tietää" => "tienn" ; _ => strong + "n"} ;
          LongStem => root + "n" ;
          ConsonantStem => root + last root ;
          Contracted => root + "nn"
          } ;
        order : Str = case class of {VowelStem | Contracted => init inf ; _ => root} + "k" ;
        second : Str = case init inf of {x + "e" => x + "ie" ; x => x + "e"} ;
        third : Str = case <inf, strong> of {
          <"olla", _> => "on" ;
          <_ + #vowel + "d" + ?, _> | <_, _ + #longVowel> => strong ;
          _ => strong + last strong
          } ;
        person : Str -> Str -> Agr -> Str = \weakStem, strongStem, agr -> case agr of {
          Sg1 => weakStem + "n" ; Sg2 => weakStem + "t" ; Sg3 => strongStem ;
          Pl1 => weakStem + "mme" ; Pl2 => weakStem + "tte" ; Pl3 => strongStem + "v" + a + "t"
          }
      in table {
        Inf => inf ;
        Fin Pres Sg3 => third ;
        Fin Pres Pl3 => case inf of {"olla" => "ovat" ; _ => person weak strong Pl3} ;
        Fin Pres agr => person weak strong agr ;
        Fin Past agr => person weakPast past agr ;
        Fin Cond agr => person cond cond agr ;
        FinPass Pres => passive + a + "n" ;
        FinPass Past => passiveT + "iin" ;
        FinPass Cond => passiveT + a + "isiin" ;
        Conneg Act | Imper Sg => weak ;
        Conneg Pass => passive ;
        CondConneg Act => cond ;
        CondConneg Pass => passiveT + a + "isi" ;
        Imper Pl => order + a + a ;
        ImperConneg => order + harmonicO a ;
        PastPart Sg => perfect + u + "t" ;
        PastPart Pl => perfect + "eet" ;
        PassPart => passiveT + u ;
        InfTra => inf + "kseen" ;
        Inf2Ine => second + "ss" + a ;
        Inf2Ins => second + "n" ;
        Inf2Pass => passiveT + a + "ess" + a ;
        Inf3Ill => strong + "m" + a + a + "n" ;
        Inf3Ine => strong + "m" + a + "ss" + a ;
        Stem PresAct => strong + "v" ;
        Stem PresPass => passiveT + a + "v" ;
        Stem PastAct => perfect + "e" ;
        Stem PastActLong => perfect + "ee" ;
        Stem PastPassWeak => init passive + u ;
        Stem PastPassLong => passiveT + u + u ;
        Stem Agent => strong + "m"
      } ;

    strongPresent : Str -> Str -> Str = \inf, weak -> case <classOf inf, inf> of {
      <VowelStem, _> => init inf ;
      <_, x + "hd" + ?> => x + "ke" ;
      _ => weak
      } ;

    -- The first person without its n
    guessPresent : Str -> Str = \inf ->
      let root = P.tk 2 inf ; a = last inf in
      case <classOf inf, inf> of {
        <VowelStem, _> => weakGrade (init inf) ;
        <LongStem, x + "hd" + ?> => x + "e" ;
        <LongStem, _> => root ;
        <_, "juosta" | "syöstä" | "piestä"> => init root + "kse" ;
        -- Frequentatives gradate before their -el-: ajatella, ajattelen; but opiskella.
        <ConsonantStem,
         _ + #vowel + _ + ("t" | "nn" | "ll" | "rr" | "d" | "mm" | "p") + "ell" + ?> =>
          strongGrade (init root) + "le" ;
        <_, "jaella"> => "jakele" ;
        <ConsonantStem, _> => root + "e" ;
        <_, "selvitä" | "hävitä" | "levitä" | "eritä" | "siitä" | "todeta" | "ruveta" | "kiivetä" |
            "hävetä" | "haljeta" | "ratketa" | "katketa" | "puhjeta" | "aueta" | "poiketa" |
            "kerjetä" | "langeta" | "laueta" | "revetä"> => strongGrade root + a ;
        <_, _ + "it" + ?> => root + "tse" ;
        <_, _ + "et" + ? | "parata" | "huonota"> => strongGrade root + "ne" ;
        _ => strongGrade root + a
        } ;

    guessPast : Str -> Str -> Str = \inf, weak ->
      let strong = strongPresent inf weak ; body = init strong in
      case <classOf inf, strong> of {
        <_, "käy"> => "kävi" ;
        <LongStem, _ + "ke"> | <ConsonantStem, _> | <Contracted, _ + "e"> => body + "i" ;
        <LongStem, _> => shortened strong + "i" ;
        <Contracted, _> => body + "si" ;
        <_, _ + #roundVowel> => strong + "i" ;
        <_, "tunte" | "tietä" | "taita" | "löytä" | "pyytä" | "huuta" | "kaarta"> =>
          init body + "si" ;
        <_, (#consonant)* + "a" + (#vowel)* + (#consonant)* + "a" | "virka" | "viitta"> =>
          body + "oi" ;
        <_, _ + ("l" | "n" | "r") + "t" + #aVowel> => init body + "si" ;
        _ => body + "i"
        } ;
}
