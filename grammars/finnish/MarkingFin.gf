concrete MarkingFin of Marking = CatFin ** open Prelude, ResFin, EdgesFin, ParadigmsFin in {
  lincat Marking = {f : NPForm} ;

  lin
    nominative_Marking = {f = In Nom} ;
    genitive_Marking = {f = In Gen} ;
    partitive_Marking = {f = In Par} ;
    inessive_Marking = {f = In Ine} ;
    elative_Marking = {f = In Ela} ;
    illative_Marking = {f = In Ill} ;
    adessive_Marking = {f = In Ade} ;
    ablative_Marking = {f = In Abl} ;
    allative_Marking = {f = In All} ;
    essive_Marking = {f = In Ess} ;
    translative_Marking = {f = In Tra} ;
    abessive_Marking = {f = In Abe} ;
    instructive_Marking = {f = In Ins} ;
    comitative_Marking = {f = In Com} ;
    accusative_Marking = {f = Total} ;

    MarkedNP m np = np ** {s = \\_ => np.s ! m.f} ;
    MarkedAP m num ap = {s = \\pos, _, _ => ap.s ! pos ! quantityNumber num.q ! caseOf One m.f} ;
    MarkedQuant m quant = quant ** {s = \\n, _ => quant.s ! n ! caseOf One m.f} ;
    MarkedRP m rp = {s = \\head, _ => rp.s ! head ! m.f} ;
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
