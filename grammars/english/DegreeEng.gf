concrete DegreeEng of Degree = CatEng ** DegreeI with (Unknown = UnknownEng) **
  open Prelude, ResDegree, ParadigmsEng in {
  lin
    AdjGAdv a = gradedBy "more" "most" a.adv ;
    StrGAdv w = gradable w.s (glue w.s "er") (glue w.s "est") ;

    much_GAdv = gradable "much" "more" "most" ;
    little_GAdv = gradable "little" "less" "least" ;
    well_GAdv = gradable "well" "better" "best" ;
    badly_GAdv = gradable "badly" "worse" "worst" ;
    far_GAdv = gradable "far" "further" "furthest" ;
    often_GAdv = gradedBy "more" "most" "often" ;
    gladly_GAdv = gradedBy "more" "most" "gladly" ;
    soon_GAdv = mkGAdv "soon" ;
    early_GAdv = mkGAdv "early" ;
    late_GAdv = mkGAdv "late" ;
    long_GAdv = mkGAdv "long" ;
    close_GAdv = mkGAdv "close" ;
    fast_GAdv = mkGAdv "fast" ;
    hard_GAdv = mkGAdv "hard" ;
    high_GAdv = mkGAdv "high" ;

  oper mkGAdv : Str -> Gradable = \w -> gradable w (suffixE w + "r") (suffixE w + "st") ;
}
