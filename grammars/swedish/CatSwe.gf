concrete CatSwe of Cat = open Prelude, ResSwe in {
  lincat
    Text, Phr, Utt, PConj, Voc, Interj, Punct, SC, Symb, Adv, AdV, AdA, AdN, IAdv, Subj, Part,
    Piece = {s : Str} ;

    S = {s : Order => Str} ;
    QS = {s : QForm => Str} ;
    RS, Comp = {s : Agr => Str} ;
    VPS = {s : Agr => Tensed} ;
    SSlash = {s : Order => Str} ;
    Imp = {s, front : Str ; refl, rest : Number => Str} ;
    Cl = Clause ;
    QCl = {wh : QForm => Str ; cl : Clause} ;
    RCl = {s : Agr => Clause} ;
    ClSlash = {cl : Clause ; c2, post : Str} ;
    Temp = Temporal ;
    Tense = {s : Str ; t : Time} ;
    Ant = {s : Str ; a : Anteriority} ;
    Pol = Polar ;

    VP = VerbPhrase ;
    VPSlash = SlashPhrase ;

    NP, Pron = NounPhrase ;
    CN = CommonNoun ;
    N = Noun ;
    N2 = Noun ** {c2 : Str} ;
    PN = {s : Case => Str ; g : Gender} ;
    -- True before an adjective; `alone` has no noun: detta, en (av dem)
    Det = {s : Bool => Gender => Str ; alone : Str ; n : Number ; d : Declension} ;
    Quant = {s : Sequel => GenNum => Str ; d : Declension} ;
    Num = {s : Gender => Str ; n : Number ; isCard : Bool} ;
    Card, IDet = {s : Gender => Str ; n : Number} ;
    Numeral, Digits = {s : CardOrd => Str ; n : Number} ;
    Ord = {s : Species => Str} ;
    Predet, IQuant, IComp = {s : GenNum => Str} ;
    IP = {s : Str ; gn : GenNum} ;
    RP = {s : GenNum => Str ; strands : Bool} ;  -- som hon bor i, i vilken hon bor

    AP = {s : AForm => Str ; isPre : Bool} ;
    A = {s : Grade => Str ; adv : Str ; inflects : Bool} ;
    A2 = {s : AForm => Str ; c2 : Str} ;
    CAdv = {s, than : Str} ;
    Conj = {s, first : Str ; n : Number} ;  -- `first` is "både" in "både ... och"
    Prep = {s, post : Str} ;

    V, VS, VQ, VA = Verb ;
    V2, V2S, V2Q, V2A = Verb ** {c2 : Str ; gap : Gap} ;
    V3 = Verb ** {c3 : Str ; double : Bool} ;  -- ge oss den, sälja den till oss
    VV, V2V = Verb ** {link : Linking} ;

  -- A clause by itself is shown in the present tense.
  linref
    Cl = \cl -> shown cl ! Main ;
    QCl = \q -> q.wh ! Asked ++ shown q.cl ! Inverted ;
    RCl = \r -> shown (r.s ! common) ! Subordinate ;
  oper shown : Clause -> Order => Str = sentence {s = [] ; t = Present ; a = Simul} {s = [] ; p = Pos} ;
}
