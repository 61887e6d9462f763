concrete VariantSwe of Variant = DegreeSwe ** open Prelude, ResSwe, ResDegree, ParadigmsSwe in {
  lin
    itCommon_Pron = pronoun "den" "den" (\\_ => "dess") common ;
    theyColloquial_Pron = pronoun "dom" "dom" (\\_ => "deras") (Third GPl) ;
    thisHere_Quant = pointing "här" ;
    thatThere_Quant = pointing "där" ;
    shallFormal_VV = auxVV (mkV "skola" "skall" "skulle" "skolat") ;
    muchFull_GAdv = gradable "mycket" "mera" "mest" ;

    chez_Prep = mkPrep "hos" ;
    toBenefit_Prep = mkPrep "åt" ;
    round_Prep = mkPrep "kring" ;
    roundAbout_Prep = mkPrep "omkring" ;
    facing_Prep = mkPrep "inför" ;
    awayFrom_Prep = mkPrep "ifrån" ;
    upAgainst_Prep = mkPrep "emot" ;
    visAVis_Prep = mkPrep "gentemot" ;
    nextTo_Prep = mkPrep "intill" ;
    overAndAbove_Prep = mkPrep "utöver" ;
    asRegards_Prep = mkPrep "beträffande" ;
    whenPast_Subj = ss "då" ;
    justAs_Subj = ss "liksom" ;
    everSince_Subj = ss "sedan" ;
    albeit_Subj = ss "fast" ;
    notUntil_Subj = ss "förrän" ;
    butRather_Conj = {s = "utan" ; first = [] ; n = Sg} ;
    butStill_Conj = {s = "fast" ; first = [] ; n = Sg} ;
    andRespectively_Conj = {s = "respektive" ; first = [] ; n = Pl} ;
    whereRel_IAdv = ss "där" ;
    whitherRel_IAdv = ss "dit" ;
    whither_IAdv = ss "vart" ;

  oper pointing : Str -> Quant = \place ->
    lin Quant {s = \\_, gn => agreeing "den" "det" "de" ! gn ++ place ; d = Definite} ;
}
