instance EdgesFin of Edges = open Prelude, ResFin, CatFin in {
  oper
    beforePhr : Str -> Phr -> Phr = \s, x -> lin Phr {s = s ++ x.s} ;
    afterPhr : Phr -> Str -> Phr = \x, s -> lin Phr {s = x.s ++ s} ;
    beforeUtt : Str -> Utt -> Utt = \s, x -> lin Utt {s = s ++ x.s} ;
    afterUtt : Utt -> Str -> Utt = \x, s -> lin Utt {s = x.s ++ s} ;
    beforeS : Str -> S -> S = \s, x -> lin S {s = s ++ x.s} ;
    afterS : S -> Str -> S = \x, s -> lin S {s = x.s ++ s} ;
    beforeQS : Str -> QS -> QS = \s, x -> lin QS {s = s ++ x.s} ;
    afterQS : QS -> Str -> QS = \x, s -> lin QS {s = x.s ++ s} ;
    beforeAdv : Str -> Adv -> Adv = \s, x -> lin Adv (adverb (s ++ x.s)) ;
    afterAdv : Adv -> Str -> Adv = \x, s -> lin Adv (adverb (x.s ++ s)) ;
    beforeAdA : Str -> AdA -> AdA = \s, x -> lin AdA {s = s ++ x.s} ;
    afterAdA : AdA -> Str -> AdA = \x, s -> lin AdA {s = x.s ++ s} ;
    beforeInterj : Str -> Interj -> Interj = \s, x -> lin Interj {s = s ++ x.s} ;
    afterInterj : Interj -> Str -> Interj = \x, s -> lin Interj {s = x.s ++ s} ;

    beforeSC : Str -> SC -> SC = \s, x -> x ** {s = s ++ x.s} ;
    afterSC : SC -> Str -> SC = \x, s -> x ** {s = x.s ++ s} ;
    beforeAdV : Str -> AdV -> AdV = \s, x -> x ** {s = s ++ x.s} ;
    afterAdV : AdV -> Str -> AdV = \x, s -> x ** {s = x.s ++ s} ;
    beforeConj : Str -> Conj -> Conj = \s, x -> x ** {s = s ++ x.s} ;
    afterConj : Conj -> Str -> Conj = \x, s -> x ** {s = x.s ++ s} ;

    beforeRS : Str -> RS -> RS = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterRS : RS -> Str -> RS = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeVPS : Str -> VPS -> VPS = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterVPS : VPS -> Str -> VPS = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeNP : Str -> NP -> NP = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterNP : NP -> Str -> NP = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforePN : Str -> PN -> PN = \s, x -> x ** {s = \\n, c => s ++ x.s ! n ! c} ;
    afterPN : PN -> Str -> PN = \x, s -> x ** {s = \\n, c => x.s ! n ! c ++ s} ;
    beforeCard : Str -> Card -> Card = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterCard : Card -> Str -> Card = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;

    beforeCN : Str -> CN -> CN = \s, x -> x ** {s = \\f, n, c => s ++ x.s ! f ! n ! c} ;
    afterCN : CN -> Str -> CN = \x, s -> x ** {s = \\f, n, c => x.s ! f ! n ! c ++ s} ;
    beforeAP : Str -> AP -> AP = \s, x -> x ** {s = \\f, n, c => s ++ x.s ! f ! n ! c} ;
    afterAP : AP -> Str -> AP = \x, s -> x ** {s = \\f, n, c => x.s ! f ! n ! c ++ s} ;

    beforeVP : Str -> VP -> VP = \s, x -> x ** {front = s ++ x.front} ;
    afterVP : VP -> Str -> VP = \x, s -> lin VP (appendStr x s) ;

    alonePhr : Phr -> Str = \x -> x.s ;
    aloneUtt : Utt -> Str = \x -> x.s ;
    aloneS : S -> Str = \x -> x.s ;
    aloneSC : SC -> Str = \x -> x.s ;
    aloneAdv : Adv -> Str = \x -> x.s ;
    aloneInterj : Interj -> Str = \x -> x.s ;
    aloneConj : Conj -> Str = \x -> x.s ;
    aloneNP : NP -> Str = \x -> x.s ! In Nom ;
    aloneAP : AP -> Str = \x -> x.s ! Pred ! Sg ! Nom ;
}
