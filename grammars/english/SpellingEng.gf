concrete SpellingEng of Spelling = CatEng **
  SpellingI - [leftQuote_Punct, leftSingle_Punct, BareGenNP] with (Noun = NounEng) **
  open Prelude, ResEng in {
  lin
    leftQuote_Punct = {s = "“" ++ SOFT_BIND} ;
    leftSingle_Punct = {s = "‘" ++ SOFT_BIND} ;
    BareGenNP np = {s, sp = \\_, _ => glue (np.s ! Nom) "'"} ;
}
