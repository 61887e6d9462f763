concrete CatEng of Cat = open Prelude, ResEng in {
  lincat
    Text, Phr, Utt, PConj, Voc, Interj, Punct, S, SC, Ord, Predet, Symb, Adv, AdV, AdA, AdN,
    IAdv, IComp, Subj, Part, Piece = {s : Str} ;

    QS = {s : QForm => Str} ;
    RS, VPS, Comp = {s : Agr => Str} ;
    SSlash = {s, c2 : Str} ;
    Imp = {s : Number => Str ; front : Str} ;
    Cl = Clause ;
    QCl = {s : Time => Anteriority => Polarity => QForm => Str} ;
    RCl = {s : Time => Anteriority => Polarity => Agr => Str} ;
    ClSlash = Clause ** {c2 : Str} ;
    Temp = {s : Str ; t : Time ; a : Anteriority} ;
    Tense = {s : Str ; t : Time} ;
    Ant = {s : Str ; a : Anteriority} ;
    Pol = {s : Str ; p : Polarity} ;

    VP = VerbPhrase ;
    VPSlash = SlashPhrase ;

    NP = NounPhrase ;
    N, CN = Noun ;
    N2 = Noun ** {c2 : Str} ;
    PN = {s : Number => Str ; g : Gender} ;
    Pron = {s : Case => Str ; poss, own, self : Str ; a : Agr} ;
    Det = {s, sp : Str ; n : Number} ;  -- `sp` stands without a noun: ours
    IDet, Card, IP = {s : Str ; n : Number} ;
    Quant = {s, sp : Bool => Number => Str} ;  -- True before a numeral: (*a) five cats
    IQuant = {s : Number => Str} ;
    Num = {s : Str ; n : Number ; isCard : Bool} ;
    Numeral, Digits = {s : CardOrd => Str ; n : Number} ;
    RP = {s : Str} ;

    AP = {s : Str ; isPre : Bool} ;
    A = {s : Degree => Str ; adv : Str ; inflects : Bool} ;
    A2 = {s, c2 : Str} ;
    CAdv = {s, than : Str} ;
    Conj = {s, first : Str ; n : Number} ;  -- `first` is "both" in "both ... and"
    Prep = {s, post : Str} ;

    V = Verb ** {am, were : Str ; isBe : Bool} ;  -- only "be" has the two extra forms
    VS, VQ, VA = Verb ;
    V2, V2S, V2Q, V2A = Verb ** {c2 : Str} ;
    V3 = Verb ** {c3 : Str ; double : Bool} ;  -- give us it, sell it to us
    V2V = Verb ** {withTo : Bool} ;
    VV = {s : VForm => Str ; fin : FiniteForms ; isAux, withTo : Bool} ;
}
