concrete NounFin of Noun = CatFin ** open Prelude, ResFin, ParticipleFin, EdgesFin in {
  lin
    DetCN det cn =
      nounPhrase det.q (\\c => det.s ! c ++ countedForm (cn.s ! det.owner) det.q c) **
      {isNeg = det.isNeg} ;
    -- A mass is a partial object: juon vettä.
    MassNP cn = nounPhrase Some (cn.s ! Unowned ! Sg) ** {a = Sg3} ;
    UsePN pn = nounPhrase One (pn.s ! Sg) ;
    UsePron p = {s = p.s ; a = p.a ; isNeg = False} ;
    ProDrop p = p ** {s = \\_ => [] ; poss = []} ;
    ReflPronNP p = {s = p.self ; a = p.a ; isNeg = False} ;
    PossPronNP p = nounPhrase One (\\_ => p.s ! In Gen) ;
    DetNP det = nounPhrase det.q det.s ** {isNeg = det.isNeg} ;
    AdjAsNP ap = nounPhrase One (ap.s ! Attr ! Sg) ;
    GerundNP vp = nounPhrase One (action vp ! Sg) ;
    -- No verb agrees with a partitive.
    PartitiveNP np = np ** {s = \\_ => np.s ! In Par ; a = Sg3} ;
    InSituNP ip = {s = ip.s ; a = third ip.n ; isNeg = False} ;
    CNNumNP cn card = nounPhrase One (\\c => cn.s ! Unowned ! Sg ! c ++ card.s ! Nom) ;

    PredetNP predet np =
      let n = number np.a in np ** {s = \\f => predet.s ! n ! caseOf (quantity n) f ++ np.s ! f} ;
    AdvNP np adv = afterNP np adv.s ;
    PreAdvNP adv np = beforeNP adv.s np ;
    AdjNP np ap = let n = number np.a in
      np ** {s = \\f => np.s ! f ++ ap.s ! Pred ! n ! caseOf (quantity n) f} ;
    RelNP np rs = afterNP np (clauseComma ++ rs.s ! Thing (number np.a)) ;
    SentNP np sc = afterNP np (sc.sep ++ sc.s) ;
    ApposNP np other = np ** {s = \\f => np.s ! f ++ other.s ! f} ;
    TitleNP title np = beforeNP (title.s ! In Nom) np ;
    FloatNP np det = np ** {s = \\f => np.s ! f ++ det.s ! caseOf Many f} ;

    DetQuant quant num = determiner quant num (\\_, _ => []) ;
    DetQuantOrd quant num ord = determiner quant num ord.s ;
    DefArt, SuffixedArt = silent Unowned True ;
    IndefArt = silent Unowned False ;
    PossPron p = {s = \\_, _ => p.poss ; owner = p.owner ; isDef = True ; isNeg = False} ;
    ReflPossPron = silent Own3 True ;
    GenNP np = {s = \\_, _ => np.s ! In Gen ; owner = Unowned ; isDef = True ; isNeg = False} ;
    NumSg = {s = \\_ => [] ; q = One} ;
    NumPl = {s = \\_ => [] ; q = Many} ;
    NumCard card = {s = card.s ; q = cardinality card.isOne} ;

    NumDigits n = {s = \\_ => n.s ; isOne = n.isOne} ;
    NumNumeral n = {s = n.s ; isOne = n.isOne} ;
    AdNum adn card = beforeCard adn.s card ;
    CompoundCard count unit = {
      s = \\c => count.s ! c ++ unit.s ! case c of {Nom => Par ; _ => c} ;
      isOne = False
      } ;
    AdvCard card adv = {s = \\c => card.s ! c ++ adv.s ; isOne = False} ;
    OrdDigits n = {s = \\_, _ => n.ord} ;
    OrdNumeral n = {s = n.ord} ;
    OrdSuperl a = {s = a.s ! Superl} ;

    UseN, UseN2 = \n -> useNoun n.s ;
    ComplN2 n np = beforeCN (np.s ! In Gen) (lin CN (useNoun n.s)) ;
    AdjAsCN ap = {s = \\_ => ap.s ! Attr} ;
    GerundCN vp = {s = \\_ => action vp} ;
    NameCN pn = {s = \\_ => pn.s} ;
    AdjCN ap cn = {s = \\o, n, c => ap.s ! Attr ! n ! c ++ cn.s ! o ! n ! c} ;
    -- Finnish attributes precede their noun, however heavy they are.
    PostAdjCN cn ap = {s = \\o, n, c => ap.s ! Attr ! n ! c ++ cn.s ! o ! n ! c} ;
    AdvCN cn adv = beforeCN adv.toLeft (afterCN cn adv.toRight) ;
    RelCN cn rs = {s = \\o, n, c => cn.s ! o ! n ! c ++ clauseComma ++ rs.s ! Thing n} ;
    SentCN cn sc = afterCN cn (sc.sep ++ sc.s) ;
    ApposCN cn np = afterCN cn (np.s ! In Nom) ;
    PossNP cn np = beforeCN (np.s ! In Gen) cn ;
    PartNP cn np = afterCN cn (np.s ! In Par) ;
    GenCN np cn = beforeCN (np.s ! In Gen) cn ;
    CardCN card cn = {
      s = \\o, n, c => card.s ! c ++ countedForm (cn.s ! o) (cardinality card.isOne) c
      } ;
    LabelCN cn pn = afterCN cn (pn.s ! Sg ! Nom) ;

    CompoundN modifier n = {
      s = \\f, num, c => glue modifier.stem (n.s ! f ! num ! c) ;
      lemma = modifier.lemma ++ BIND ++ "#" ++ BIND ++ n.lemma ;
      stem = glue modifier.stem n.stem ; a = n.a
      } ;
    CompoundCN modifier cn = beforeCN (modifier.s ! In Gen) cn ;
    -- Only the last word of a name inflects.
    CompoundPN, FullPN = \first, rest ->
      {s = \\n, c => first.s ! Sg ! Nom ++ rest.s ! n ! c ; lemma = first.lemma ++ rest.lemma} ;
    NumPN card = {s = \\_ => card.s ; lemma = card.s ! Nom} ;
    SymbPN symb = {s = \\_, _ => symb.s ; lemma = symb.s} ;

  oper
    silent : Owner -> Bool -> Quant = \o, isDef ->
      lin Quant {s = \\_, _ => [] ; owner = o ; isDef = isDef ; isNeg = False} ;

    quantity : Number -> Quantity = \n -> case n of {Sg => One ; Pl => Many} ;
    cardinality : Bool -> Quantity = \isOne -> case isOne of {True => One ; False => Counted} ;

    -- nämä kaksi suurinta (taloa), näissä kahdessa suurimmassa (talossa)
    determiner : Quant -> Num -> Declension -> Determiner = \quant, num, ord -> {
      s = \\c =>
        quant.s ! case num.q of {One => Sg ; _ => Pl} ! c ++ num.s ! c ++ countedForm ord num.q c ;
      q = case <num.q, quant.isDef> of {<Many, False> => Some ; _ => num.q} ;
      owner = quant.owner ;
      isNeg = quant.isNeg
      } ;

    -- The object of an action noun is a genitive before it: talon ostaminen.
    action : VerbPhrase -> Declension = \vp -> participial vp (actionNoun vp) ! Attr ;
}
