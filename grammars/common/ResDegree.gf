-- Gradable adverbs have the same shape in every language.

resource ResDegree = {
  param AdvDegree = Positive | Comparative | Superlative ;

  oper
    -- `grader` is the word that compares an adverb without endings: more often.
    Gradable : Type = {s, grader : AdvDegree => Str} ;

    gradable : (well, better, best : Str) -> Gradable = \well, better, best -> {
      s = table {Positive => well ; Comparative => better ; Superlative => best} ;
      grader = \\_ => []
      } ;
    gradedBy : (more, most, often : Str) -> Gradable = \more, most, often ->
      {s = \\_ => often ; grader = (gradable [] more most).s} ;
    inDegree : AdvDegree -> Gradable -> {s : Str} = \d, adv -> {s = adv.grader ! d ++ adv.s ! d} ;
}
