-- Inflection of nouns and adjectives, from their principal parts or from the lemma alone.

resource MorphoSwe = open Prelude, (P = Predef), ResSwe in {
  oper
    vowel : pattern Str = #("a" | "e" | "i" | "o" | "u" | "y" | "å" | "ä" | "ö" | "é") ;
    consonant : pattern Str = #(
      "b" | "c" | "d" | "f" | "g" | "h" | "j" | "k" | "l" | "m" | "n" | "p" | "q" | "r" | "s" |
      "t" | "v" | "w" | "x" | "z") ;

    capital : pattern Str = #(
      "A" | "B" | "C" | "D" | "E" | "F" | "G" | "H" | "I" | "J" | "K" | "L" | "M" | "N" | "O" | "P" |
      "Q" | "R" | "S" | "T" | "U" | "V" | "W" | "X" | "Y" | "Z" | "Å" | "Ä" | "Ö") ;
    digit : pattern Str = #("0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9") ;
    -- What is read letter by letter takes its endings after a colon: EU:s, tv:n.
    initialism : pattern Str =
      #((_ + (#capital | #digit)) | "tv" | "cd" | "dvd" | "vd" | "pc" | "wc") ;

    genitive : Str -> Case => Str = \w -> table {
      Nom => w ;
      Gen => case w of {_ + ("s" | "x" | "z") => w ; #initialism => w + ":s" ; _ => w + "s"}
      } ;

    -- The stem before a vowel: an unstressed e drops (fågl-), a short m or n doubles (rumm-).
    beforeVowel : Str -> Str = \w -> case w of {
      #initialism => w + ":" ;
      stem@(_ + ("hand" | "med" | "sed")) + "el" => stem + "l" ;
      _ + ("del" | "spel" | "fel" | "sten" | "ben" | "scen" | "gren" | "kvarter" | "fenomen" |
        "gen" | "iker" | "ier") => w ;  -- stressed, or never shortened
      stem + "mme" + last@("l" | "r") => stem + "m" + last ;
      stem@(_ + #vowel + _ + #consonant) + "e" + last@("l" | "n" | "r") => stem + last ;
      _ + ("rum" | "hem" | "lem" | "gram" | "stam" | "dröm" | "ström" | "lam" | "döm") =>
        case w of {_ + ("blem" | "klam" | "orum" | "trum") => w ; _ => w + "m"} ;
      _ + ("roman" | "kommun") => w ;
      _ + ("man" | "vän" | "mun") => w + "n" ;
      _ => w
      } ;

    -- Nouns

    noun : (bil, bilen, bilar, bilarna : Str) -> Noun = \bil, bilen ->
      nounIn (case bilen of {_ + "t" => Neutr ; _ => Utr}) bil bilen ;
    nounIn : Gender -> (bil, bilen, bilar, bilarna : Str) -> Noun = \g, bil, bilen, bilar, bilarna ->
      gendered g
        (table {
          Sg => table {Indef => genitive bil ; Def => genitive bilen} ;
          Pl => table {Indef => genitive bilar ; Def => genitive bilarna}
          })
        (compoundStem bil) ;

    compoundStem : Str -> Str = \w -> case w of {
      _ + ("ing" | "het" | "ion" | "tet" | "skap" | "dom" | "nad" | "else" | "ende" | "ie") =>
        case w of {_ + "e" => w ; _ => w + "s"} ;
      _ + ("tid" | "stad" | "land" | "krig" | "värld" | "liv" | "dag" | "år" | "handel" | "stat" |
        "rätt" | "skog" | "hav" | "brott" | "tag" | "slag" | "drag" | "bund" | "ande") => w + "s" ;
      stem@(_ + ("arbet" | "samhäll" | "rik" | "yrk" | "områd" | "möt")) + "e" => stem + "s" ;
      stem@(_ + ("kvinn" | "veck" | "häls" | "människ" | "känsl")) + "a" => stem + "o" ;
      stem@("gat" | "var") + "a" => stem + "u" ;
      _ + ("data" | "media" | "kamera" | "tema" | "drama" | "intresse" | "värde") => w ;
      stem@(_ + #vowel + _) + ("a" | "e") => stem ;
      _ => w
      } ;

    declined : (sg, pl : Str) -> Gender -> Noun = \sg, pl, g ->
      noun sg (definiteSg sg pl g) pl (definitePl sg pl g) ;

    definiteSg : (sg, pl : Str) -> Gender -> Str = \sg, pl, g -> case g of {
      Utr => case sg of {
        #initialism => sg + ":n" ;
        _ + #verbalStem + "an" => sg ;
        stem + last@("fa" | "mo" | "bro") + "r" => stem + last + "dern" ;
        stem + "historia" => stem + "historien" ;
        _ + #vowel => sg + "n" ;
        _ + #vowel + _ + ("tor" | "sor" | "ror") => sg + "n" ;
        _ + #vowel + _ + #consonant + "er" => sg + "n" ;
        _ + "el" => case beforeVowel sg of {_ + "el" => sg + "en" ; _ => sg + "n"} ;
        _ => beforeVowel sg + "en"
        } ;
      Neutr => case sg of {
        stem@(_ + ("e" | "i")) + "um" => stem + "et" ;
        _ + #vowel + _ + ("a" | "e" | "o") => sg + "t" ;
        _ => beforeVowel sg + "et"
        }
      } ;

    definitePl : (sg, pl : Str) -> Gender -> Str = \sg, pl, g -> case <pl, g> of {
      <stem + "are", _> => stem + "arna" ;
      <_ + ("ande" | "ende"), _> => pl + "na" ;
      <_ + ("ögon" | "öron"), _> => pl + "en" ;
      <_ + ("män" | "öss" | "gäss"), _> => case pl of {_ + "n" => pl + "nen" ; _ => pl + "en"} ;
      <_ + #vowel, _> => pl + "na" ;
      _ => case <pbool2bool (P.eqStr sg pl), g, pl> of {
        <True, Neutr, _> => beforeVowel pl + "en" ;
        <_, _, _ + "n"> => pl + "a" ;
        <_, _, _ + "r"> => pl + "na" ;
        _ => pl + "en"
        }
      } ;

    pluralOf : Str -> Gender -> Str = \w, g -> case g of {
      Neutr => case w of {
        stem + last@("ög" | "ör") + "a" => stem + last + "on" ;
        stem + "land" => stem + "länder" ;
        stem@(_ + ("e" | "i")) + "um" => stem + "er" ;
        _ + ("i" | "é" | "vin") => w + "er" ;
        _ + #vowel => w + "n" ;
        _ => w
        } ;
      Utr => case w of {
        #initialism => w + ":ar" ;
        stem + "man" => case w of {_ + "roman" => w + "er" ; _ => stem + "män"} ;
        stem + c@("h" | "t" | "str" | "br" | "r") + "and" => stem + c + "änder" ;
        stem + "stad" => stem + "städer" ;
        stem + "natt" => stem + "nätter" ;
        stem + "bok" => stem + "böcker" ;
        stem + c@("f" | "r") + "ot" => stem + c + "ötter" ;
        stem + "son" => case w of {_ + "person" => w + "er" ; _ => stem + "söner"} ;
        stem + "bonde" => stem + "bönder" ;
        stem + "dotter" => stem + "döttrar" ;
        stem + ("moder" | "mor") => stem + "mödrar" ;
        stem + ("fader" | "far") => stem + "fäder" ;
        stem + ("broder" | "bror") => stem + "bröder" ;
        stem@(_ + #verbalStem) + "an" => stem + "ningar" ;
        stem + "ledamot" => stem + "ledamöter" ;
        stem + "historia" => stem + "historier" ;
        _ + ("are" | "ande" | "ende" | "iker" | "ier" | "meter" | "procent" | "dollar") =>
          case w of {_ + "fiende" => w + "r" ; _ => w} ;
        stem + "a" => stem + "or" ;
        _ + ("else" | "ie" | "je" | "o") => w + "r" ;
        stem + "e" => stem + "ar" ;
        _ + ("i" | "é" | "miljö") => w + "er" ;
        _ + ("storm" | "mur" | "häst") => w + "ar" ;
        _ + #erEnding => beforeVowel w + "er" ;
        _ + #arEnding => beforeVowel w + "ar" ;
        -- Native words are short and take -ar; loans are longer and take -er.
        _ + #vowel + _ + #consonant + _ + #vowel + _ => w + "er" ;
        _ => beforeVowel w + "ar"
        }
      } ;

    -- The declensions, by their plurals
    withPlural : Str -> Str -> Gender -> Noun = \ending, w, g -> declined w (case <w, ending> of {
      <stem + "a", "or" | "er"> => stem + ending ;
      <stem + "e", "ar"> => stem + ending ;
      <stem + "um", "er"> => stem + ending ;
      <_, "or" | "ar" | "er"> => beforeVowel w + ending ;
      _ => w + ending
      }) g ;
    -- pengar, pengarna
    pluralOnly : Str -> Gender -> Noun = \w, g ->
      nounIn g w (definitePl [] w g) w (definitePl [] w g) ;

    -- Nouns in -an made from these verbs have no definite ending: en önskan, min önskan.
    verbalStem : pattern Str = #(
      "sök" | "önsk" | "sträv" | "tävl" | "bjud" | "fråg" | "vägr" | "börj" | "verk" | "vänt" |
      "längt" | "anmäl" | "begär" | "frukt" | "fostr" | "undr" | "klag") ;
    erEnding : pattern Str = #(
      "het" | "ion" | "nad" | "skap" | "kt" | "ft" | "nt" | "tt" | "ns" | "rt" | "ist" | "nst" |
      "öst" | "äst" | "ts" | "tid" | "sak" | "bild" | "grund" | "roll" | "orm" | "erm" | "xt" |
      "regel" | "abel" | "muskel" | "stat" | "chef" | "kund" | "ängd" | "upp" | "ust" | "ond" |
      "strid" | "flod" | "sång" | "cell" | "atch" | "vän" | "plan" | "film" | "bank" | "färg" |
      "gräns" | "art" | "ort" | "risk" | "rik" | "kurs" | "lön" | "grad" | "rad" | "ass" | "ess" |
      "ur" | "uld" | "yp" | "ark") ;
    arEnding : pattern Str = #(
      "ing" | "dom" | "el" | "er" | "dag" | "väg" | "lag" | "bil" | "båt" | "gård" | "lem" |
      "lek" | "stol" | "kropp" | "värld" | "skog" | "sjö" | "by" | "ö" | "fru" | "ström" |
      "vagn" | "kväll" | "gång" | "kung" | "topp" | "stig" | "stil" | "skärm" | "pis" | "dis") ;

    genderOf : Str -> Gender = \w -> case w of {
      _ + #commonEnding => Utr ;
      (_ + #neuterEnding) | #neuterWord => Neutr ;
      _ => Utr
      } ;
    -- Endings that hide a neuter one
    commonEnding : pattern Str = #(
      "kunskap" | "vetenskap" | "egenskap" | "gemenskap" | "fiende" | "förande" | "handel" |
      "konsument" | "dvärg" | "strid" | "kropp" | "gård" | "vård" | "tår" | "skull" | "roll" |
      "grad" | "stad" | "stat" | "vår" | "kår" | "jord" | "vänskap" | "offensiv" | "ing" |
      "het") ;
    -- Suffixes, and words that often end compounds
    neuterEnding : pattern Str = #(
      "ande" | "ende" | "um" | "ment" | "eri" | "skap" | "gram" | "em" | "iv" | "tat" | "arbete" |
      "samhälle" | "ställe" | "fälle" | "område" | "möte" | "syfte" | "värde" | "rike" |
      "intresse" | "fäste" | "nöje" | "löfte" | "stycke" | "ämne" | "läge" | "märke" | "minne" |
      "barn" | "hus" | "land" | "år" | "sätt" | "tag" | "slag" | "drag" | "tal" | "val" | "mål" |
      "fall" | "håll" | "språk" | "bruk" | "verk" | "bud" | "ord" | "stånd" | "band" | "bund" |
      "krav" | "krig" | "brott" | "skott" | "slut" | "behov" | "svar" | "stöd" | "råd" | "medel" |
      "exempel" | "spel" | "folk" | "namn" | "hav" | "berg" | "djur" | "träd" | "vatten" |
      "tryck" | "grepp" | "hopp" | "lopp" | "släpp" | "skydd" | "parti" | "projekt" | "pris" |
      "kön" | "brev" | "bolag" | "lägg" | "sök" | "tecken" | "vapen" | "mönster" | "fönster" |
      "nummer" | "center" | "huvud" | "hjärta" | "klimat" | "material" | "kapital" | "kontor" |
      "fält" | "golv" | "ljus" | "ljud" | "nät" | "steg" | "tåg" | "skäl" | "torg" | "torn" |
      "kapitel" | "snitt" | "yrke" | "besked" | "bevis" | "papper" | "skepp" | "kast" | "våld" |
      "döme" | "villkor" | "kontrakt" | "kloster" | "offer" | "hinder" | "distrikt" | "län" |
      "skript" | "rymme" | "ursprung" | "institut" | "byte" | "arv" | "välde" | "straff" |
      "blad" | "ämbete" | "fack" | "ideal" | "köp" | "hjul" | "hundrade" | "tionde" | "team" |
      "organ") ;
    neuterWord : pattern Str = #(
      "öga" | "öra" | "ben" | "tak" | "vin" | "öl" | "ägg" | "glas" | "bröd" | "kött" | "jobb" |
      "moln" | "regn" | "får" | "lag" | "fel" | "slott" | "hot" | "blod" | "guld" | "kort" |
      "par") ;

    -- Adjectives

    neuterOf : Str -> Str = \w -> case w of {
      stem + "liten" => stem + "litet" ;
      stem + "annan" => stem + "annat" ;
      "någon" => "något" ;
      _ + (#invariable | (#consonant + "t")) => w ;
      stem@(_ + #vowel + _ + #consonant) + "en" => stem + "et" ;
      stem@(_ + #vowel + _ + #consonant) + "ad" => stem + "at" ;
      _ + #vowel + _ + ("at" | "et" | "ut") => w ;  -- privat, konkret
      stem + "dd" => stem + "tt" ;
      stem@(_ + #vowel) + "d" => stem + "tt" ;
      stem + "d" => stem + "t" ;
      stem + "nn" => stem + "nt" ;
      _ + #vowel => w + "tt" ;
      _ => w + "t"
      } ;

    weakOf : Str -> Str = \w -> case w of {
      stem + "liten" => stem + "små" ;
      stem + "annan" => stem + "andra" ;
      stem + "gammal" => stem + "gamla" ;
      _ + #invariable => w ;
      _ + #vowel + _ + #consonant + "ad" => w + "e" ;
      _ + ("sam" | "tom" | "dum" | "grym" | "om") => w + "ma" ;
      _ + "allmän" => w + "na" ;
      stem@(_ + #vowel + _) + "mmen" => stem + "mna" ;
      stem@(_ + #vowel + _) + "nnen" => stem + "nna" ;
      stem@(_ + #vowel + _ + #consonant) + "e" + last@("l" | "n" | "r") => stem + last + "a" ;
      _ => w + "a"
      } ;

    invariable : pattern Str = #(
      "a" | "e" | "tals" | "des" | "rikes" | "tis" | "slags" | "kul" | "få" | "nes" |
      "redo" | "gammaldags" | "så" | ".") ;

    -- Participles and words in -isk are compared with "mer" and "mest".
    isPeriphrastic : Str -> Bool = \w -> case w of {
      _ + #vowel + _ + ("isk" | "ad" | "ande" | "ende") => True ;
      _ => False
      } ;

    degreesOf : Str -> Str * Str = \w -> case w of {
      "bra" | "god" => <"bättre", "bäst"> ;
      "dålig" => <"sämre", "sämst"> ;
      "liten" => <"mindre", "minst"> ;
      "gammal" => <"äldre", "äldst"> ;
      "många" => <"fler", "flest"> ;
      "mycket" => <"mer", "mest"> ;
      "få" => <"färre", "färst"> ;
      stem@(_ + "ig") + "t" => <stem + "are", stem + "ast"> ;
      _ + "re" => <w, w> ;  -- inre, bakre
      "sist" | "först" | "främst" | (_ + "erst") => <w, w> ;
      stem@(_ + "st") + "a" => <w, stem> ;  -- sista, främsta
      "stor" => <"större", "störst"> ;
      "hög" => <"högre", "högst"> ;
      "nära" => <"närmare", "närmast"> ;
      c@("l" | "tr") + "å" + rest@("ng" | "g") => <c + "ä" + rest + "re", c + "ä" + rest + "st"> ;
      c@("" | "t") + "ung" => <c + "yngre", c + "yngst"> ;
      _ => let stem : Str = init (weakOf w) in <stem + "are", stem + "ast">
      } ;
}
