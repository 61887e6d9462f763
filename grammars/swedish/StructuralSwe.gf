concrete StructuralSwe of Structural = CatSwe ** open Prelude, ResSwe, ParadigmsSwe in {
  lin
    i_Pron = pronoun "jag" "mig" (agreeing "min" "mitt" "mina") Sg1 ;
    youSg_Pron = pronoun "du" "dig" (agreeing "din" "ditt" "dina") Sg2 ;
    he_Pron = pronoun "han" "honom" (\\_ => "hans") common ;
    she_Pron = pronoun "hon" "henne" (\\_ => "hennes") common ;
    it_Pron = pronoun "det" "det" (\\_ => "dess") neuter ;
    we_Pron = pronoun "vi" "oss" (agreeing "vår" "vårt" "våra") Pl1 ;
    youPl_Pron = pronoun "ni" "er" (agreeing "er" "ert" "era") Pl2 ;
    they_Pron = pronoun "de" "dem" (\\_ => "deras") (Third GPl) ;
    everybody_NP = indefinite "alla" (Third GPl) ;
    everything_NP = indefinite "allt" neuter ;
    somebody_NP = indefinite "någon" common ;
    something_NP = indefinite "något" neuter ;
    nobody_NP = indefinite "ingen" common ;
    nothing_NP = indefinite "ingenting" neuter ;

    this_Quant = quantifier "denna" "detta" "dessa" Possessed ;
    that_Quant = quantifier "den" "det" "de" Definite ;
    no_Quant = quantifier "ingen" "inget" "inga" Indefinite ;
    any_Quant = quantifier "någon" "något" "några" Indefinite ;
    every_Det = determiner "varje" "varje" Sg ;
    someSg_Det = determiner "någon" "något" Sg ;
    somePl_Det = determiner "några" "några" Pl ;
    many_Det = determiner "många" "många" Pl ;
    few_Det = determiner "få" "få" Pl ;
    much_Det = determiner "mycket" "mycket" Sg ;
    all_Predet = {s = agreeing "all" "allt" "alla"} ;
    only_Predet = {s = \\_ => "bara"} ;
    not_Predet = {s = \\_ => "inte"} ;

    whoSg_IP = {s = "vem" ; gn = GSg Utr} ;
    whatSg_IP = {s = "vad" ; gn = GSg Neutr} ;
    which_IQuant, what_IQuant = {s = agreeing "vilken" "vilket" "vilka"} ;
    how8many_IDet = {s = \\_ => "hur" ++ "många" ; n = Pl} ;
    how_IAdv = ss "hur" ;
    when_IAdv = ss "när" ;
    where_IAdv = ss "var" ;
    why_IAdv = ss "varför" ;
    which_RP = {s = agreeing "vilken" "vilket" "vilka" ; strands = False} ;
    who_RP = {s = \\_ => "som" ; strands = True} ;

    about_Prep = mkPrep "om" ;
    above_Prep = mkPrep "ovanför" ;
    after_Prep = mkPrep "efter" ;
    against_Prep = mkPrep "mot" ;
    as_Prep = mkPrep "som" ;
    at_Prep = mkPrep "vid" ;
    before_Prep = mkPrep "före" ;
    behind_Prep = mkPrep "bakom" ;
    between_Prep = mkPrep "mellan" ;
    by8agent_Prep = mkPrep "av" ;
    by8means_Prep = mkPrep "med" ;
    during_Prep = mkPrep "under" ;
    except_Prep = mkPrep "utom" ;
    for_Prep = mkPrep "för" ;
    from_Prep = mkPrep "från" ;
    in_Prep = mkPrep "i" ;
    in8front_Prep = mkPrep "framför" ;
    into_Prep = mkPrep "i" ;
    on_Prep = mkPrep "på" ;
    possess_Prep = mkPrep "av" ;
    through_Prep = mkPrep "genom" ;
    to_Prep = mkPrep "till" ;
    under_Prep = mkPrep "under" ;
    with_Prep = mkPrep "med" ;
    without_Prep = mkPrep "utan" ;
    according_to_Prep = mkPrep "enligt" ;
    off_Prep = mkPrep "från" ;
    onto_Prep = mkPrep "på" ;
    into8state_Prep = mkPrep "till" ;

    and_Conj = {s = "och" ; first = [] ; n = Pl} ;
    or_Conj = {s = "eller" ; first = [] ; n = Sg} ;
    but_Conj = {s = "men" ; first = [] ; n = Sg} ;
    both7and_DConj = {s = "och" ; first = "både" ; n = Pl} ;
    either7or_DConj = {s = "eller" ; first = "antingen" ; n = Sg} ;
    but_PConj = ss "men" ;
    therefore_PConj = ss "så" ;
    although_Subj = ss "fastän" ;
    because_Subj = ss "eftersom" ;
    if_Subj = ss "om" ;
    that_Subj = ss "att" ;
    when_Subj = ss "när" ;
    while_Subj = ss "medan" ;

    can_VV = auxVV (mkV "kunna") ;
    may_VV = auxVV (mkV "få") ;
    must_VV = auxVV (mkV "måste") ;
    shall_VV = auxVV (mkV "skola") ;
    should_VV = auxVV (mkV "böra") ;
    want_VV = auxVV (mkV "vilja") ;
    be_V = mkV "finnas" ;
    have_V2 = mkV2 (mkV "ha") ;

    here_Adv = ss "här" ;
    there_Adv = ss "där" ;
    everywhere_Adv = ss "överallt" ;
    somewhere_Adv = ss "någonstans" ;
    then_Adv = ss "då" ;
    always_AdV = ss "alltid" ;
    never_AdV = ss "aldrig" ;
    also_AdV = ss "också" ;
    often_AdV = ss "ofta" ;
    very_AdA = ss "mycket" ;
    too_AdA = ss "för" ;
    so_AdA = ss "så" ;
    almost_AdA, almost_AdN = ss "nästan" ;
    at_least_AdN = ss "minst" ;
    as_CAdv = {s = "lika" ; than = "som"} ;
    less_CAdv = {s = "mindre" ; than = "än"} ;
    more_CAdv = {s = "mer" ; than = "än"} ;

    yes_Utt = ss "ja" ;
    no_Utt = ss "nej" ;
    please_Voc = ss "tack" ;

    across_Prep = mkPrep "över" ;
    along_Prep = mkPrep "längs" ;
    alongside_Prep = mkPrep "jämte" ;
    amid_Prep = mkPrep ("mitt" ++ "i") ;
    among_Prep = mkPrep "bland" ;
    around_Prep = mkPrep "runt" ;
    because_of_Prep = mkPrep ("på" ++ "grund" ++ "av") ;
    below_Prep = mkPrep "nedanför" ;
    beneath_Prep = mkPrep "under" ;
    beside_Prep = mkPrep "bredvid" ;
    besides_Prep = mkPrep "förutom" ;
    beyond_Prep = mkPrep "bortom" ;
    concerning_Prep = mkPrep "rörande" ;
    despite_Prep = mkPrep "trots" ;
    down_Prep = mkPrep "nedför" ;
    due_to_Prep = mkPrep ("på" ++ "grund" ++ "av") ;
    following_Prep = mkPrep "efter" ;
    including_Prep = mkPrep "inklusive" ;
    inside_Prep = mkPrep "inuti" ;
    instead_of_Prep = mkPrep ("i" ++ "stället" ++ "för") ;
    like_Prep = mkPrep "som" ;
    near_Prep = mkPrep "nära" ;
    out_of_Prep = mkPrep "ur" ;
    outside_Prep = mkPrep "utanför" ;
    over_Prep = mkPrep "över" ;
    past_Prep = mkPrep "förbi" ;
    per_Prep = mkPrep "per" ;
    prior_to_Prep = mkPrep "före" ;
    regarding_Prep = mkPrep "angående" ;
    since_Prep = mkPrep "sedan" ;
    such_as_Prep = mkPrep "såsom" ;
    than_Prep = mkPrep "än" ;
    throughout_Prep = mkPrep "genom" ;
    toward_Prep = mkPrep "mot" ;
    towards_Prep = mkPrep "mot" ;
    unlike_Prep = mkPrep ("till" ++ "skillnad" ++ "från") ;
    until_Prep = mkPrep "till" ;
    up_Prep = mkPrep "uppför" ;
    upon_Prep = mkPrep "på" ;
    versus_Prep = mkPrep "kontra" ;
    via_Prep = mkPrep "via" ;
    within_Prep = mkPrep "inom" ;

    after_Subj = ss ("efter" ++ "att") ;
    as_Subj = ss "som" ;
    as_if_Subj = ss ("som" ++ "om") ;
    before_Subj = ss "innan" ;
    like_Subj = ss "som" ;
    once_Subj = ss "när" ;
    since_Subj = ss "eftersom" ;
    so_Subj = ss "så" ;
    so_that_Subj = ss ("så" ++ "att") ;
    than_Subj = ss "än" ;
    though_Subj = ss ("även" ++ "om") ;
    unless_Subj = ss ("såvida" ++ "inte") ;
    until_Subj = ss "tills" ;
    whereas_Subj = ss "medan" ;
    whether_Subj = ss "huruvida" ;

    about_AdN = ss "omkring" ;
    approximately_AdN = ss "ungefär" ;
    around_AdN = ss "runt" ;
    just_AdN = ss "bara" ;
    less_than_AdN = ss ("mindre" ++ "än") ;
    more_than_AdN = ss ("mer" ++ "än") ;
    nearly_AdN = ss "nästan" ;
    only_AdN = ss "endast" ;
    over_AdN = ss "över" ;
    up_to_AdN = ss ("upp" ++ "till") ;

    away_Part = ss "bort" ;
    back_Part = ss "tillbaka" ;
    down_Part = ss "ner" ;
    in_Part = ss "in" ;
    off_Part = ss "av" ;
    on_Part = ss "på" ;
    out_Part = ss "ut" ;
    over_Part = ss "över" ;
    up_Part = ss "upp" ;

    no_Interj = ss "nej" ;
    please_Interj = ss "snälla" ;
    yes_Interj = ss "ja" ;

    as_well_as_Conj = {s = "samt" ; first = [] ; n = Pl} ;
    nor_Conj = {s = "eller" ; first = [] ; n = Sg} ;
    rather_than_Conj = {s = "snarare" ++ "än" ; first = [] ; n = Sg} ;
    yet_Conj = {s = "men" ; first = [] ; n = Sg} ;

    anybody_NP = indefinite "någon" common ;
    anyone_NP = indefinite "någon" common ;
    anything_NP = indefinite "något" neuter ;
    everyone_NP = everybody_NP ;
    someone_NP = somebody_NP ;
    none_NP = nobody_NP ;

    another_Det = determiner ("en" ++ "annan") ("ett" ++ "annat") Sg ;
    both_Det = determiner "båda" "båda" Pl ;
    each_Det = every_Det ;
    several_Det = determiner "flera" "flera" Pl ;
    moreSg_Det = determiner "mer" "mer" Sg ;
    morePl_Det = determiner "fler" "fler" Pl ;
    most_Det = determiner ("de" ++ "flesta") ("de" ++ "flesta") Pl ;
    less_Det = determiner "mindre" "mindre" Sg ;
    fewer_Det = determiner "färre" "färre" Pl ;

    million_Card = {s = \\_ => "miljoner" ; n = Pl} ;
    billion_Card = {s = \\_ => "miljarder" ; n = Pl} ;
    whom_RP = who_RP ;

    all_Det = determiner "alla" "alla" Pl ;
    a_few_Det = somePl_Det ;
    others_NP = indefinite "andra" (Third GPl) ;
    today_NP = indefinite "idag" neuter ;
    yesterday_NP = indefinite "igår" neuter ;
    tomorrow_NP = indefinite "imorgon" neuter ;
    what_NP = indefinite "det" neuter ;
    based_Prep = mkPrep "baserat" ;
    compared_Prep = mkPrep "jämfört" ;
    depending_Prep = mkPrep "beroende" ;
    given_Prep = mkPrep "givet" ;

  oper
    indefinite : Str -> Agr -> NounPhrase = \s -> pronoun s s (\\_ => s + "s") ;

    quantifier : (utr, neutr, pl : Str) -> Declension -> Quant = \utr, neutr, pl, d ->
      lin Quant {s = \\_ => agreeing utr neutr pl ; d = d} ;
    determiner : (utr, neutr : Str) -> Number -> Det = \utr, neutr, n -> lin Det
      {s = \\_ => table {Utr => utr ; Neutr => neutr} ; alone = neutr ; n = n ; d = Indefinite} ;
}
