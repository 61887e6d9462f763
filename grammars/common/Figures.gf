-- How numbers are written in digits.

resource Figures = {
  oper
    -- grouped "," "." "12345.5" is "12,345.5".
    grouped : (mark, point, number : Str) -> Str = \mark, point, number ->
      let group : Str -> Str = \digits -> case digits of {
        x@(? + _) + a@(? + ? + ?) + b@(? + ? + ?) + c@(? + ? + ?) + d@(? + ? + ?) =>
          x + mark + a + mark + b + mark + c + mark + d ;
        x@(? + _) + a@(? + ? + ?) + b@(? + ? + ?) + c@(? + ? + ?) =>
          x + mark + a + mark + b + mark + c ;
        x@(? + _) + a@(? + ? + ?) + b@(? + ? + ?) => x + mark + a + mark + b ;
        x@(? + _) + a@(? + ? + ?) => x + mark + a ;
        _ => digits
        }
      in case number of {
        _ + "," + _ => number ;
        whole + "." + decimals => group whole + point + decimals ;
        _ => group number
        } ;
}
