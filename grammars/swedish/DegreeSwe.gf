concrete DegreeSwe of Degree = CatSwe ** DegreeI with (Unknown = UnknownSwe) **
  open Prelude, ResSwe, MorphoSwe, ResDegree in {
  lin
    AdjGAdv a = case a.inflects of {
      True => gradable a.adv (a.s ! Compar) (a.s ! Superl Indef) ;
      False => gradedBy "mer" "mest" a.adv
      } ;
    StrGAdv w = gradable w.s (glue w.s "are") (glue w.s "ast") ;

    much_GAdv = gradable "mycket" "mer" "mest" ;
    little_GAdv = gradable "lite" "mindre" "minst" ;
    well_GAdv = gradable "bra" "bättre" "bäst" ;
    badly_GAdv = gradable "illa" "sämre" "sämst" ;
    soon_GAdv = gradable "snart" "snarare" "snarast" ;
    long_GAdv = gradable "länge" "längre" "längst" ;
    far_GAdv = gradable "långt" "längre" "längst" ;
    close_GAdv = gradable "nära" "närmare" "närmast" ;
    high_GAdv = gradable "högt" "högre" "högst" ;
    gladly_GAdv = gradable "gärna" "hellre" "helst" ;
    early_GAdv = mkGAdv "tidigt" ;
    late_GAdv = mkGAdv "sent" ;
    often_GAdv = mkGAdv "ofta" ;
    fast_GAdv = mkGAdv "snabbt" ;
    hard_GAdv = gradable "hårt" "hårdare" "hårdast" ;

  oper mkGAdv : Str -> Gradable = \w ->
    let degrees : Str * Str = case w of {
      "illa" => <"värre", "värst"> ;
      "väl" | "gott" => degreesOf "bra" ;
      _ + "st" => <w + "are", w> ;  -- främst, knappast
      "nära" => degreesOf w ;
      stem + "a" => <stem + "are", stem + "ast"> ;
      _ => degreesOf (adjectiveOf w)
      }
    in gradable w degrees.p1 degrees.p2 ;
  -- UD Swedish has either the adverb or its adjective as the lemma: tidigt, tidig.
  oper adjectiveOf : Str -> Str = \w -> case w of {
    "mycket" | "fort" | "kort" | "lätt" | "tät" | "rätt" | "fast" | "tyst" => w ;
    stem + "t" => stem ;
    _ => w
    } ;
}
