-- A list category [C] comes with BaseC : C -> C -> [C] and ConsC : C -> [C] -> [C].

abstract Conjunction = Cat ** {
  cat
    [Utt]{2} ; [S]{2} ; [QS]{2} ; [RS]{2} ; [SC]{2} ; [Imp]{2} ; [VPS]{2} ; [VP]{2} ; [Comp]{2} ;
    [NP]{2} ; [CN]{2} ; [AP]{2} ; [Adv]{2} ; [AdV]{2} ; [Card]{2} ;
    [IAdv]{2} ; [Quant]{2} ; [Prep]{2} ; [Subj]{2} ; [Conj]{2} ;

  fun
    ConjUtt  : Conj -> [Utt] -> Utt ;    -- good wine and she sings
    ConjS    : Conj -> [S] -> S ;        -- he sleeps and she sings
    ConjQS   : Conj -> [QS] -> QS ;      -- who sleeps and who sings
    ConjRS   : Conj -> [RS] -> RS ;      -- that sleeps and that she sees
    ConjSC   : Conj -> [SC] -> SC ;      -- to sleep or to sing
    ConjImp  : Conj -> [Imp] -> Imp ;    -- come and sing
    ConjVPS  : Conj -> [VPS] -> VPS ;    -- (she) has eaten and sleeps
    ConjVP   : Conj -> [VP] -> VP ;      -- (she will) eat and sleep
    ConjComp : Conj -> [Comp] -> Comp ;  -- (he is) old and a king
    ConjNP   : Conj -> [NP] -> NP ;      -- John and the cat
    ConjCN   : Conj -> [CN] -> CN ;      -- (the) cats and dogs
    ConjAP   : Conj -> [AP] -> AP ;      -- black and white
    ConjAdv  : Conj -> [Adv] -> Adv ;    -- here or in Paris
    ConjAdV  : Conj -> [AdV] -> AdV ;    -- always or never
    ConjCard : Conj -> [Card] -> Card ;  -- two or three

    ConjIAdv  : Conj -> [IAdv] -> IAdv ;    -- how and why
    ConjQuant : Conj -> [Quant] -> Quant ;  -- this or that (cat)
    ConjPrep  : Conj -> [Prep] -> Prep ;    -- before and after
    ConjSubj  : Conj -> [Subj] -> Subj ;    -- if and because
    ConjConj  : Conj -> [Conj] -> Conj ;    -- and/or

    NoConj     : Conj ;                  -- he came, he saw
    CorrelConj : Conj -> Conj -> Conj ;  -- not only ... but
}
