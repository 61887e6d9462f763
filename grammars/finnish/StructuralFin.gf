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
    all_Predet = {s = \\n, c => case c of {Nom => "kaikki" ; _ => regular "kaikki" ! n ! c}} ;
    only_Predet = {s = \\_, _ => "vain"} ;
    not_Predet = {s = \\_, _ => "ei"} ;

    whoSg_IP = {s = table {In c => kuka ! c ; _ => "kenet"} ; n = Sg} ;
    whatSg_IP = {s = \\f => mika ! Sg ! caseOf Some f ; n = Sg} ;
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

    in_Prep = inessive ;
    from_Prep, about_Prep = elative ;
    into_Prep, to_Prep = illative ;
    on_Prep, at_Prep, by8means_Prep = adessive ;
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

  oper
    ollaV : V = mkV "olla" ;

    singular : Str -> Str -> Case => Str = \nom, stem ->
      irregular nom (stem + "n") (stem + "a") (stem + "un") (stem + "na") stem stem ;

    -- Only these pronouns have an accusative of their own: minut.
    personal : Str -> (Case => Str) -> Agr -> Pron = \lemma, forms, a -> lin Pron {
      s = table {In c => forms ! c ; _ => init (forms ! Gen) + "t"} ;
      self = reflexive a ;
      lemma = lemma ; poss = forms ! Gen ; a = a ; owner = owner a
      } ;

    quantifier : Declension -> Quant = \forms ->
      lin Quant {s = forms ; owner = Unowned ; isDef = True ; isNeg = False} ;
    inherent : Quantity -> (Case => Str) -> Determiner = \q, forms ->
      {s = forms ; q = q ; owner = Unowned ; isNeg = False} ;
}
