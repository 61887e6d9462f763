-- Punctuation marks stand before or after a phrase. Each mark knows which side it clings to.

abstract Punctuation = Cat ** {
  fun
    fullStop_Punct, comma_Punct, colon_Punct, semicolon_Punct, questMark_Punct, exclMark_Punct,
    hyphen_Punct, dash_Punct, slash_Punct, ellipsis_Punct, openParen_Punct, closeParen_Punct,
    openQuote_Punct, closeQuote_Punct : Punct ;

    -- A mark after the phrase: the cat,
    PunctPhr    : Phr -> Punct -> Phr ;
    PunctUtt    : Utt -> Punct -> Utt ;
    PunctS      : S -> Punct -> S ;
    PunctQS     : QS -> Punct -> QS ;
    PunctRS     : RS -> Punct -> RS ;
    PunctSC     : SC -> Punct -> SC ;
    PunctVPS    : VPS -> Punct -> VPS ;
    PunctVP     : VP -> Punct -> VP ;
    PunctNP     : NP -> Punct -> NP ;
    PunctCN     : CN -> Punct -> CN ;
    PunctPN     : PN -> Punct -> PN ;
    PunctAP     : AP -> Punct -> AP ;
    PunctAdv    : Adv -> Punct -> Adv ;
    PunctAdV    : AdV -> Punct -> AdV ;
    PunctAdA    : AdA -> Punct -> AdA ;
    PunctCard   : Card -> Punct -> Card ;
    PunctInterj : Interj -> Punct -> Interj ;
    PunctConj   : Conj -> Punct -> Conj ;

    -- A mark before the phrase: (the cat
    PrePunctPhr    : Punct -> Phr -> Phr ;
    PrePunctUtt    : Punct -> Utt -> Utt ;
    PrePunctS      : Punct -> S -> S ;
    PrePunctQS     : Punct -> QS -> QS ;
    PrePunctRS     : Punct -> RS -> RS ;
    PrePunctSC     : Punct -> SC -> SC ;
    PrePunctVPS    : Punct -> VPS -> VPS ;
    PrePunctVP     : Punct -> VP -> VP ;
    PrePunctNP     : Punct -> NP -> NP ;
    PrePunctCN     : Punct -> CN -> CN ;
    PrePunctPN     : Punct -> PN -> PN ;
    PrePunctAP     : Punct -> AP -> AP ;
    PrePunctAdv    : Punct -> Adv -> Adv ;
    PrePunctAdV    : Punct -> AdV -> AdV ;
    PrePunctAdA    : Punct -> AdA -> AdA ;
    PrePunctCard   : Punct -> Card -> Card ;
    PrePunctInterj : Punct -> Interj -> Interj ;
    PrePunctConj   : Punct -> Conj -> Conj ;
}
