concrete InflectionFin of Inflection = CatFin ** InflectionI with (Edges = EdgesFin) **
  open ClassesFin in {}
