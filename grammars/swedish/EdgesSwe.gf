instance EdgesSwe of Edges = open Prelude, ResSwe, CatSwe in {
  oper
    beforePhr : Str -> Phr -> Phr = \s, x -> lin Phr {s = s ++ x.s} ;
    afterPhr : Phr -> Str -> Phr = \x, s -> lin Phr {s = x.s ++ s} ;
    beforeUtt : Str -> Utt -> Utt = \s, x -> lin Utt {s = s ++ x.s} ;
    afterUtt : Utt -> Str -> Utt = \x, s -> lin Utt {s = x.s ++ s} ;
    beforeSC : Str -> SC -> SC = \s, x -> lin SC {s = s ++ x.s} ;
    afterSC : SC -> Str -> SC = \x, s -> lin SC {s = x.s ++ s} ;
    beforeAdv : Str -> Adv -> Adv = \s, x -> lin Adv {s = s ++ x.s} ;
    afterAdv : Adv -> Str -> Adv = \x, s -> lin Adv {s = x.s ++ s} ;
    beforeAdV : Str -> AdV -> AdV = \s, x -> lin AdV {s = s ++ x.s} ;
    afterAdV : AdV -> Str -> AdV = \x, s -> lin AdV {s = x.s ++ s} ;
    beforeAdA : Str -> AdA -> AdA = \s, x -> lin AdA {s = s ++ x.s} ;
    afterAdA : AdA -> Str -> AdA = \x, s -> lin AdA {s = x.s ++ s} ;
    beforeInterj : Str -> Interj -> Interj = \s, x -> lin Interj {s = s ++ x.s} ;
    afterInterj : Interj -> Str -> Interj = \x, s -> lin Interj {s = x.s ++ s} ;
    beforeConj : Str -> Conj -> Conj = \s, x -> x ** {s = s ++ x.s} ;
    afterConj : Conj -> Str -> Conj = \x, s -> x ** {s = x.s ++ s} ;

    beforeS : Str -> S -> S = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterS : S -> Str -> S = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeQS : Str -> QS -> QS = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterQS : QS -> Str -> QS = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeRS : Str -> RS -> RS = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterRS : RS -> Str -> RS = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeNP : Str -> NP -> NP = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterNP : NP -> Str -> NP = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforePN : Str -> PN -> PN = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterPN : PN -> Str -> PN = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeAP : Str -> AP -> AP = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterAP : AP -> Str -> AP = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeCard : Str -> Card -> Card = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterCard : Card -> Str -> Card = \x, s -> x ** {s = \\f => x.s ! f ++ s} ;
    beforeCN : Str -> CN -> CN = \s, x -> x ** {s = \\n, d, c => s ++ x.s ! n ! d ! c} ;
    afterCN : CN -> Str -> CN = \x, s -> x ** {s = \\n, d, c => x.s ! n ! d ! c ++ s} ;

    beforeVP : Str -> VP -> VP = \s, x -> x ** {s = \\f => s ++ x.s ! f} ;
    afterVP : VP -> Str -> VP = \x, s -> lin VP (close x s) ;
    beforeVPS : Str -> VPS -> VPS = \s, x -> lin VPS
      {s = \\a => let v = x.s ! a in {fin = s ++ v.fin ; rest = v.rest ; sub = s ++ v.sub}} ;
    afterVPS : VPS -> Str -> VPS = \x, s -> lin VPS
      {s = \\a => let v = x.s ! a in {fin = v.fin ; rest = v.rest ++ s ; sub = v.sub ++ s}} ;

    alonePhr : Phr -> Str = \x -> x.s ;
    aloneUtt : Utt -> Str = \x -> x.s ;
    aloneSC : SC -> Str = \x -> x.s ;
    aloneAdv : Adv -> Str = \x -> x.s ;
    aloneInterj : Interj -> Str = \x -> x.s ;
    aloneConj : Conj -> Str = \x -> x.s ;
    aloneS : S -> Str = \x -> x.s ! Main ;
    aloneAP : AP -> Str = \x -> x.s ! predicative common ;
    aloneNP : NP -> Str = \x -> x.s ! Subjective ;
}
