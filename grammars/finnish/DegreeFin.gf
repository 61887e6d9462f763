concrete DegreeFin of Degree = CatFin ** DegreeI with (Unknown = UnknownFin) **
  open Prelude, ResDegree, SoundsFin in {
  lin
    AdjGAdv a = gradedBy "enemmän" "eniten" a.adv ;
    StrGAdv w = gradable w.s w.s w.s ;

    much_GAdv = gradable "paljon" "enemmän" "eniten" ;
    little_GAdv = gradable "vähän" "vähemmän" "vähiten" ;
    well_GAdv = gradable "hyvin" "paremmin" "parhaiten" ;
    soon_GAdv = gradable "pian" "pikemmin" "pikimmin" ;
    early_GAdv = gradable "aikaisin" "aiemmin" "aikaisimmin" ;
    late_GAdv = gradable "myöhään" "myöhemmin" "myöhimmin" ;
    long_GAdv = gradable "kauan" "kauemmin" "kauimmin" ;
    often_GAdv = gradable "usein" "useammin" "useimmin" ;
    far_GAdv = gradable "kauas" "kauemmas" "kauimmas" ;
    close_GAdv = gradable "lähellä" "lähempänä" "lähimpänä" ;
    high_GAdv = gradable "korkealla" "korkeammalla" "korkeimmalla" ;
    gladly_GAdv = gradable "mielellään" "mieluummin" "mieluiten" ;
    badly_GAdv = mkGAdv "huonosti" ;
    fast_GAdv = mkGAdv "nopeasti" ;
    hard_GAdv = mkGAdv "kovasti" ;

  oper
    -- A stem of two syllables turns its a into e: kovemmin, but nopeammin.
    mkGAdv : Str -> Gradable = \w -> case w of {
      x@(#consonant* + #vowel* + #consonant + #consonant*) + ("a" | "ä") + "sti" => gradable w (x + "emmin") (x + "immin") ;
      x + v@("a" | "ä" | "e") + "sti" => gradable w (x + v + "mmin") (x + "immin") ;
      x + "iisti" => gradable w (x + "iimmin") (x + "eimmin") ;
      x + "isti" => gradable w (x + "immin") (x + "eimmin") ;
      x + "sti" => gradable w (x + "mmin") (x + "immin") ;
      _ => gradable w w w
      } ;
}
