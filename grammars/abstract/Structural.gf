-- Closed-class words.

abstract Structural = Cat ** {
  fun
    i_Pron, youSg_Pron, he_Pron, she_Pron, it_Pron, we_Pron, youPl_Pron, they_Pron : Pron ;
    everybody_NP, everything_NP, somebody_NP, something_NP, nobody_NP, nothing_NP : NP ;

    this_Quant, that_Quant, no_Quant, any_Quant : Quant ;
    every_Det, someSg_Det, somePl_Det, many_Det, few_Det, much_Det : Det ;
    all_Predet, only_Predet, not_Predet : Predet ;

    whoSg_IP, whatSg_IP : IP ;
    which_IQuant, what_IQuant : IQuant ;
    how8many_IDet : IDet ;
    how_IAdv, when_IAdv, where_IAdv, why_IAdv : IAdv ;
    which_RP, who_RP : RP ;

    about_Prep, above_Prep, after_Prep, against_Prep, as_Prep, at_Prep, before_Prep, behind_Prep,
    between_Prep, by8agent_Prep, by8means_Prep, during_Prep, except_Prep, for_Prep, from_Prep,
    in_Prep, in8front_Prep, into_Prep, on_Prep, possess_Prep, through_Prep, to_Prep, under_Prep,
    with_Prep, without_Prep, according_to_Prep : Prep ;
    off_Prep, onto_Prep : Prep ;  -- from and to a surface: Finnish -lta and -lle
    into8state_Prep : Prep ;      -- (turn) into (ice): Finnish -ksi

    and_Conj, or_Conj, but_Conj, both7and_DConj, either7or_DConj : Conj ;
    but_PConj, therefore_PConj : PConj ;
    although_Subj, because_Subj, if_Subj, that_Subj, when_Subj, while_Subj : Subj ;

    can_VV, may_VV, must_VV, shall_VV, should_VV, want_VV : VV ;
    be_V : V ;                    -- exist; the copula is no verb of the lexicon
    have_V2 : V2 ;

    here_Adv, there_Adv, everywhere_Adv, somewhere_Adv, then_Adv : Adv ;
    always_AdV, never_AdV, also_AdV, often_AdV : AdV ;
    very_AdA, too_AdA, so_AdA, almost_AdA : AdA ;
    almost_AdN, at_least_AdN : AdN ;
    as_CAdv, less_CAdv, more_CAdv : CAdv ;

    yes_Utt, no_Utt : Utt ;
    please_Voc : Voc ;

    -- Words that the RGL lacks
    across_Prep, along_Prep, alongside_Prep, amid_Prep, among_Prep, around_Prep, because_of_Prep,
    below_Prep, beneath_Prep, beside_Prep, besides_Prep, beyond_Prep, concerning_Prep, despite_Prep,
    down_Prep, due_to_Prep, following_Prep, including_Prep, inside_Prep, instead_of_Prep, like_Prep,
    near_Prep, out_of_Prep, outside_Prep, over_Prep, past_Prep, per_Prep, prior_to_Prep,
    regarding_Prep, since_Prep, such_as_Prep, than_Prep, throughout_Prep, toward_Prep, towards_Prep,
    unlike_Prep, until_Prep, up_Prep, upon_Prep, versus_Prep, via_Prep, within_Prep : Prep ;
    after_Subj, as_Subj, as_if_Subj, before_Subj, like_Subj, once_Subj, since_Subj, so_Subj,
    so_that_Subj, than_Subj, though_Subj, unless_Subj, until_Subj, whereas_Subj, whether_Subj : Subj
    ;
    about_AdN, approximately_AdN, around_AdN, just_AdN, less_than_AdN, more_than_AdN, nearly_AdN,
    only_AdN, over_AdN, up_to_AdN : AdN ;
    away_Part, back_Part, down_Part, in_Part, off_Part, on_Part, out_Part, over_Part, up_Part : Part
    ;
    no_Interj, please_Interj, yes_Interj : Interj ;
    as_well_as_Conj, nor_Conj, rather_than_Conj, yet_Conj : Conj ;
    anybody_NP, anyone_NP, anything_NP, everyone_NP, someone_NP, none_NP : NP ;
    another_Det, both_Det, each_Det, several_Det, moreSg_Det, morePl_Det, most_Det, less_Det,
    fewer_Det : Det ;
    all_Det, a_few_Det : Det ;
    whom_RP : RP ;
    million_Card, billion_Card : Card ;
    others_NP, today_NP, yesterday_NP, tomorrow_NP : NP ;
    what_NP : NP ;                -- what (she said)
    based_Prep, compared_Prep, depending_Prep, given_Prep : Prep ;  -- based (on), given (this)
}
