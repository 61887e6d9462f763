concrete CatFin of Cat = open Prelude, ResFin, ClauseFin in {
  lincat
    Text, Phr, Utt, PConj, Voc, Interj, Punct, S, QS, Symb, AdA, AdN, IAdv, Subj, Part,
    Piece = {s : Str} ;

    SC = {s, sep : Str} ;  -- `sep` is the comma that a finite clause takes after its head
    RS = {s : Antecedent => Str} ;
    SSlash = {s, inverted : Str ; c2 : Adposition ; p : Polarity} ;
    Imp = {s : Polarity => Number => Str} ;
    Cl = Clause ;
    QCl = {s : Time => Anteriority => Polarity => Str} ;
    RCl = {s : Time => Anteriority => Polarity => Antecedent => Str} ;
    ClSlash = SlashClause ;
    Temp = {s : Str ; t : Time ; a : Anteriority} ;
    Tense = {s : Str ; t : Time} ;
    Ant = {s : Str ; a : Anteriority} ;
    Pol = {s : Str ; p : Polarity} ;

    VP = VerbPhrase ;
    VPS = {s : Agr => Str ; subj : Subject} ;
    VPSlash = SlashPhrase ;
    Comp = {s, result : Number => Str} ;  -- (on) musta, (muuttuu) mustaksi
    IComp = {s : Number => Str} ;

    NP = NounPhrase ;
    CN = CommonNoun ;
    N, N2 = Noun ;
    PN = {s : Declension ; lemma : Str} ;
    Pron = {s, self : NPForm => Str ; lemma, poss : Str ; a : Agr ; owner : Owner} ;
    Det = Determiner ;
    Quant = {s : Declension ; owner : Owner ; isDef, isNeg : Bool} ;
    Num, IDet = {s : Case => Str ; q : Quantity} ;
    Card = {s : Case => Str ; isOne : Bool} ;
    Numeral = {s : Case => Str ; ord : Declension ; isOne : Bool} ;
    Digits = {s, ord : Str ; isOne : Bool} ;
    Ord, Predet, IQuant = {s : Declension} ;
    IP = {s : NPForm => Str ; n : Number} ;
    RP = {s : Antecedent => NPForm => Str} ;

    AP = {s : Position => Declension} ;
    A = {s : Degree => Declension ; lemma, adv : Str} ;
    A2 = {s : Declension ; lemma : Str ; c2 : Adposition} ;
    Adv = Adverb ;
    AdV = {s : Str ; isNeg : Bool} ;
    CAdv = {s : Str} ;
    Conj = {s, first : Str ; n : Number} ;  -- `first` is "sekä" in "sekä ... että"
    Prep = Adposition ;

    V, VS, VQ = Verb ;
    VA = Verb ** {c : Case} ;
    V2 = Verb ** {c2 : Adposition ; subj : ActiveSubject} ;
    V2S, V2Q, V2A = Verb ** {c2 : Adposition} ;
    V3 = Verb ** {c2, c3 : Adposition} ;
    V2V = Verb ** {c2 : Adposition ; inf : Infinitive} ;
    VV = Verb ** {subj : ActiveSubject ; inf : Infinitive} ;
}
