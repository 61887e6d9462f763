-- Inflection of verbs. A strong or irregular verb is known by its root, so that its compounds
-- follow it: hålla, höll; framhålla, framhöll.

resource ConjugationSwe = open Prelude, ResSwe, MorphoSwe in {
  oper
    conjugated : (skriva, skriver, skriv, skrev, skrivit, skriven : Str) -> Verb =
      \skriva, skriver, skriv, skrev, skrivit, skriven -> {
      s = table {
        VF Inf Act => skriva ; VF Pres Act => skriver ; VF Past Act => skrev ; VF Sup Act => skrivit ;
        VF Inf Pass => skriva + "s" ;
        VF Pres Pass => case skriv of {_ + "s" => skriv + "es" ; _ => skriv + "s"} ;
        VF Past Pass => genitive skrev ! Gen ;
        VF Sup Pass => skrivit + "s" ;
        Imper => skriv ;
        PresPart => case skriva of {
          _ + ("dra" | "ta") => case skriven of {stem + "en" => stem + "ande" ; _ => skriva + "nde"} ;
          "ha" => "havande" ;
          stem + ("ge" | "giva") => stem + "givande" ;
          stem + "bli" => stem + "blivande" ;
          _ + "a" => skriva + "nde" ;
          _ => skriva + "ende"
          } ;
        PastPart (Strong (GSg Utr)) => skriven ;
        PastPart (Strong (GSg Neutr)) => neuterOf skriven ;
        PastPart _ => weakOf skriven
        } ;
      p = []
      } ;

    -- Everything else follows from the infinitive, present, past and supine.
    fromFour : (inf, pres, past, sup : Str) -> Verb = \inf, pres, past, sup ->
      let
        imperative : Str = case pres of {_ + "ar" => case inf of {
          _ + "ara" => case past of {_ + "ade" => inf ; _ => pres} ;
          _ => inf
          } ; _ => shortStem inf} ;
        participle : Str = case <past, sup> of {
          <_, stem + "it"> => stem + "en" ;
          <_, stem@(_ + ("gå" | "stå")) + "tt"> =>
            case stem of {_ + "gå" => stem + "ngen" ; _ => stem + "dd"} ;
          <_, stem + "gett"> => stem + "given" ;
          <_, stem + "sagt"> => stem + "sagd" ;
          <_, stem + "lagt"> => stem + "lagd" ;
          <stem@(_ + ("d" | "t")) + "e", _> => stem ;
          <_, stem + "tt"> => stem + "dd" ;
          _ => sup
          }
      in conjugated inf pres imperative past sup participle ;

    fromThree : (inf, past, sup : Str) -> Verb = \inf, past, sup ->
      fromFour inf (case past of {_ + "ade" => inf + "r" ; _ => presentOf inf}) past sup ;

    -- The present tells the weak conjugations apart: talar, läser, bor.
    fromTwo : (inf, pres : Str) -> Verb = \inf, pres -> case <inf, pres> of {
      <_ + "a", _ + "ar"> => fromFour inf pres (inf + "de") (inf + "t") ;
      <_ + "a", _> => second inf ;
      _ => fromFour inf pres (inf + "dde") (inf + "tt")
      } ;

    shortStem : Str -> Str = \inf -> case inf of {
      stem + "mma" => stem + "m" ;
      stem@(_ + #vowel + _) + "a" => stem ;
      _ => inf
      } ;
    presentOf : Str -> Str = \inf -> case inf of {
      stem@(_ + ((#vowel + "r") | "tål" | "stjäl")) + "a" => stem ;
      stem@(_ + #vowel + _) + "a" => stem + "er" ;
      _ => inf + "r"
      } ;

    second : Str -> Verb = \inf -> case shortStem inf of {
      stem@(_ + #vowel) + "d" => fromThree inf (stem + "dde") (stem + "tt") ;
      stem + "d" => fromThree inf (stem + "de") (stem + "t") ;
      stem + "nn" => fromThree inf (stem + "nde") (stem + "nt") ;
      stem@(_ + #consonant + "t") => fromThree inf (stem + "e") stem ;
      stem@(_ + ("k" | "p" | "s" | "t" | "x")) => fromThree inf (stem + "te") (stem + "t") ;
      stem => fromThree inf (stem + "de") (stem + "t")
      } ;

    -- The vowel of the root changes: skriva, skrev, skrivit.
    ablaut : Str -> (past, sup : Str) -> Verb = \inf, past, sup -> case inf of {
      front + #vowel + back@(#consonant | (#consonant + #consonant)) + "a" =>
        fromThree inf (shortStem (front + past + back + "a")) (front + sup + back + "it") ;
      _ => second inf
      } ;

    -- A short root is a root only after a prefix: an-ta, but pra-ta.
    prefix : pattern Str = #(
      "" | "an" | "av" | "be" | "bi" | "del" | "efter" | "er" | "fram" | "från" | "för" | "före" |
      "förut" | "genom" | "in" | "inne" | "med" | "miss" | "mot" | "ned" | "om" | "på" | "till" |
      "under" | "undan" | "upp" | "ut" | "vid" | "åt" | "åter" | "över" | "iakt" | "bort" |
      "fort" | "sam" | "tillgodo") ;

    conjugate : Str -> Verb = \w -> case w of {
      "vara" => vara ;
      "kunna" => fromFour w "kan" "kunde" "kunnat" ;
      "vilja" => fromFour w "vill" "ville" "velat" ;
      "skola" => fromFour w "ska" "skulle" "skolat" ;
      "böra" => fromFour w "bör" "borde" "bort" ;
      "måste" => fromFour w w w "måst" ;
      "sluta" | "besluta" => fromTwo w (w + "r") ;
      _ + ("d" | "t" | "en") => ofParticiple w ;
      _ + #consonant => loan w ;
      "veta" => fromFour w "vet" "visste" "vetat" ;
      "heta" => fromFour w "heter" "hette" "hetat" ;
      p + "leva" => fromFour w (p + "lever") (p + "levde") (p + "levt") ;
      p@#prefix + "ha" => conjugated w (w + "r") w (p + "hade") (p + "haft") (p + "havd") ;
      p@#prefix + "ta" => conjugated w (w + "r") w (p + "tog") (p + "tagit") (p + "tagen") ;
      p@#prefix + "dra" => conjugated w (w + "r") w (p + "drog") (p + "dragit") (p + "dragen") ;
      p@#prefix + "äta" => ablaut w "å" "ä" ;
      p@#prefix + "ge" => fromThree w (p + "gav") (p + "gett") ;
      p@#prefix + "se" => fromThree w (p + "såg") (p + "sett") ;
      p@#prefix + "be" => fromThree w (p + "bad") (p + "bett") ;
      p@#prefix + "le" => fromThree w (p + "log") (p + "lett") ;
      p + "dö" => fromThree w (p + "dog") (p + "dött") ;
      p + "gå" => fromThree w (p + "gick") (p + "gått") ;
      p + "få" => fromThree w (p + "fick") (p + "fått") ;
      p + "stå" => fromThree w (p + "stod") (p + "stått") ;
      p + "slå" => fromThree w (p + "slog") (p + "slagit") ;
      p + "bli" => fromThree w (p + "blev") (p + "blivit") ;
      p + "göra" => fromThree w (p + "gjorde") (p + "gjort") ;
      p + "säga" => fromFour w (p + "säger") (p + "sade") (p + "sagt") ;
      p + "lägga" => fromFour w (p + "lägger") (p + "lade") (p + "lagt") ;
      p + "ligga" => fromThree w (p + "låg") (p + "legat") ;
      p + "sätta" => fromThree w (p + "satte") (p + "satt") ;
      p + "välja" => fromThree w (p + "valde") (p + "valt") ;
      p + "vänja" => fromThree w (p + "vande") (p + "vant") ;
      p + "sälja" => fromThree w (p + "sålde") (p + "sålt") ;
      p + "dölja" => fromThree w (p + "dolde") (p + "dolt") ;
      p + "skilja" => fromThree w (p + "skilde") (p + "skilt") ;
      p + "stödja" => fromThree w (p + "stödde") (p + "stött") ;
      p + "stjäla" => fromThree w (p + "stal") (p + "stulit") ;
      _ + #firstRoot => fromTwo w (w + "r") ;
      _ + #iRoot => ablaut w "e" "i" ;
      p + "skjuta" => fromThree w (p + "sköt") (p + "skjutit") ;
      _ + #uRoot => ablaut w "ö" "u" ;
      _ + #aRoot => ablaut w "a" "u" ;
      _ + "hålla" => ablaut w "ö" "å" ;
      _ + "falla" => ablaut w "ö" "a" ;
      _ + ("låta" | "gråta") => ablaut w "ä" "å" ;
      _ + ("komma" | "sova") => ablaut w "o" "o" ;
      _ + "fara" => ablaut w "o" "a" ;
      _ + "giva" => ablaut w "a" "i" ;
      (_ + #secondRoot) | (#prefix + #shortSecondRoot) => second w ;
      _ + "ske" => fromTwo w (w + "r") ;
      stem@(_ + #vowel + _ + #consonant) + "e" => case stem of {
        #prefix + "t" => fromTwo w (w + "r") ;  -- bete
        _ => loan stem
        } ;
      _ => fromTwo w (w + "r")
      } ;
    -- A foreign stem joins the first conjugation: chatta, googla.
    loan : Str -> Verb = \stem -> fromTwo (stem + "a") (stem + "ar") ;

    -- The strong conjugation, by the vowel of the root
    strong : Str -> Verb = \w -> case w of {
      _ + "i" + #consonant + "a" => ablaut w "e" "i" ;
      _ + ("u" | "y") + _ => ablaut w "ö" "u" ;
      _ + "å" + _ => ablaut w "ö" "å" ;
      p + "växa" => fromThree w (p + "växte") (p + "vuxit") ;
      p + "svära" => fromThree w (p + "svor") (p + "svurit") ;
      _ => ablaut w "a" "u"
      } ;

    -- UD Swedish gives a past participle its own lemma, even where it is tagged as a verb.
    ofParticiple : Str -> Verb = \w -> case w of {
      stem + "ad" => fromTwo (stem + "a") (stem + "ar") ;
      _ => withParticiple w (loan w)
      } ;
    withParticiple : Str -> Verb -> Verb = \w, v -> v ** {s = table {
      PastPart (Strong (GSg Utr)) => w ;
      PastPart (Strong (GSg Neutr)) => neuterOf w ;
      PastPart _ => weakOf w ;
      f => v.s ! f
      }} ;

    iRoot : pattern Str = #(
      "bita" | "driva" | "glida" | "gripa" | "kliva" | "lida" | "rida" | "riva" | "skina" |
      "skrika" | "skriva" | "slita" | "stiga" | "svika" | "tiga" | "vika" | "bliva") ;
    uRoot : pattern Str = #(
      "bjuda" | "bryta" | "flyga" | "flyta" | "frysa" | "knyta" | "krypa" | "ljuga" | "njuta" |
      "sjunga" | "sjunka" | "dyka" | "sluta" | "stryka" | "smyga" | "skryta" | "suga") ;
    aRoot : pattern Str = #(
      "binda" | "brinna" | "brista" | "dricka" | "finna" | "hinna" | "rinna" | "sitta" |
      "slippa" | "spricka" | "springa" | "sticka" | "vinna" | "bära" | "skära") ;
    secondRoot : pattern Str = #(
      "föra" | "höra" | "köra" | "röra" | "störa" | "lära" | "gära" | "styra" | "hyra" |
      "ställa" | "gälla" | "fälla" | "fylla" | "skylla" | "följa" | "höja" | "böja" | "röja" |
      "dröja" | "bygga" | "väga" | "hänga" | "stänga" | "tränga" | "spränga" | "slänga" |
      "länga" | "ringa" | "behöva" | "kräva" | "häva" | "väva" | "känna" | "nämna" | "bränna" |
      "spänna" | "stämma" | "glömma" | "gömma" | "drömma" | "skrämma" | "rymma" | "döma" |
      "vända" | "hända" | "sända" | "lända" | "tända" | "leda" | "reda" | "breda" | "föda" |
      "tyda" | "lyda" | "råda" | "träda" | "kläda" | "sprida" | "köpa" | "hjälpa" | "släppa" |
      "klippa" | "löpa" | "döpa" | "skärpa" | "söka" | "tänka" | "sänka" | "skänka" | "ränka" |
      "tycka" | "trycka" | "räcka" | "täcka" | "väcka" | "släcka" | "märka" | "stärka" | "leka" |
      "steka" | "röka" | "läsa" | "lösa" | "resa" | "lysa" | "blåsa" | "låsa" | "växa" | "möta" |
      "sköta" | "stöta" | "mäta" | "byta" | "lyfta" | "knäcka" | "läcka" | "krympa" | "sörja" |
      "stöda" | "gifta" | "fästa" | "smälta" | "tåla") ;
    shortSecondRoot : pattern Str = #("äga" | "åka" | "ryka") ;
    -- Regular verbs that end like one of the above
    firstRoot : pattern Str = #("avsluta" | "befara" | "bringa" | "förringa" | "omringa" |
      "rättiga" | "tvinga") ;

    -- A lemma in -s is a deponent's.
    inVoice : (Str -> Verb) -> Str -> Verb = \conjugation, w ->
      case w of {active@(_ + ?) + "s" => deponent (conjugation active) ; _ => conjugation w} ;

    -- hoppas, hoppades: passive forms with an active sense
    deponent : Verb -> Verb = \v -> v ** {s = table {
      VF stage _ => v.s ! VF stage Pass ;
      Imper => v.s ! VF Pres Pass ;
      f => v.s ! f
      }} ;
}
