-- What a language must say for punctuation, asides and backups: how to put a string before or
-- after a phrase, and how a phrase sounds on its own.

interface Edges = open Cat in {
  oper
    beforePhr : Str -> Phr -> Phr ;
    afterPhr : Phr -> Str -> Phr ;
    beforeUtt : Str -> Utt -> Utt ;
    afterUtt : Utt -> Str -> Utt ;
    beforeS : Str -> S -> S ;
    afterS : S -> Str -> S ;
    beforeQS : Str -> QS -> QS ;
    afterQS : QS -> Str -> QS ;
    beforeRS : Str -> RS -> RS ;
    afterRS : RS -> Str -> RS ;
    beforeSC : Str -> SC -> SC ;
    afterSC : SC -> Str -> SC ;
    beforeVPS : Str -> VPS -> VPS ;
    afterVPS : VPS -> Str -> VPS ;
    beforeVP : Str -> VP -> VP ;
    afterVP : VP -> Str -> VP ;
    beforeNP : Str -> NP -> NP ;
    afterNP : NP -> Str -> NP ;
    beforeCN : Str -> CN -> CN ;
    afterCN : CN -> Str -> CN ;
    beforePN : Str -> PN -> PN ;
    afterPN : PN -> Str -> PN ;
    beforeAP : Str -> AP -> AP ;
    afterAP : AP -> Str -> AP ;
    beforeAdv : Str -> Adv -> Adv ;
    afterAdv : Adv -> Str -> Adv ;
    beforeAdV : Str -> AdV -> AdV ;
    afterAdV : AdV -> Str -> AdV ;
    beforeAdA : Str -> AdA -> AdA ;
    afterAdA : AdA -> Str -> AdA ;
    beforeCard : Str -> Card -> Card ;
    afterCard : Card -> Str -> Card ;
    beforeInterj : Str -> Interj -> Interj ;
    afterInterj : Interj -> Str -> Interj ;
    beforeConj : Str -> Conj -> Conj ;
    afterConj : Conj -> Str -> Conj ;

    alonePhr : Phr -> Str ;
    aloneUtt : Utt -> Str ;
    aloneS : S -> Str ;
    aloneSC : SC -> Str ;
    aloneNP : NP -> Str ;
    aloneAP : AP -> Str ;
    aloneAdv : Adv -> Str ;
    aloneInterj : Interj -> Str ;
    aloneConj : Conj -> Str ;
}
