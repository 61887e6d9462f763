concrete StructuralFin of Structural =
  CatFin ** open Prelude, ResFin, DeclensionFin, PronounFin, ParadigmsFin in {
  lin
    -- As in the treebanks, a plural pronoun has the lemma of its singular.
    i_Pron = personal "minä" (singular "minä" "minu") Sg1 ;
    youSg_Pron = personal "sinä" (singular "sinä" "sinu") Sg2 ;
    he_Pron, she_Pron =
      personal "hän" (irregular "hän" "hänen" "häntä" "häneen" "hänenä" "häne" "häne") Sg3 ;
    we_Pron = personal "minä" (pluralPronoun "me" "meidän" "mei" "ä") Pl1 ;
    youPl_Pron = personal "sinä" (pluralPronoun "te" "teidän" "tei" "ä") Pl2 ;
    they_Pron = personal "hän" (pluralPronoun "he" "heidän" "hei" "ä") Pl3 ;
    it_Pron = personal "se" (se ! Sg) Sg3 ** {s = \\f => se ! Sg ! caseOf One f ; owner = Unowned} ;
    everybody_NP = nounPhrase One (regular "jokainen" ! Sg) ;
    everything_NP = nounPhrase One (regular "kaikki" ! Sg) ;
    somebody_NP = nounPhrase One joku ;
    something_NP = nounPhrase Some (jokin ! Sg) ** {a = Sg3} ;
    nobody_NP = nounPhrase One kukaan ** {isNeg = True} ;
    nothing_NP = nounPhrase One (mikaan ! Sg) ** {isNeg = True} ;

    this_Quant = quantifier tama ;
    that_Quant = quantifier se ;
    no_Quant = quantifier mikaan ** {isNeg = True} ;
    any_Quant = quantifier mikaan ;
    every_Det = inherent One (regular "jokainen" ! Sg) ;
    someSg_Det = inherent One (jokin ! Sg) ;
    somePl_Det = inherent Many (jokin ! Pl) ;
    many_Det = inherent Many (regular "moni" ! Pl) ;
    few_Det = inherent Many (regular "harva" ! Pl) ;
    much_Det = inherent Counted (\\_ => "paljon") ;
    all_Predet = {s = kaikki} ;
    only_Predet = {s = \\_, _ => "vain"} ;
    not_Predet = {s = \\_, _ => "ei"} ;

    whoSg_IP = {s = table {In c => kuka ! c ; Predicative => "kuka" ; _ => "kenet"} ; n = Sg} ;
    whatSg_IP = {s = table {Predicative => "mikä" ; f => mika ! Sg ! caseOf Some f} ; n = Sg} ;
    which_IQuant, what_IQuant = {s = mika} ;
    how8many_IDet = {
      s = \\c => "kuinka" ++ regular "moni" ! Sg ! case c of {Nom => Par ; _ => c} ;
      q = Counted
      } ;
    how_IAdv = ss "miten" ;
    when_IAdv = ss "milloin" ;
    where_IAdv = ss "missä" ;
    why_IAdv = ss "miksi" ;
    which_RP, who_RP = {s = relativePronoun} ;

    in_Prep, at_Prep = inessive ;
    from_Prep, about_Prep = elative ;
    into_Prep, to_Prep = illative ;
    on_Prep, by8means_Prep = adessive ;
    off_Prep = ablative ;
    onto_Prep, for_Prep = allative ;
    as_Prep = essive ;
    into8state_Prep = translative ;
    possess_Prep = bareCase Possessor ;
    above_Prep = mkPrep "yläpuolella" ;
    according_to_Prep = mkPrep "mukaan" ;
    after_Prep = mkPrep "jälkeen" ;
    behind_Prep = mkPrep "takana" ;
    between_Prep = mkPrep "välillä" ;
    by8agent_Prep = mkPrep "toimesta" ;
    during_Prep = mkPrep "aikana" ;
    in8front_Prep = mkPrep "edessä" ;
    through_Prep = mkPrep "kautta" ;
    under_Prep = mkPrep "alla" ;
    with_Prep = mkPrep "kanssa" ;
    against_Prep = mkPrep partitive "vastaan" ;
    before_Prep = mkPrep "ennen" partitive ;
    except_Prep = mkPrep "paitsi" partitive ;
    without_Prep = mkPrep "ilman" partitive ;

    and_Conj = {s = "ja" ; first = [] ; n = Pl} ;
    or_Conj = {s = "tai" ; first = [] ; n = Sg} ;
    but_Conj = {s = "mutta" ; first = [] ; n = Sg} ;
    both7and_DConj = {s = "että" ; first = "sekä" ; n = Pl} ;
    either7or_DConj = {s = "tai" ; first = "joko" ; n = Sg} ;
    but_PConj = ss "mutta" ;
    therefore_PConj = ss "siksi" ;
    although_Subj = ss "vaikka" ;
    because_Subj = ss "koska" ;
    if_Subj = ss "jos" ;
    that_Subj = ss "että" ;
    when_Subj, while_Subj = ss "kun" ;

    can_VV = mkVV (mkV "voida") ;
    may_VV = mkVV (mkV "saattaa") ;
    must_VV = necessiveVV (mkV "täytyä") ;
    shall_VV, should_VV = necessiveVV (mkV "pitää") ;
    want_VV = mkVV (mkV "haluta") ;
    be_V = ollaV ;
    have_V2 = ollaV ** {c2 = accusative ; subj = Adessive} ;

    here_Adv = mkAdv "täällä" ;
    there_Adv = mkAdv "siellä" ;
    everywhere_Adv = mkAdv "kaikkialla" ;
    somewhere_Adv = mkAdv "jossain" ;
    then_Adv = mkAdv "sitten" ;
    always_AdV = {s = "aina" ; isNeg = False} ;
    never_AdV = {s = "koskaan" ; isNeg = True} ;
    also_AdV = {s = "myös" ; isNeg = False} ;
    often_AdV = {s = "usein" ; isNeg = False} ;
    very_AdA = ss "erittäin" ;
    too_AdA = ss "liian" ;
    so_AdA = ss "niin" ;
    almost_AdA = ss "melkein" ;
    almost_AdN = ss "lähes" ;
    at_least_AdN = ss "vähintään" ;
    as_CAdv = ss "yhtä" ;
    less_CAdv = ss "vähemmän" ;
    more_CAdv = ss "enemmän" ;

    yes_Utt = ss "kyllä" ;
    no_Utt = ss "ei" ;
    please_Voc = ss "kiitos" ;

    across_Prep = mkPrep "poikki" ;
    along_Prep = mkPrep partitive "pitkin" ;
    alongside_Prep = mkPrep "rinnalla" ;
    amid_Prep = mkPrep "keskellä" ;
    among_Prep = mkPrep "joukossa" ;
    around_Prep = mkPrep "ympärillä" ;
    because_of_Prep = mkPrep "takia" ;
    below_Prep = mkPrep "alapuolella" ;
    beneath_Prep = mkPrep "alla" ;
    beside_Prep = mkPrep "vieressä" ;
    besides_Prep = mkPrep "lisäksi" ;
    beyond_Prep = mkPrep "ulkopuolella" ;
    concerning_Prep = mkPrep partitive "koskien" ;
    despite_Prep = mkPrep elative "huolimatta" ;
    down_Prep = mkPrep partitive "alas" ;
    due_to_Prep = mkPrep "vuoksi" ;
    following_Prep = mkPrep "jälkeen" ;
    including_Prep = mkPrep ("mukaan" ++ "lukien") (casePrep Nom) ;
    inside_Prep = mkPrep "sisällä" ;
    instead_of_Prep = mkPrep "sijaan" ;
    like_Prep = mkPrep "kuten" (casePrep Nom) ;
    near_Prep = mkPrep "lähellä" partitive ;
    out_of_Prep = elative ;
    outside_Prep = mkPrep "ulkopuolella" ;
    over_Prep = mkPrep "yli" ;
    past_Prep = mkPrep "ohi" ;
    per_Prep = mkPrep partitive "kohti" ;
    prior_to_Prep = mkPrep "ennen" partitive ;
    regarding_Prep = mkPrep "suhteen" ;
    since_Prep = mkPrep elative "lähtien" ;
    such_as_Prep = mkPrep "kuten" (casePrep Nom) ;
    than_Prep = mkPrep "kuin" (casePrep Nom) ;
    throughout_Prep = mkPrep "läpi" ;
    toward_Prep = mkPrep partitive "kohti" ;
    towards_Prep = mkPrep partitive "kohti" ;
    unlike_Prep = mkPrep ("toisin" ++ "kuin") (casePrep Nom) ;
    until_Prep = mkPrep illative "asti" ;
    up_Prep = mkPrep partitive "ylös" ;
    upon_Prep = adessive ;
    versus_Prep = mkPrep partitive "vastaan" ;
    via_Prep = mkPrep "kautta" ;
    within_Prep = mkPrep "sisällä" ;

    after_Subj = ss "kun" ;
    as_Subj = ss "kuten" ;
    as_if_Subj = ss ("ikään" ++ "kuin") ;
    before_Subj = ss ("ennen" ++ "kuin") ;
    like_Subj = ss "kuin" ;
    once_Subj = ss "kun" ;
    since_Subj = ss "koska" ;
    so_Subj = ss "joten" ;
    so_that_Subj = ss "jotta" ;
    than_Subj = ss "kuin" ;
    though_Subj = ss "vaikka" ;
    unless_Subj = ss "ellei" ;
    until_Subj = ss "kunnes" ;
    whereas_Subj = ss ("kun" ++ "taas") ;
    whether_Subj = ss "josko" ;

    about_AdN = ss "noin" ;
    approximately_AdN = ss "noin" ;
    around_AdN = ss "noin" ;
    just_AdN = ss "vain" ;
    less_than_AdN = ss "alle" ;
    more_than_AdN = ss "yli" ;
    nearly_AdN = ss "lähes" ;
    only_AdN = ss "vain" ;
    over_AdN = ss "yli" ;
    up_to_AdN = ss "jopa" ;

    away_Part = ss "pois" ;
    back_Part = ss "takaisin" ;
    down_Part = ss "alas" ;
    in_Part = ss "sisään" ;
    off_Part = ss "pois" ;
    on_Part = ss "edelleen" ;
    out_Part = ss "ulos" ;
    over_Part = ss "yli" ;
    up_Part = ss "ylös" ;

    no_Interj = ss "ei" ;
    please_Interj = ss "kiitos" ;
    yes_Interj = ss "kyllä" ;

    as_well_as_Conj = {s = "sekä" ; first = [] ; n = Pl} ;
    nor_Conj = {s = "eikä" ; first = [] ; n = Sg} ;
    rather_than_Conj = {s = "eikä" ; first = [] ; n = Sg} ;
    yet_Conj = {s = "mutta" ; first = [] ; n = Sg} ;

    anybody_NP = nounPhrase One kukaan ;
    anyone_NP = nounPhrase One kukaan ;
    anything_NP = nounPhrase One (mikaan ! Sg) ;
    everyone_NP = everybody_NP ;
    someone_NP = somebody_NP ;
    none_NP = nothing_NP ;

    another_Det = inherent One (regular "toinen" ! Sg) ;
    both_Det = inherent Many (regular "molempi" ! Pl) ;
    each_Det = every_Det ;
    several_Det = inherent Many (regular "usea" ! Pl) ;
    moreSg_Det = inherent Counted (\\_ => "enemmän") ;
    morePl_Det = inherent Many (regular "useampi" ! Pl) ;
    most_Det = inherent Many (regular "useimpi" ! Pl) ;
    less_Det = inherent Counted (\\_ => "vähemmän") ;
    fewer_Det = inherent Many (regular "harvempi" ! Pl) ;

    million_Card = power "miljoona" ;
    billion_Card = power "miljardi" ;
    whom_RP = who_RP ;

    all_Det = inherent Many (table {Nom => "kaikki" ; c => regular "kaikki" ! Pl ! c}) ;
    a_few_Det = inherent One (regular "muutama" ! Sg) ;
    others_NP = nounPhrase Many (regular "muu" ! Pl) ;
    today_NP = nounPhrase One (\\_ => "tänään") ;
    yesterday_NP = nounPhrase One (\\_ => "eilen") ;
    tomorrow_NP = nounPhrase One (\\_ => "huomenna") ;
    what_NP = nounPhrase One (se ! Sg) ;
    based_Prep = mkPrep illative "perustuen" ;
    compared_Prep = mkPrep illative "verrattuna" ;
    depending_Prep = mkPrep elative "riippuen" ;
    given_Prep = mkPrep "vuoksi" ;

  oper
    -- A number comes before it: viisi miljoonaa, viidellä miljoonalla.
    power : Str -> Card = \w ->
      lin Card {s = table {Nom => regular w ! Sg ! Par ; c => regular w ! Sg ! c} ; isOne = False} ;

    ollaV : V = mkV "olla" ;

    singular : Str -> Str -> Case => Str = \nom, stem ->
      irregular nom (stem + "n") (stem + "a") (stem + "un") (stem + "na") stem stem ;

    -- Only these pronouns have an accusative of their own: minut.
    personal : Str -> (Case => Str) -> Agr -> Pron = \lemma, forms, a -> lin Pron {
      s = table {In c => forms ! c ; Predicative => forms ! Nom ; _ => init (forms ! Gen) + "t"} ;
      self = reflexive a ;
      lemma = lemma ; poss = forms ! Gen ; a = a ; owner = owner a
      } ;

    inherent : Quantity -> (Case => Str) -> Determiner = \q, forms ->
      {s = forms ; q = q ; owner = Unowned ; isNeg = False} ;
}
