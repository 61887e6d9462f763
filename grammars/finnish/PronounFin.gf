-- The pronouns, whose forms follow no noun's.

resource PronounFin = open Prelude, SoundsFin, ResFin, DeclensionFin in {
  oper
    -- The genitive, partitive, illative and essive, and the stems of the inner and outer cases
    irregular : (se, sen, sita, siihen, sina, sii, si : Str) -> Case => Str =
      \nom, gen, par, ill, ess, inner, outer ->
      let a = last par in table {
        Nom => nom ; Gen => gen ; Par => par ; Ill => ill ; Ess => ess ;
        Ine => case nom of {"se" => "siinä" ; _ => inner + "ss" + a} ;
        Ela => case nom of {"se" => "siitä" ; _ => inner + "st" + a} ;
        Abl => outer + "lt" + a ; Ade => outer + "ll" + a ;
        All => outer + "lle" ; Tra => outer + "ksi" ;
        Abe => outer + "tt" + a ; Ins => outer + "n" ; Com => outer + "ne"
        } ;
    -- ne, nämä, me: one stem in -i
    pluralPronoun : (ne, niiden, nii, a : Str) -> Case => Str = \nom, gen, stem, a ->
      irregular nom gen (stem + "t" + a) (stem + "hin") (stem + "n" + a) stem stem ;
    bothNumbers : (sg, pl : Case => Str) -> Declension = \sg, pl -> table {Sg => sg ; Pl => pl} ;
    regular : Str -> Declension = \nom -> decline "" (stems1 nom) ;

    se : Declension = bothNumbers
      (irregular "se" "sen" "sitä" "siihen" "sinä" "sii" "si")
      (pluralPronoun "ne" "niiden" "nii" "ä") ;
    tama : Declension = bothNumbers
      (irregular "tämä" "tämän" "tätä" "tähän" "tänä" "tä" "tä")
      (pluralPronoun "nämä" "näiden" "näi" "ä") ;
    tuo : Declension = bothNumbers
      (irregular "tuo" "tuon" "tuota" "tuohon" "tuona" "tuo" "tuo")
      (pluralPronoun "nuo" "noiden" "noi" "a") ;
    joka : Declension = bothNumbers
      (irregular "joka" "jonka" "jota" "johon" "jona" "jo" "jo")
      (pluralPronoun "jotka" "joiden" "joi" "a") ;
    mika : Declension =
      let sg = irregular "mikä" "minkä" "mitä" "mihin" "minä" "mi" "mi"
      in bothNumbers sg (table {Nom => "mitkä" ; c => sg ! c}) ;
    kuka : Case => Str = irregular "kuka" "kenen" "ketä" "keneen" "kenenä" "kene" "kene" ;
    kaikki : Declension = \\n, c => case c of {Nom => "kaikki" ; _ => regular "kaikki" ! n ! c} ;

    relativePronoun : Antecedent => NPForm => Str = table {
      Thing Sg => \\f => joka ! Sg ! caseOf One f ;
      Thing Pl => \\f => joka ! Pl ! caseOf Many f ;
      Fact => \\f => mika ! Sg ! caseOf One f
      } ;

    -- The clitic follows the case ending: jo-ssa-kin, mi-ssä-än.
    jokin : Declension = \\n, c => case <n, c> of {
      <Sg, Nom> => "jokin" ; <Sg, Gen> => "jonkin" ; <Pl, Nom> => "jotkin" ;
      <Sg, Par> => "jotain" ; <Sg, Ine> => "jossain" ; <Sg, Ela> => "jostain" ;
      _ => joka ! n ! c + "kin"
      } ;
    joku : Case => Str = table {
      Nom => "joku" ; Gen => "jonkun" ;
      c => joka ! Sg ! c + irregular "" "" "kuta" "kuhun" "kuna" "ku" "ku" ! c
      } ;
    mikaan : Declension = \\n, c => case c of {
      Ill | All | Tra => mika ! n ! c + "kään" ;
      _ => mika ! n ! c + "än"
      } ;
    kukaan : Case => Str = table {Nom => "kukaan" ; Par => "ketään" ; c => kuka ! c + "kään"} ;

    -- Any pronoun, by its lemma. Most decline as nouns do.
    pronounForms : Str -> Declension = \lemma -> case lemma of {
      "se" | "ne" => se ;
      "tämä" | "nämä" => tama ;
      "tuo" | "nuo" => tuo ;
      "joka" => joka ;
      "mikä" => mika ;
      "kuka" => bothNumbers kuka (pluralPronoun "ketkä" "keiden" "kei" "ä") ;
      "kaikki" => kaikki ;
      "jokin" => jokin ;
      "joku" => bothNumbers joku (table {Nom => "jotkut" ; c => jokin ! Pl ! c}) ;
      "mikään" => mikaan ;
      "kukaan" => \\_ => kukaan ;
      "kukin" => \\_, c => irregular "ku" "kun" "kuta" "kuhun" "kuna" "ku" "ku" ! c + "kin" ;
      "kumpikin" => \\n, c => regular "kumpi" ! n ! c + "kin" ;
      "kumpikaan" => \\n, c => regular "kumpi" ! n ! c + "kaan" ;
      "molemmat" => \\_ => regular "molempi" ! Pl ;
      "eräs" => decline "" (stems2 "eräs" "erään") ;
      "muutama" | "usea" | "ainoa" | "sama" => decline "" (stems3 lemma (lemma + "n")
        (case lemma of {"sama" => "samoja" ; "muutama" => "muutamia" ; _ => init lemma + "ita"})) ;
      _ => decline (compound lemma).front (stems1 (compound lemma).head)
      } ;

    itse : Owner => Case => Str = \\o, c =>
      let w = stems1 "itse" ; stem = ownedStem w Sg c in case o of {
        OwnSg1 => stem + "ni" ; OwnPl1 => stem + "mme" ; OwnSg2 => stem + "si" ;
        OwnPl2 => stem + "nne" ; _ => ownedByThird w Sg c
        } ;
    reflexive : Agr -> NPForm => Str = \a -> \\f => itse ! owner a ! caseOf One f ;
}
