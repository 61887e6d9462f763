concrete NounSwe of Noun = CatSwe ** open Prelude, ResSwe, EdgesSwe in {
  lin
    DetCN det cn =
      let
        -- Only the definite article asks for adjectives; the others spare pgf the question.
        isMod : Bool = case det.d of {Definite => cn.isMod ; _ => False}
      in nounPhrase (\\c => det.s ! isMod ! cn.g ++ cn.s ! det.n ! det.d ! c) (third det.n cn.g) ;
    MassNP cn = nounPhrase (cn.s ! Sg ! Indefinite) (third Sg cn.g) ;
    UsePN pn = nounPhrase pn.s (third Sg pn.g) ;
    UsePron p = p ;
    ProDrop p = p ** {s = table {Subjective => [] ; f => p.s ! f}} ;
    ReflPronNP p = p ** {s = case p.a of {
      Third _ => table {Possessive gn => own ! gn ; _ => reflexive ! p.a} ;
      _ => table {Subjective => p.s ! Objective ; f => p.s ! f}
      }} ;
    PossPronNP p = {s = \\_ => p.s ! Possessive (GSg Utr) ; a = common} ;
    DetNP det = mkNP det.alone (third det.n Neutr) ;
    AdjAsNP ap = mkNP (aloneAP ap) common ;
    GerundNP vp = mkNP (infinitive vp common) neuter ;
    PartitiveNP np = np ;
    InSituNP ip = mkNP ip.s (Third ip.gn) ;
    CNNumNP cn card = mkNP (cn.s ! Sg ! Indefinite ! Nom ++ card.s ! Neutr) (third Sg cn.g) ;

    PredetNP predet np = beforeNP (predet.s ! concord np.a) np ;
    AdvNP np adv = afterNP np adv.s ;
    PreAdvNP adv np = beforeNP adv.s np ;
    AdjNP np ap = afterNP np (ap.s ! predicative np.a) ;
    RelNP np rs = afterNP np (rs.s ! np.a) ;
    SentNP np sc = afterNP np sc.s ;
    ApposNP np other = np ** {s = \\f => np.s ! uninflected f ++ other.s ! f} ;
    TitleNP title np = beforeNP (aloneNP title) np ;
    FloatNP np det = afterNP np det.alone ;

    DetQuant quant num = {
      s = \\isMod, g => quantify quant num isMod g ++ num.s ! g ;
      alone = quantify quant num True Neutr ++ num.s ! Utr ;
      n = num.n ; d = quant.d
      } ;
    DetQuantOrd quant num ord = {
      s = \\_, g => quantify quant num True g ++ num.s ! g ++ ord.s ! Def ;
      alone = quantify quant num True Neutr ++ num.s ! Utr ++ ord.s ! Def ;
      n = num.n ; d = quant.d
      } ;
    DefArt = {s = table {Plain => \\_ => [] ; _ => agreeing "den" "det" "de"} ; d = Definite} ;
    SuffixedArt = {s = \\_, _ => [] ; d = Definite} ;
    IndefArt = {s = table {Counted => \\_ => [] ; _ => agreeing "en" "ett" []} ; d = Indefinite} ;
    PossPron, GenNP = \np -> {s = \\_, gn => np.s ! Possessive gn ; d = Possessed} ;
    ReflPossPron = {s = \\_ => own ; d = Possessed} ;
    NumSg = {s = \\_ => [] ; n = Sg ; isCard = False} ;
    NumPl = {s = \\_ => [] ; n = Pl ; isCard = False} ;
    NumCard card = {s = card.s ; n = card.n ; isCard = True} ;

    NumDigits, NumNumeral = \n -> {s = \\g => n.s ! Cardinal g ; n = n.n} ;
    AdNum adn card = beforeCard adn.s card ;
    CompoundCard count unit = {s = \\g => count.s ! Utr ++ unit.s ! g ; n = Pl} ;
    AdvCard card adv = {s = \\g => card.s ! g ++ adv.s ; n = Pl} ;
    OrdDigits, OrdNumeral = \n -> {s = \\_ => n.s ! Ordinal} ;
    OrdSuperl a = {s = \\sp => case <a.inflects, sp> of {
      <True, _> => a.s ! Superl sp ;
      <False, Indef> => "mest" ++ a.s ! Posit (predicative common) ;
      <False, Def> => "mest" ++ a.s ! Posit Weak
      }} ;

    UseN, UseN2 = commonNoun ;
    ComplN2 n np = afterCN (lin CN (commonNoun n)) (n.c2 ++ np.s ! Objective) ;
    AdjAsCN ap = nominalized Utr ap.s ;
    GerundCN vp = {
      s = \\n, d, c => adverbs vp ++ vp.s ! PresPart ++ verbalEnding n (species d) c ++
        vp.refl ! common ++ complements vp Participial common ++ vp.ext ;
      g = Neutr ; isMod = False
      } ;
    NameCN pn = {s = \\_, _ => pn.s ; g = pn.g ; isMod = False} ;
    AdjCN ap cn = case ap.isPre of {
      True => premodified (\\n, d => ap.s ! attributive d (genNum n cn.g)) cn ;
      False => postmodified cn (\\n => ap.s ! Strong (genNum n cn.g))
      } ;
    PostAdjCN cn ap = postmodified cn (\\n => ap.s ! Strong (genNum n cn.g)) ;
    AdvCN cn adv = afterCN cn adv.s ;
    RelCN cn rs = postmodified cn (\\n => rs.s ! third n cn.g) ;
    SentCN cn sc = afterCN cn sc.s ;
    ApposCN cn np = named cn (table {Nom => aloneNP np ; Gen => np.s ! Possessive (GSg Utr)}) ;
    PossNP cn np = afterCN cn ("av" ++ np.s ! Objective) ;
    PartNP cn np = afterCN cn (np.s ! Objective) ;
    GenCN np cn =
      cn ** {s = \\n, d, c => np.s ! Possessive (genNum n cn.g) ++ cn.s ! n ! d ! c} ;
    CardCN card cn = premodified (\\_, _ => card.s ! cn.g) cn ;
    LabelCN cn pn = named cn pn.s ;

    CompoundN modifier n =
      gendered n.g (\\num, sp, c => glue modifier.stem (n.s ! n.g ! num ! sp ! c))
        (glue modifier.stem n.stem) ;
    CompoundCN modifier cn =  -- Paris-avtalet
      beforeCN (aloneNP modifier ++ case cn.isMod of {False => BIND ++ "-" ++ BIND ; True => []}) cn ;
    CompoundPN modifier pn = beforePN (modifier.s ! Nom) pn ;
    FullPN first rest = first ** {s = \\c => first.s ! Nom ++ rest.s ! c} ;
    NumPN card = {s = cliticized (card.s ! Neutr) ; g = Neutr} ;
    SymbPN symb = {s = \\_ => symb.s ; g = Neutr} ;

  oper
    own : GenNum => Str = agreeing "sin" "sitt" "sina" ;

    -- Of two phrases in apposition only the last takes the genitive: kung Karls.
    uninflected : NPForm -> NPForm = \f -> case f of {Possessive _ => Subjective ; _ => f} ;
    named : CN -> (Case => Str) -> CN = \cn, name ->
      cn ** {s = \\n, d, c => cn.s ! n ! d ! Nom ++ name ! c} ;

    quantify : Quant -> Num -> Bool -> Gender -> Str = \quant, num, isMod, g ->
      let sequel : Sequel = case quant.d of {
        Possessed => Plain ;
        _ => case <num.isCard, isMod> of {<True, _> => Counted ; <_, True> => Modified ; _ => Plain}
        }
      in quant.s ! sequel ! genNum num.n g ;

    premodified : (Number => Declension => Str) -> CN -> CN = \modifier, cn ->
      lin CN {s = \\n, d, c => modifier ! n ! d ++ cn.s ! n ! d ! c ; g = cn.g ; isMod = True} ;
    postmodified : CN -> (Number => Str) -> CN = \cn, modifier ->
      cn ** {s = \\n, d, c => cn.s ! n ! d ! c ++ modifier ! n} ;

    -- sjungande, sjungandet, sjunganden, sjungandena
    verbalEnding : Number -> Species -> Case -> Str = \n, sp, c ->
      let ending : Str = case <n, sp> of {
        <Sg, Indef> => "" ; <Sg, Def> => "t" ; <Pl, Indef> => "n" ; <Pl, Def> => "na"
        } + case c of {Nom => "" ; Gen => "s"}
      in case ending of {"" => [] ; _ => BIND ++ ending} ;
}
