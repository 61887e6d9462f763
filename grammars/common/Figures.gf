-- How numbers are written in digits.

resource Figures = {
  oper
    -- grouped "," "." "12345.5" is "12,345.5".
    grouped : (separator, point, number : Str) -> Str = \separator, point, number ->
      let group : Str -> Str = \digits -> case digits of {
        x@(? + _) + a@(? + ? + ?) + b@(? + ? + ?) + c@(? + ? + ?) + d@(? + ? + ?) =>
          x + separator + a + separator + b + separator + c + separator + d ;
        x@(? + _) + a@(? + ? + ?) + b@(? + ? + ?) + c@(? + ? + ?) =>
          x + separator + a + separator + b + separator + c ;
        x@(? + _) + a@(? + ? + ?) + b@(? + ? + ?) => x + separator + a + separator + b ;
        x@(? + _) + a@(? + ? + ?) => x + separator + a ;
        _ => digits
        }
      in case number of {
        _ + "," + _ => number ;
        whole + "." + decimals => group whole + point + decimals ;
        _ => group number
        } ;
}
