incomplete concrete PunctuationI of Punctuation = Cat ** open Prelude, Edges in {
  lin
    fullStop_Punct = closing "." ;
    comma_Punct = closing "," ;
    colon_Punct = closing ":" ;
    semicolon_Punct = closing ";" ;
    questMark_Punct = closing "?" ;
    exclMark_Punct = closing "!" ;
    ellipsis_Punct = closing "..." ;
    hyphen_Punct = joining "-" ;
    slash_Punct = joining "/" ;
    dash_Punct = {s = "-"} ;
    openParen_Punct = opening "(" ;
    closeParen_Punct = closing ")" ;
    openQuote_Punct = opening "\"" ;
    closeQuote_Punct = closing "\"" ;

    PunctPhr x p = afterPhr x p.s ;
    PunctUtt x p = afterUtt x p.s ;
    PunctS x p = afterS x p.s ;
    PunctQS x p = afterQS x p.s ;
    PunctRS x p = afterRS x p.s ;
    PunctSC x p = afterSC x p.s ;
    PunctVPS x p = afterVPS x p.s ;
    PunctVP x p = afterVP x p.s ;
    PunctNP x p = afterNP x p.s ;
    PunctCN x p = afterCN x p.s ;
    PunctPN x p = afterPN x p.s ;
    PunctAP x p = afterAP x p.s ;
    PunctAdv x p = afterAdv x p.s ;
    PunctAdV x p = afterAdV x p.s ;
    PunctAdA x p = afterAdA x p.s ;
    PunctCard x p = afterCard x p.s ;
    PunctInterj x p = afterInterj x p.s ;
    PunctConj x p = afterConj x p.s ;

    PrePunctPhr p x = beforePhr p.s x ;
    PrePunctUtt p x = beforeUtt p.s x ;
    PrePunctS p x = beforeS p.s x ;
    PrePunctQS p x = beforeQS p.s x ;
    PrePunctRS p x = beforeRS p.s x ;
    PrePunctSC p x = beforeSC p.s x ;
    PrePunctVPS p x = beforeVPS p.s x ;
    PrePunctVP p x = beforeVP p.s x ;
    PrePunctNP p x = beforeNP p.s x ;
    PrePunctCN p x = beforeCN p.s x ;
    PrePunctPN p x = beforePN p.s x ;
    PrePunctAP p x = beforeAP p.s x ;
    PrePunctAdv p x = beforeAdv p.s x ;
    PrePunctAdV p x = beforeAdV p.s x ;
    PrePunctAdA p x = beforeAdA p.s x ;
    PrePunctCard p x = beforeCard p.s x ;
    PrePunctInterj p x = beforeInterj p.s x ;
    PrePunctConj p x = beforeConj p.s x ;

  oper
    opening : Str -> {s : Str} = \mark -> {s = mark ++ SOFT_BIND} ;
    closing : Str -> {s : Str} = \mark -> {s = SOFT_BIND ++ mark} ;
    joining : Str -> {s : Str} = \mark -> {s = SOFT_BIND ++ mark ++ SOFT_BIND} ;
}
