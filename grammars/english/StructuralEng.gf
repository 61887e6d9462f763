concrete StructuralEng of Structural = CatEng ** open Prelude, ResEng, ParadigmsEng, IrregEng in {
  lin
    i_Pron = pronoun "I" "me" "my" "mine" Sg1 ;
    youSg_Pron = pronoun "you" "you" "your" "yours" Sg2 ;
    he_Pron = pronoun "he" "him" "his" "his" (Sg3 Masc) ;
    she_Pron = pronoun "she" "her" "her" "hers" (Sg3 Fem) ;
    it_Pron = pronoun "it" "it" "its" "its" (Sg3 Neutr) ;
    we_Pron = pronoun "we" "us" "our" "ours" Pl1 ;
    youPl_Pron = pronoun "you" "you" "your" "yours" Pl2 ;
    they_Pron = pronoun "they" "them" "their" "theirs" Pl3 ;
    everybody_NP = mkNP "everybody" neutral ;
    everything_NP = mkNP "everything" neutral ;
    somebody_NP = mkNP "somebody" neutral ;
    something_NP = mkNP "something" neutral ;
    nobody_NP = mkNP "nobody" neutral ;
    nothing_NP = mkNP "nothing" neutral ;

    this_Quant = quantifier "this" "these" ;
    that_Quant = quantifier "that" "those" ;
    no_Quant = quantifier "no" "no" ;
    any_Quant = quantifier "any" "any" ;
    every_Det = {s, sp = "every" ; n = Sg} ;
    someSg_Det = {s, sp = "some" ; n = Sg} ;
    somePl_Det = {s, sp = "some" ; n = Pl} ;
    many_Det = {s, sp = "many" ; n = Pl} ;
    few_Det = {s, sp = "few" ; n = Pl} ;
    much_Det = {s, sp = "much" ; n = Sg} ;
    all_Predet = ss "all" ;
    only_Predet = ss "only" ;
    not_Predet = ss "not" ;

    whoSg_IP = {s = "who" ; n = Sg} ;
    whatSg_IP = {s = "what" ; n = Sg} ;
    which_IQuant = {s = \\_ => "which"} ;
    what_IQuant = {s = \\_ => "what"} ;
    how8many_IDet = {s = "how" ++ "many" ; n = Pl} ;
    how_IAdv = ss "how" ;
    when_IAdv = ss "when" ;
    where_IAdv = ss "where" ;
    why_IAdv = ss "why" ;
    which_RP = ss "which" ;
    who_RP = ss "who" ;

    about_Prep = mkPrep "about" ;
    above_Prep = mkPrep "above" ;
    after_Prep = mkPrep "after" ;
    against_Prep = mkPrep "against" ;
    as_Prep = mkPrep "as" ;
    at_Prep = mkPrep "at" ;
    before_Prep = mkPrep "before" ;
    behind_Prep = mkPrep "behind" ;
    between_Prep = mkPrep "between" ;
    by8agent_Prep = mkPrep "by" ;
    by8means_Prep = mkPrep "by" ;
    during_Prep = mkPrep "during" ;
    except_Prep = mkPrep "except" ;
    for_Prep = mkPrep "for" ;
    from_Prep = mkPrep "from" ;
    in_Prep = mkPrep "in" ;
    into_Prep = mkPrep "into" ;
    on_Prep = mkPrep "on" ;
    possess_Prep = mkPrep "of" ;
    through_Prep = mkPrep "through" ;
    to_Prep = mkPrep "to" ;
    under_Prep = mkPrep "under" ;
    with_Prep = mkPrep "with" ;
    without_Prep = mkPrep "without" ;
    off_Prep = mkPrep "off" ;
    onto_Prep = mkPrep "onto" ;
    into8state_Prep = mkPrep "into" ;
    in8front_Prep = mkPrep ("in" ++ "front" ++ "of") ;
    according_to_Prep = mkPrep ("according" ++ "to") ;

    and_Conj = {s = "and" ; first = [] ; n = Pl} ;
    or_Conj = {s = "or" ; first = [] ; n = Sg} ;
    but_Conj = {s = "but" ; first = [] ; n = Sg} ;
    both7and_DConj = {s = "and" ; first = "both" ; n = Pl} ;
    either7or_DConj = {s = "or" ; first = "either" ; n = Sg} ;
    but_PConj = ss "but" ;
    therefore_PConj = ss "therefore" ;
    although_Subj = ss "although" ;
    because_Subj = ss "because" ;
    if_Subj = ss "if" ;
    that_Subj = ss "that" ;
    when_Subj = ss "when" ;
    while_Subj = ss "while" ;

    can_VV = modal "can" "ca" "could" (copular "able") ;
    may_VV = modal "may" "may" "might" (copular "free") ;
    must_VV = modal "must" "must" "must" obliged ;
    shall_VV = modal "shall" "sha" "should" obliged ;
    should_VV = modal "should" "should" "should" obliged ;
    want_VV = mkVV (mkV "want") ;
    be_V = {s = beForms ; p = [] ; am = "am" ; were = "were" ; isBe = True} ;
    have_V2 = mkV2 haveV ;

    here_Adv = ss "here" ;
    there_Adv = ss "there" ;
    everywhere_Adv = ss "everywhere" ;
    somewhere_Adv = ss "somewhere" ;
    then_Adv = ss "then" ;
    always_AdV = ss "always" ;
    never_AdV = ss "never" ;
    also_AdV = ss "also" ;
    often_AdV = ss "often" ;
    very_AdA = ss "very" ;
    too_AdA = ss "too" ;
    so_AdA = ss "so" ;
    almost_AdA = ss "almost" ;
    almost_AdN = ss "almost" ;
    at_least_AdN = ss ("at" ++ "least") ;
    as_CAdv = {s = "as" ; than = "as"} ;
    less_CAdv = {s = "less" ; than = "than"} ;
    more_CAdv = {s = "more" ; than = "than"} ;

    yes_Utt = ss "yes" ;
    no_Utt = ss "no" ;
    please_Voc = ss "please" ;

    across_Prep = mkPrep "across" ;
    along_Prep = mkPrep "along" ;
    alongside_Prep = mkPrep "alongside" ;
    amid_Prep = mkPrep "amid" ;
    among_Prep = mkPrep "among" ;
    around_Prep = mkPrep "around" ;
    because_of_Prep = mkPrep ("because" ++ "of") ;
    below_Prep = mkPrep "below" ;
    beneath_Prep = mkPrep "beneath" ;
    beside_Prep = mkPrep "beside" ;
    besides_Prep = mkPrep "besides" ;
    beyond_Prep = mkPrep "beyond" ;
    concerning_Prep = mkPrep "concerning" ;
    despite_Prep = mkPrep "despite" ;
    down_Prep = mkPrep "down" ;
    due_to_Prep = mkPrep ("due" ++ "to") ;
    following_Prep = mkPrep "following" ;
    including_Prep = mkPrep "including" ;
    inside_Prep = mkPrep "inside" ;
    instead_of_Prep = mkPrep ("instead" ++ "of") ;
    like_Prep = mkPrep "like" ;
    near_Prep = mkPrep "near" ;
    out_of_Prep = mkPrep ("out" ++ "of") ;
    outside_Prep = mkPrep "outside" ;
    over_Prep = mkPrep "over" ;
    past_Prep = mkPrep "past" ;
    per_Prep = mkPrep "per" ;
    prior_to_Prep = mkPrep ("prior" ++ "to") ;
    regarding_Prep = mkPrep "regarding" ;
    since_Prep = mkPrep "since" ;
    such_as_Prep = mkPrep ("such" ++ "as") ;
    than_Prep = mkPrep "than" ;
    throughout_Prep = mkPrep "throughout" ;
    toward_Prep = mkPrep "toward" ;
    towards_Prep = mkPrep "towards" ;
    unlike_Prep = mkPrep "unlike" ;
    until_Prep = mkPrep "until" ;
    up_Prep = mkPrep "up" ;
    upon_Prep = mkPrep "upon" ;
    versus_Prep = mkPrep "versus" ;
    via_Prep = mkPrep "via" ;
    within_Prep = mkPrep "within" ;

    after_Subj = ss "after" ;
    as_Subj = ss "as" ;
    as_if_Subj = ss ("as" ++ "if") ;
    before_Subj = ss "before" ;
    like_Subj = ss "like" ;
    once_Subj = ss "once" ;
    since_Subj = ss "since" ;
    so_Subj = ss "so" ;
    so_that_Subj = ss ("so" ++ "that") ;
    than_Subj = ss "than" ;
    though_Subj = ss "though" ;
    unless_Subj = ss "unless" ;
    until_Subj = ss "until" ;
    whereas_Subj = ss "whereas" ;
    whether_Subj = ss "whether" ;

    about_AdN = ss "about" ;
    approximately_AdN = ss "approximately" ;
    around_AdN = ss "around" ;
    just_AdN = ss "just" ;
    less_than_AdN = ss ("less" ++ "than") ;
    more_than_AdN = ss ("more" ++ "than") ;
    nearly_AdN = ss "nearly" ;
    only_AdN = ss "only" ;
    over_AdN = ss "over" ;
    up_to_AdN = ss ("up" ++ "to") ;

    away_Part = ss "away" ;
    back_Part = ss "back" ;
    down_Part = ss "down" ;
    in_Part = ss "in" ;
    off_Part = ss "off" ;
    on_Part = ss "on" ;
    out_Part = ss "out" ;
    over_Part = ss "over" ;
    up_Part = ss "up" ;

    no_Interj = ss "no" ;
    please_Interj = ss "please" ;
    yes_Interj = ss "yes" ;

    as_well_as_Conj = {s = "as" ++ "well" ++ "as" ; first = [] ; n = Pl} ;
    nor_Conj = {s = "nor" ; first = [] ; n = Sg} ;
    rather_than_Conj = {s = "rather" ++ "than" ; first = [] ; n = Sg} ;
    yet_Conj = {s = "yet" ; first = [] ; n = Sg} ;

    anybody_NP = mkNP "anybody" neutral ;
    anyone_NP = mkNP "anyone" neutral ;
    anything_NP = mkNP "anything" neutral ;
    everyone_NP = mkNP "everyone" neutral ;
    someone_NP = mkNP "someone" neutral ;
    none_NP = mkNP "none" neutral ;

    another_Det = {s, sp = "another" ; n = Sg} ;
    both_Det = {s, sp = "both" ; n = Pl} ;
    each_Det = {s, sp = "each" ; n = Sg} ;
    several_Det = {s, sp = "several" ; n = Pl} ;
    moreSg_Det = {s, sp = "more" ; n = Sg} ;
    morePl_Det = {s, sp = "more" ; n = Pl} ;
    most_Det = {s, sp = "most" ; n = Pl} ;
    less_Det = {s, sp = "less" ; n = Sg} ;
    fewer_Det = {s, sp = "fewer" ; n = Pl} ;

    million_Card = {s = "million" ; n = Pl} ;
    billion_Card = {s = "billion" ; n = Pl} ;
    whom_RP = ss "whom" ;

    all_Det = {s, sp = "all" ; n = Pl} ;
    a_few_Det = {s, sp = "a" ++ "few" ; n = Pl} ;
    others_NP = mkNP "others" Pl3 ;
    today_NP = mkNP "today" neutral ;
    yesterday_NP = mkNP "yesterday" neutral ;
    tomorrow_NP = mkNP "tomorrow" neutral ;
    what_NP = mkNP "what" neutral ;
    based_Prep = mkPrep "based" ;
    compared_Prep = mkPrep "compared" ;
    depending_Prep = mkPrep "depending" ;
    given_Prep = mkPrep "given" ;

  oper
    pronoun : (we, us, our, ours : Str) -> Agr -> Pron = \we, us, our, ours, a -> lin Pron
      {s = table {Nom => we ; Acc => us} ; poss = our ; own = ours ; self = reflexive ! a ; a = a} ;

    quantifier : Str -> Str -> Quant = \sg, pl ->
      lin Quant {s, sp = \\_ => table {Sg => sg ; Pl => pl}} ;

    -- A modal has finite forms only, and borrows the others: will be able to.
    modal : (can, ca, could : Str) -> (VForm => Str) -> VV = \can, ca, could, borrowed -> lin VV {
      s = table {Pres | PresSg3 => can ; Past => could ; f => borrowed ! f} ;
      fin = \\p, t, _ => case t of {Now => unreduced p can ca ; Then => unreduced p could could} ;
      isAux = True ;
      withTo = False
      } ;
    copular : Str -> VForm => Str = \able ->
      \\f => case f of {PastPart => "been" ; PresPart => "being" ; _ => "be"} ++ able ++ "to" ;
    obliged : VForm => Str = \\f => haveV.s ! f ++ "to" ;
}
