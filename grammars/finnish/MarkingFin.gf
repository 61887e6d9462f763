concrete MarkingFin of Marking = CatFin ** open Prelude, ResFin, EdgesFin, ParadigmsFin in {
  lincat Marking = {c : Case} ;

  lin
    nominative_Marking = {c = Nom} ;
    genitive_Marking = {c = Gen} ;
    partitive_Marking = {c = Par} ;
    inessive_Marking = {c = Ine} ;
    elative_Marking = {c = Ela} ;
    illative_Marking = {c = Ill} ;
    adessive_Marking = {c = Ade} ;
    ablative_Marking = {c = Abl} ;
    allative_Marking = {c = All} ;
    essive_Marking = {c = Ess} ;
    translative_Marking = {c = Tra} ;
    abessive_Marking = {c = Abe} ;
    instructive_Marking = {c = Ins} ;
    comitative_Marking = {c = Com} ;

    MarkedNP m np = np ** {s = \\_ => np.s ! In m.c} ;
    MarkedAP m num ap = {s = \\pos, _, _ => ap.s ! pos ! quantityNumber num.q ! m.c} ;
    MarkedRP m rp = {s = \\head, _ => rp.s ! head ! In m.c} ;
    TelicVPSlash vp = vp ** {c2 = {s = vp.c2.s ; post = vp.c2.post ; c = Direct}} ;

    AgreeNP num np = np ** {a = third (quantityNumber num.q)} ;
    AgreeRS num rs = {s = \\_ => rs.s ! Thing (quantityNumber num.q)} ;
    FactRS rs = {s = \\_ => rs.s ! Fact} ;

    abessive_Prep = casePrep Abe ;
    instructive_Prep = casePrep Ins ;
    comitative_Prep = casePrep Com ;

    PreLabelCN card cn = beforeCN (card.s ! Nom) cn ;
    NumPlCard card = {s = card.s ; q = Many} ;
    StrPluralCard w = {s = \\_ => w.s ; isOne = False} ;
    ChainNP np more = np ** {s = \\f => np.s ! f ++ more.s ! f} ;

    OwnedN p n = {s = \\_ => (useNoun n.s).s ! p.owner} ;
    OwnedAdv p adv = adverb (possessed adv.owned adv.third p.owner) ** {a = adv.a} ;
}
