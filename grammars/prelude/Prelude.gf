-- Everyday helpers, under the names and types that GF grammars expect of `Prelude`.

resource Prelude = Predef [BIND, SOFT_BIND, SOFT_SPACE, CAPIT, ALL_CAPIT, nonExist]
  ** open (P = Predef) in {

  -- Truth values

  param Bool = False | True ;

  oper
    if_then_else : (A : Type) -> Bool -> A -> A -> A = \A, test, yes, no ->
      case test of {False => no ; True => yes} ;
    if_then_Str : Bool -> Str -> Str -> Str = \test, yes, no -> if_then_else Str test yes no ;
    onlyIf : Bool -> Str -> Str = \test, yes -> if_then_Str test yes nonExist ;

    notB : Bool -> Bool = \p -> case p of {False => True ; True => False} ;
    andB : Bool -> Bool -> Bool = \p, q -> case p of {False => False ; True => q} ;
    orB : Bool -> Bool -> Bool = \p, q -> case p of {False => q ; True => True} ;
    pbool2bool : P.PBool -> Bool = \p -> case p of {P.PFalse => False ; P.PTrue => True} ;

  -- Records of strings

    SS : Type = {s : Str} ;
    ss : Str -> SS = \text -> {s = text} ;
    ss2 : Str -> Str -> SS = \a, b -> {s = a ++ b} ;
    ss3 : Str -> Str -> Str -> SS = \a, b, c -> {s = a ++ b ++ c} ;
    cc2 : SS -> SS -> SS = \a, b -> ss2 a.s b.s ;
    cc3 : SS -> SS -> SS -> SS = \a, b, c -> ss3 a.s b.s c.s ;

    prefixSS : Str -> SS -> SS = \before, a -> ss2 before a.s ;
    postfixSS : Str -> SS -> SS = \after, a -> ss2 a.s after ;
    infixSS : Str -> SS -> SS -> SS = \between, a, b -> ss3 a.s between b.s ;
    embedSS : Str -> Str -> SS -> SS = \before, after, a -> ss3 before a.s after ;

    SS1 : PType -> Type = \Key -> {s : Key => Str} ;             -- inflects
    ss1 : (Key : PType) -> Str -> SS1 Key = \Key, text -> {s = \\_ => text} ;
    SP1 : Type -> Type = \Feature -> {s : Str ; p : Feature} ;   -- has an inherent feature
    sp1 : (Feature : Type) -> Str -> Feature -> SP1 Feature = \Feature, text, feature ->
      {s = text ; p = feature} ;
    SD2 : Type = {s1 : Str ; s2 : Str} ;                         -- comes in two parts
    sd2 : Str -> Str -> SD2 = \first, second -> {s1 = first ; s2 = second} ;

    id : (A : Type) -> A -> A = \A, same -> same ;
    constTable : (Key : PType) -> (A : Type) -> A -> Key => A = \Key, A, cell -> \\_ => cell ;
    constStr : (Key : PType) -> Str -> Key => Str = \Key, text -> \\_ => text ;

  -- Order and options; the first variant is the one that is generated

    preOrPost : Bool -> Str -> Str -> Str = \before, a, b ->
      case before of {False => b ++ a ; True => a ++ b} ;
    bothWays : Str -> Str -> Str = \a, b -> (a ++ b) | (b ++ a) ;
    optStr : Str -> Str = \text -> text | [] ;
    strOpt : Str -> Str = \text -> [] | text ;

  -- Spacing and punctuation

    glue : Str -> Str -> Str = \a, b -> a ++ BIND ++ b ;
    glueOpt : Str -> Str -> Str = \a, b -> glue a b | (a ++ b) ;
    noglueOpt : Str -> Str -> Str = \a, b -> (a ++ b) | glue a b ;
    capitalize : Str -> Str = \text -> CAPIT ++ text ;
    paren : Str -> Str = \inside -> "(" ++ inside ++ ")" ;
    parenss : SS -> SS = embedSS "(" ")" ;
    PARA : Str = "&-" ;

    bindComma : Str = SOFT_BIND ++ "," ;
    optComma : Str = optStr bindComma ;
    optCommaSS : SS -> SS = \a -> ss2 a.s optComma ;
    -- A comma, unless punctuation or nothing follows.
    endComma : Str = pre {"" ; [] / strs {"," ; "."} ; bindComma / strs {""}} ;
    embedInCommas : Str -> Str = \inside -> bindComma ++ inside ++ endComma ;

  -- Strings that are known when compiling

    init : Str -> Str = \word -> P.tk 1 word ;
    last : Str -> Str = \word -> P.dp 1 word ;
    isNil : Str -> Bool = \word -> case word of {"" => True ; _ => False} ;
    ifTok : (A : Type) -> Str -> Str -> A -> A -> A = \A, a, b ->
      if_then_else A (pbool2bool (P.eqStr a b)) ;
    toUpperFirst : Str -> Str = \word -> P.toUpper (P.take 1 word) + P.drop 1 word ;
    toLowerFirst : Str -> Str = \word -> P.toLower (P.take 1 word) + P.drop 1 word ;
    notYet : Str -> P.Error = \what -> P.error ("not implemented yet:" ++ what) ;

  -- Counting up to "many"

  param ENumber = E0 | E1 | E2 | Emore ;

  oper eNext : ENumber -> ENumber = \count -> table ENumber [E1 ; E2 ; Emore ; Emore] ! count ;
}
