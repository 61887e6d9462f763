-- How to add Finnish words: mkN "talo", mkN "kuusi" "kuusen", mkV2 (mkV "pitää") elative.
-- A compound is written with # before the part that inflects: mkN "sanoma#lehti".

resource ParadigmsFin =
  open Prelude, (P = Predef), SoundsFin, ResFin, DeclensionFin, ConjugationFin, PronounFin,
    CatFin in {
  oper
    -- What a verb or adjective governs. The accusative is the case of the total object.
    accusative : Prep = lin Prep (bareCase Direct) ;
    genitive : Prep = casePrep Gen ;
    partitive : Prep = casePrep Par ;
    inessive : Prep = casePrep Ine ;
    elative : Prep = casePrep Ela ;
    illative : Prep = casePrep Ill ;
    adessive : Prep = casePrep Ade ;
    ablative : Prep = casePrep Abl ;
    allative : Prep = casePrep All ;
    essive : Prep = casePrep Ess ;
    translative : Prep = casePrep Tra ;

    mkPrep = overload {
      mkPrep : Str -> Prep = postposition Gen ;                     -- talon takana
      mkPrep : Prep -> Str -> Prep = \c, s -> lin Prep {s = [] ; post = s ; c = c.c} ;
      mkPrep : Str -> Prep -> Prep = \s, c -> lin Prep {s = s ; post = [] ; c = c.c} ;
      } ;

    mkN = overload {
      mkN : Str -> N = \talo ->
        let head = (compound talo).head ; sg = singularOf head in case head of {
          _ + "." => invariantN talo ;
          decade@(_ + "0") + "s" => singularN (noun (decade + "-luku") (stems1 "luku")) ;
          _ => ifTok N sg head (noun talo (stems1 head)) (pluralN (noun talo (stems1 sg)))
          } ;
      mkN : (kuusi, kuusen : Str) -> N = \nom, gen -> noun nom (parts2 nom gen) ;
      mkN : (omena, omenan, omenia : Str) -> N = \nom, gen, plPar ->
        noun nom (parts3 nom gen plPar) ;
      } ;
    -- A noun that is always plural: vaalit
    pluralN : N -> N = \n -> lin N (n ** {s = \\f, _ => n.s ! f ! Pl}) ;
    singularN : N -> N = \n -> lin N (n ** {s = \\f, _ => n.s ! f ! Sg}) ;
    invariantN : Str -> N = \w -> unchanging w (joined w) ;
    mkN2 : N -> N2 = \n -> lin N2 n ;

    mkPN = overload {
      mkPN : Str -> PN = \nom ->
        let head = (compound nom).head in case head of {
          x + "vallat" => pluralPN (name nom (stems3 (x + "valta") (x + "vallan") (x + "valtoja"))) ;
          x + "saaret" => pluralPN (name nom (stems2 (x + "saari") (x + "saaren"))) ;
          x + "maat" => pluralPN (name nom (stems3 (x + "maa") (x + "maan") (x + "maita"))) ;
          _ + ("meri" | "niemi" | "vesi") => name nom (harmonic "ä" head (guessNameStem head)) ;
          _ => name nom (guessed guessNameStem head)
          } ;
      mkPN : (lahti, lahden : Str) -> PN = \nom, gen -> name nom (parts2 nom gen) ;
      } ;
    pluralPN : PN -> PN = \pn -> lin PN (pn ** {s = \\_ => pn.s ! Pl}) ;

    mkA = overload {
      mkA : Str -> A = \iso -> case iso of {
        "eri" | "ensi" | "viime" | "koko" | "kelpo" | "aika" | "pikku" | (_ + ".") => invariantA iso ;
        _ => adjective iso (parts1 iso)
        } ;
      mkA : (uusi, uuden : Str) -> A = \nom, gen -> adjective nom (parts2 nom gen) ;
      mkA : (ihana, ihanan, ihania : Str) -> A = \nom, gen, plPar ->
        adjective nom (parts3 nom gen plPar) ;
      } ;
    invariantA : Str -> A = \w ->
      lin A {s = \\_, _, _ => joined w ; lemma = w ; adv = joined w} ;
    mkA2 : A -> Prep -> A2 = \a, c -> lin A2 {s = a.s ! Posit ; lemma = a.lemma ; c2 = c} ;

    mkV = overload {
      mkV : Str -> V = \sanoa -> verb sanoa (case sanoa of {
        "ei" => table {Fin _ a => negationVerb ! a ; Imper Sg => "älä" ; Imper Pl => "älkää" ; _ => "ei"} ;
        _ + "." => \\_ => sanoa ;
        _ => conjugate1 (nativeVerb (compound sanoa).head)
        }) ;
      mkV : (pelätä, pelkaan : Str) -> V = \inf, pres ->
        verb inf (conjugate2 (compound inf).head (headOf inf pres)) ;
      mkV : (soutaa, soudan, sousi : Str) -> V = \inf, pres, past ->
        verb inf (conjugate3 (compound inf).head (headOf inf pres) (headOf inf past)) ;
      } ;
    partV : V -> Str -> V = \v, particle -> lin V (v ** {p = particle}) ;

    mkV2 = overload {
      mkV2 : V -> V2 = \v -> lin V2 (v ** {c2 = accusative ; subj = Nominative}) ;
      mkV2 : V -> Prep -> V2 = \v, c -> lin V2 (v ** {c2 = c ; subj = Nominative}) ;
      } ;
    mkV3 = overload {
      mkV3 : V -> V3 = \v -> lin V3 (v ** {c2 = accusative ; c3 = allative}) ;
      mkV3 : V -> Prep -> V3 = \v, c -> lin V3 (v ** {c2 = accusative ; c3 = c}) ;
      } ;
    mkV2S = overload {
      mkV2S : V -> V2S = \v -> lin V2S (v ** {c2 = allative}) ;
      mkV2S : V -> Prep -> V2S = \v, c -> lin V2S (v ** {c2 = c}) ;
      } ;
    mkVS : V -> VS = \v -> lin VS v ;
    mkVQ : V -> VQ = \v -> lin VQ v ;
    mkVA = overload {
      mkVA : V -> VA = \v -> lin VA (v ** {c = Tra}) ;
      mkVA : V -> Prep -> VA = \v, p ->
        lin VA (v ** {c = case p.c of {Governs c => c ; _ => Nom}}) ;
      } ;
    mkV2Q : V -> V2Q = \v -> lin V2Q (v ** {c2 = ablative}) ;
    mkV2A : V -> V2A = \v -> lin V2A (v ** {c2 = accusative}) ;
    mkV2V = overload {                                              -- pyytää häntä nukkumaan
      mkV2V : V -> V2V = \v -> lin V2V (v ** {c2 = accusative ; inf = Illative}) ;
      mkV2V : V -> Prep -> V2V = \v, c -> lin V2V (v ** {c2 = c ; inf = Illative}) ;
      } ;
    bareV2V : V -> V2V = \v -> lin V2V (v ** {c2 = genitive ; inf = First}) ;  -- antaa hänen nukkua
    mkVV : V -> VV = \v -> lin VV (v ** {subj = Nominative ; inf = First}) ;
    illativeVV : V -> VV = \v -> lin VV (v ** {subj = Nominative ; inf = Illative}) ;
    -- minun täytyy nukkua. Such a verb has no passive of its own.
    necessiveVV : V -> VV = \v -> lin VV (v ** {
      s = table {
        FinPass t => v.s ! Fin t Sg3 ;
        Conneg _ => v.s ! Conneg Act ;
        CondConneg _ => v.s ! CondConneg Act ;
        PassPart => v.s ! PastPart Sg ;
        f => v.s ! f
        } ;
      subj = Genitive ;
      inf = First
      }) ;
    -- minun on nukuttava
    participleVV : V -> VV = \v -> lin VV (necessiveVV v ** {inf = Necessive}) ;

    mkAdv : Str -> Adv = \s ->
      let
        free = joined s ;
        a = harmony (compound s).head ;
        owned : Str = case free of {
          _ + ("ll" | "ss" | "st" | "lt" | "ks") + #longVowel + "n" => P.tk 2 free ;
          x@(? + _) + "n" => x ;
          x + "luo" => x + "luokse" ;
          _ => free
          }
      in lin Adv (adverb free ** {
        a = a ;
        owned = owned ;
        third = case P.dp 2 owned of {#longVowel => owned + "ns" + a ; _ => owned + last owned + "n"}
        }) ;
    -- Of the auxiliaries outside the lexicon, only joutua takes the illative.
    mkAux : Str -> VV = \w -> case w of {"joutua" => illativeVV (mkV w) ; _ => mkVV (mkV w)} ;

    -- Pronouns and numerals
    mkQuant : Str -> Quant = \w -> quantifier (pronounForms w) ;
    mkPredet : Str -> Predet = \w -> lin Predet {s = pronounForms w} ;
    mkPron : Str -> Pron = \w -> let forms = pronounForms w ! Sg in lin Pron {
      s, self = \\f => forms ! caseOf One f ;
      lemma = w ; poss = forms ! Gen ; a = Sg3 ; owner = Unowned
      } ;
    mkIP : Str -> IP = \w -> lin IP {s = \\f => pronounForms w ! Sg ! caseOf One f ; n = Sg} ;
    mkRP : Str -> RP = \w -> lin RP {s = \\_ => (mkIP w).s} ;
    pluralCard : Str -> Card = \w -> lin Card {s = numberForms w ! Pl ; isOne = False} ;
    mkCard : Str -> Card = \w ->
      lin Card {s = numberForms w ! Sg ; isOne = case w of {"1" | "yksi" => True ; _ => False}} ;

    -- The rest serves the paradigms above.

    joined : Str -> Str = \lemma -> (compound lemma).front + (compound lemma).head ;

    quantifier : Declension -> Quant = \forms ->
      lin Quant {s = forms ; owner = Unowned ; isDef = True ; isNeg = False} ;

    -- Every part of a numeral inflects but -toista. Digits stay as they are.
    numberForms : Str -> Declension = \w -> case w of {
      a + "#" + b + "#" + c + "#" + d => \\n, k =>
        factor a n k + multiplied b n k + factor c n k + multiplied d n k ;
      a + "#" + b + "#" + c => \\n, k => factor a n k + multiplied b n k + factor c n k ;
      a + "#" + b => \\n, k => factor a n k + multiplied b n k ;
      a@(? + _) + b@("toista" | "kymmentä" | "sataa" | "tuhatta") => \\n, k =>
        factor a n k + multiplied b n k ;
      _ => \\n, k => factor w n k
      } ;
    factor : Str -> Number -> Case -> Str = \w, n, c -> case <w, n, c> of {
      <_, Sg, Nom> => w ;
      <"seitsemän" | "kahdeksan" | "yhdeksän", _, _> => caseForm (stems1 (init w)) n c ;
      <"kymmenen" | "kymmentä", _, _> => caseForm (stems2 "kymmen" "kymmenen" **
        {plPar = "kymmeniä" ; plGen = "kymmenien"}) n c ;
      <"sataa", _, _> => caseForm (stems1 "sata") n c ;
      <"tuhatta", _, _> => caseForm (stems1 "tuhat") n c ;
      <"miljoona", _, _> => caseForm (stems3 w "miljoonan" "miljoonia") n c ;
      <"toista" | "toinen", _, _> => "toista" ;
      <(#vowel | #consonant)*, _, _> => caseForm (stems1 w) n c ;
      _ => w
      } ;
    multiplied : Str -> Number -> Case -> Str = \w, n, c ->
      factor w n (case <n, c> of {<Sg, Nom> => Par ; _ => c}) ;

    casePrep : Case -> Prep = \c -> lin Prep (bareCase (Governs c)) ;
    postposition : Case -> Str -> Prep = \c, s -> lin Prep {s = [] ; post = s ; c = Governs c} ;

    -- The last part of a compound's form, which may be written with or without #
    headOf : Str -> Str -> Str = \lemma, form -> case form of {
      _ + "#" + _ => (compound form).head ;
      _ => P.drop (P.length (compound lemma).front) form
      } ;
    parts1 : Str -> Stems = \nom -> stems1 (compound nom).head ;
    parts2 : Str -> Str -> Stems = \nom, gen -> stems2 (compound nom).head (headOf nom gen) ;
    parts3 : Str -> Str -> Str -> Stems = \nom, gen, plPar ->
      stems3 (compound nom).head (headOf nom gen) (headOf nom plPar) ;

    noun : Str -> Stems -> N = \lemma, w ->
      let front = (compound lemma).front in lin N {
        s = table {
          Free => decline front w ;
          Third => \\n, c => front + ownedByThird w n c ;
          Owned => \\n, c => front + ownedStem w n c
          } ;
        lemma = lemma ; stem = front + combining w.nom ; a = w.a
        } ;

    unchanging : Str -> Str -> N = \lemma, form ->
      lin N {s = \\_, _, _ => form ; lemma = lemma ; stem = form ; a = harmony form} ;

    -- An adjective that begins a name agrees: Isossa-Britanniassa, Uudellamaalla.
    name : Str -> Stems -> PN = \lemma, w ->
      let front = (compound lemma).front in lin PN {
        s = case <front, w.nom> of {
          <x@("Iso" | "Uusi") + "-", _> => \\n, c => caseForm (stems1 x) n c + "-" + caseForm w n c ;
          <"", x@("Uusi" | "Musta") + noun@("maa" | "meri" | "kaupunki")> =>
            \\n, c => caseForm (stems1 x) n c + caseForm (stems1 noun) n c ;
          _ => decline front w
          } ;
        lemma = lemma
        } ;

    adjective : Str -> Stems -> A = \lemma, w ->
      let front = (compound lemma).front in lin A {
        s = table {
          Posit => decline front w ;
          Compar => decline front (comparative w) ;
          Superl => decline front (superlative w)
          } ;
        lemma = lemma ;
        adv = front + case w.nom of {"hyvä" => "hyvin" ; _ => w.weak + "sti"}
        } ;

    verb : Str -> (VForm => Str) -> V = \lemma, forms ->
      let front = (compound lemma).front ; a = harmony (forms ! Inf) in lin V
        {s = \\f => front + forms ! f ; a = a ; ko = "k" + harmonicO a ; lemma = lemma ; p = []} ;
}
