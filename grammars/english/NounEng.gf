concrete NounEng of Noun = CatEng ** open Prelude, ResEng, EdgesEng in {
  lin
    DetCN det cn = counted det.n (det.s ++ cn.s ! det.n) cn ;
    MassNP cn = counted Sg (cn.s ! Sg) cn ;
    UsePN pn = mkNP (pn.s ! Sg) (Sg3 pn.g) ;
    UsePron p = {s = p.s ; gen = clitic ; a = p.a} ;
    ProDrop p = p ** {s = table {Nom => [] ; Acc => p.s ! Acc}} ;
    ReflPronNP p = mkNP p.self p.a ;
    PossPronNP p = mkNP p.own neutral ;
    DetNP det = mkNP det.sp (third det.n Neutr) ;
    AdjAsNP ap = mkNP ap.s neutral ;
    GerundNP vp = mkNP (gerund vp) neutral ;
    PartitiveNP np = np ;
    InSituNP ip = mkNP ip.s (third ip.n Neutr) ;
    CNNumNP cn card = mkNP (cn.s ! Sg ++ card.s) (Sg3 cn.g) ;

    PredetNP predet np = beforeNP predet.s np ;
    AdvNP np adv = afterNP np adv.s ;
    PreAdvNP adv np = beforeNP adv.s np ;
    AdjNP np ap = afterNP np ap.s ;
    RelNP np rs = afterNP np (rs.s ! np.a) ;
    SentNP np sc = afterNP np sc.s ;
    ApposNP np other = afterNP np (other.s ! Nom) ;
    TitleNP title np = beforeNP (title.s ! Nom) np ;
    FloatNP np det = afterNP np det.s ;

    DetQuant quant num = {
      s = quant.s ! num.isCard ! num.n ++ num.s ;
      sp = quant.sp ! num.isCard ! num.n ++ num.s ;
      n = num.n
      } ;
    DetQuantOrd quant num ord =
      {s, sp = quant.s ! num.isCard ! num.n ++ num.s ++ ord.s ; n = num.n} ;
    DefArt, SuffixedArt = {s, sp = \\_, _ => "the"} ;
    IndefArt = {s, sp = \\isCard, n => case <isCard, n> of {<False, Sg> => article ; _ => []}} ;
    PossPron p =
      {s = \\_, _ => p.poss ; sp = table {False => \\_ => p.own ; True => \\_ => p.poss}} ;
    ReflPossPron = {s, sp = \\_, _ => "their"} ;
    GenNP np = {s, sp = \\_, _ => np.s ! Nom ++ np.gen} ;
    NumSg = {s = [] ; n = Sg ; isCard = False} ;
    NumPl = {s = [] ; n = Pl ; isCard = False} ;
    NumCard card = {s = card.s ; n = card.n ; isCard = True} ;

    NumDigits n = {s = n.s ! Cardinal ; n = n.n} ;
    NumNumeral n = {s = n.s ! Cardinal ; n = n.n} ;
    AdNum adn card = beforeCard adn.s card ;
    CompoundCard count unit = {s = count.s ++ unit.s ; n = Pl} ;
    AdvCard card adv = {s = card.s ++ adv.s ; n = Pl} ;
    OrdDigits n = {s = n.s ! Ordinal} ;
    OrdNumeral n = {s = n.s ! Ordinal} ;
    OrdSuperl a = {s = case a.inflects of {True => a.s ! Superl ; False => "most" ++ a.s ! Posit}} ;

    UseN n = n ;
    UseN2 n = n ;
    ComplN2 n np = afterCN (lin CN n) (n.c2 ++ np.s ! Acc) ;
    AdjAsCN ap = invariant ap.s Neutr ;
    GerundCN vp = invariant (gerund vp) Neutr ;
    NameCN pn = pn ** {gen = table {Sg => clitic ; Pl => BIND ++ "'"}} ;
    AdjCN ap cn = case ap.isPre of {True => beforeCN ap.s cn ; False => afterCN cn ap.s} ;
    PostAdjCN cn ap = afterCN cn ap.s ;
    AdvCN cn adv = afterCN cn adv.s ;
    RelCN cn rs = cn ** {s = \\n => cn.s ! n ++ rs.s ! third n cn.g} ;
    SentCN cn sc = afterCN cn sc.s ;
    ApposCN cn np = afterCN cn (np.s ! Nom) ;
    PossNP cn np = afterCN cn ("of" ++ np.s ! Acc) ;
    PartNP cn np = afterCN cn ("of" ++ np.s ! Acc) ;
    GenCN np cn = beforeCN (np.s ! Nom ++ np.gen) cn ;
    CardCN card cn = beforeCN card.s cn ;
    LabelCN cn pn = afterCN cn (pn.s ! Sg) ;

    CompoundN modifier n = n ** {s = \\num => modifier.s ! Sg ++ n.s ! num} ;
    CompoundCN modifier cn = beforeCN (modifier.s ! Nom) cn ;
    CompoundPN modifier pn = beforePN (modifier.s ! Sg) pn ;
    FullPN first rest = first ** {s = \\n => first.s ! Sg ++ rest.s ! n} ;
    NumPN card = {s = \\_ => card.s ; g = Neutr} ;
    SymbPN symb = {s = \\_ => symb.s ; g = Neutr} ;

  oper
    counted : Number -> Str -> Noun -> NounPhrase = \n, s, cn ->
      {s = \\_ => s ; gen = cn.gen ! n ; a = third n cn.g} ;
}
