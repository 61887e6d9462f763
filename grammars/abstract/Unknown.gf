-- Words outside the lexicon. The string is one word's lemma, inflected by regular endings.

abstract Unknown = Cat ** {
  fun
    StrN    : String -> N ;
    StrPN   : String -> PN ;
    StrA    : String -> A ;
    StrV    : String -> V ;
    StrV2   : String -> V2 ;
    StrV3   : String -> V3 ;
    StrVV   : String -> VV ;
    StrVS   : String -> VS ;
    StrVQ   : String -> VQ ;
    StrVA   : String -> VA ;
    StrV2V  : String -> V2V ;
    StrV2S  : String -> V2S ;
    StrV2A  : String -> V2A ;
    StrAdv  : String -> Adv ;
    StrAdV  : String -> AdV ;
    StrAdA  : String -> AdA ;
    StrAdN  : String -> AdN ;
    StrCard : String -> Card ;
    StrPluralN : String -> N ;       -- a noun whose lemma is plural: clothes
    StrInterj  : String -> Interj ;
    StrForeign : String -> PN ;      -- a word of another language, or of no known class
    MkSymb     : String -> Symb ;

    -- Function words
    StrAux    : String -> VV ;       -- an auxiliary
    StrPron   : String -> Pron ;
    StrQuant  : String -> Quant ;
    StrPredet : String -> Predet ;
    StrPrep   : String -> Prep ;
    StrPostp  : String -> Prep ;     -- a postposition
    StrSubj   : String -> Subj ;
    StrConj   : String -> Conj ;
    StrPart   : String -> Part ;
    StrPiece  : String -> Piece ;
    StrPunct  : String -> Punct ;
    StrIP     : String -> IP ;
    StrIAdv   : String -> IAdv ;
    StrRP     : String -> RP ;
}
