-- The operations that the compiler itself provides. This file gives only their types;
-- `variants {}` stands where the compiler puts the definition.

resource Predef = {
  param PBool = PTrue | PFalse ;

  oper
    Int, Float : Type = variants {} ;
    Ints : Int -> PType = variants {} ;              -- Ints 2 has the values 0, 1 and 2

    Error : Type = variants {} ;
    error : Str -> Error = variants {} ;             -- stops the compiler, if the value is used

    -- Numbers
    plus : Int -> Int -> Int = variants {} ;
    eqInt, lessInt : Int -> Int -> PBool = variants {} ;

    -- Strings that are known when compiling
    length : Str -> Int = variants {} ;
    take, drop : Int -> Str -> Str = variants {} ;   -- take 2 "house" = "ho", drop 2 "house" = "use"
    dp, tk : Int -> Str -> Str = variants {} ;       -- dp 2 "house" = "se", tk 2 "house" = "hou"
    toUpper, toLower : Str -> Str = variants {} ;
    isUpper : Str -> PBool = variants {} ;
    eqStr : Str -> Str -> PBool = variants {} ;
    occur : Str -> Str -> PBool = variants {} ;      -- the first is a part of the second
    occurs : Str -> Str -> PBool = variants {} ;     -- a character of the first is in the second

    -- Parameters
    show : (P : Type) -> P -> Str = variants {} ;
    read : (P : Type) -> Str -> P = variants {} ;
    eqVal : (P : Type) -> P -> P -> PBool = variants {} ;

    -- Records and tables of strings
    toStr : (L : Type) -> L -> Str = variants {} ;                     -- the first string
    mapStr : (L : Type) -> (Str -> Str) -> L -> L = variants {} ;      -- each string changed

    -- Tokens that act at run time
    BIND : Str = variants {} ;                       -- no space here
    SOFT_BIND : Str = variants {} ;                  -- no space, but the parser allows one
    SOFT_SPACE : Str = variants {} ;                 -- a space, but the parser allows none
    CAPIT, ALL_CAPIT : Str = variants {} ;           -- the next token with a capital, in capitals
    nonExist : Str = variants {} ;                   -- a form that the word lacks
}
