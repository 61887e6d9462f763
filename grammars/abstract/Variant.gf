-- Function words that Swedish has two of. The other languages use the one word for both.

abstract Variant = Degree ** {
  fun
    itCommon_Pron       : Pron ;   -- den, beside det
    theyColloquial_Pron : Pron ;   -- dom, beside de and dem
    thisHere_Quant      : Quant ;  -- den här, beside denna
    thatThere_Quant     : Quant ;  -- den där, beside den
    shallFormal_VV      : VV ;     -- skall, beside ska
    muchFull_GAdv       : GAdv ;   -- mera, beside mer

    chez_Prep : Prep ;              -- hos
    toBenefit_Prep : Prep ;         -- åt
    round_Prep : Prep ;             -- kring
    roundAbout_Prep : Prep ;        -- omkring
    facing_Prep : Prep ;            -- inför
    awayFrom_Prep : Prep ;          -- ifrån
    upAgainst_Prep : Prep ;         -- emot
    visAVis_Prep : Prep ;           -- gentemot
    nextTo_Prep : Prep ;            -- intill
    overAndAbove_Prep : Prep ;      -- utöver
    asRegards_Prep : Prep ;         -- beträffande
    whenPast_Subj : Subj ;          -- då
    justAs_Subj : Subj ;            -- liksom
    everSince_Subj : Subj ;         -- sedan
    albeit_Subj : Subj ;            -- fast
    notUntil_Subj : Subj ;          -- förrän
    butRather_Conj : Conj ;         -- utan
    butStill_Conj : Conj ;          -- fast
    andRespectively_Conj : Conj ;   -- respektive
    whereRel_IAdv : IAdv ;          -- där
    whitherRel_IAdv : IAdv ;        -- dit
    whither_IAdv : IAdv ;           -- vart
}
