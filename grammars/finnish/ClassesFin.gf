-- The inflection classes that a word outside the lexicon may turn out to have, where its lemma
-- suggests another. configs/paradigms/Fin.labels names them.

resource ClassesFin =
  open Prelude, (P = Predef), SoundsFin, ResFin, DeclensionFin, ConjugationFin, CatFin,
    ParadigmsFin in {
  oper
    -- A class finds the stems of a lemma's last part, given how they are otherwise guessed.
    Declining : Type = (Str -> Stems) -> Str -> Stems ;
    classN : Declining -> Str -> N = \class, w -> noun w (class stems1 (compound w).head) ;
    classA : Declining -> Str -> A = \class, w -> adjective w (class stems1 (compound w).head) ;
    classPN : Declining -> Str -> PN = \class, w ->
      name w (class (guessed guessNameStem) (compound w).head) ;

    withStem : (Str -> Str) -> Declining = \stem, _, nom -> stems2 nom (stem nom + "n") ;
    loanStem : Str -> Str = \nom -> case P.toLower nom of {_ + #vowel => nom ; _ => nom + "i"} ;

    -- Gradation and stems
    ungraded : Declining = withStem loanStem ;                        -- blogin, singlen, tweetin
    graded : Declining = withStem (\nom -> weakGrade (loanStem nom)) ;         -- Vilpun, pelin
    eStem : Declining = withStem (\nom -> case nom of {                        -- Tammen, sävelen
      x + "i" => weakGrade (x + "e") ;
      _ => nom + "e"
      }) ;
    kseStem : Declining = withStem (\nom -> init nom + "kse") ;                -- Sokrateksen
    deStem : Declining = withStem (\nom -> init nom + "de") ;                  -- lujuuden
    longStem : Declining = withStem (\nom -> case nom of {                     -- Sokrateen, Ilveen
      x + "s" => x + last x ;
      _ + #vowel => nom + last nom ;
      _ => nom + "ee"
      }) ;
    -- A final letter is not heard, and an apostrophe stands for it: show'n
    silentEnd : Declining = \_, nom -> let w = spelledOut "uu" nom ; stem = nom + "'" in
      w ** {weak, strong = stem ; par = stem + "ta" ; ill = stem + "hun"} ;
    -- Harmony by the sound of a foreign word, whatever its letters are
    harmonizing : Str -> Declining = \a, guess, nom -> case (guess nom).weak of {
      _ + ":" => spelledOut a nom ;
      _ => harmonic a nom (loanStem nom)
      } ;
    abbreviation : Str -> Declining = \sound, _, nom -> spelledOut sound nom ;

    -- Plurals
    withPlural : (Stems -> Str) -> Declining = \plural, guess, nom ->
      let w = guess nom in stems3 nom (w.weak + "n") (plural w + w.a) ;
    pluralVowel : Str -> Str -> Str = \stem, a -> case stem of {
      x + #aVowel => x + harmonicO a ;
      x + "i" => x + "e" ;
      _ => stem
      } ;
    itaPlural : Declining = withPlural (\w -> pluralVowel w.weak w.a + "it") ;   -- palveluita
    jaPlural : Declining = withPlural (\w -> pluralVowel w.strong w.a + "j") ;   -- rehtoreja
    iaPlural : Declining = withPlural (\w -> init w.strong + "i") ;              -- omenia
    ienGenitive : Declining = \guess, nom ->                                     -- aitauksien
      let w = guess nom in w ** {plGen = init w.strong + "ien"} ;
    ittenGenitive : Declining = \guess, nom ->                                   -- maitten
      let w = guess nom in w ** {plGen = w.plStrong + "tten"} ;
    inGenitive : Declining = \guess, nom ->                                      -- valtain
      let w = guess nom in w ** {plGen = w.strong + "in"} ;

    pluralOnlyPN : Str -> PN = \w ->                                             -- Kärpät, Kosket
      let head = (compound w).head in pluralPN (name w (case <head, singularOf head> of {
        <_, x + "et"> => stems2 (x + "i") (x + "en") ;
        <_, sg@(_ + (#aVowel | #roundVowel))> => stems2 (strongGrade sg) (sg + "n") ;
        <_, sg> => stems1 sg
        })) ;

    invariantPN : Str -> PN = \w -> lin PN {s = \\_, _ => joined w ; lemma = w} ;

    -- Compounds. Each of these respells a lemma, for a paradigm to take.
    firstPart : (Str -> Str) -> Str -> Str = \change, w -> case w of {
      a@(? + _) + "#" + b => change a + "#" + b ;
      _ => w
      } ;
    secondPart : (Str -> Str) -> Str -> Str = \change, w -> case w of {
      a + "#" + b => a + "#" + firstPart change b ;
      _ => w
      } ;
    singularGenitive : Str -> Str = \nom -> guessStem nom + "n" ;
    pluralGenitive : Str -> Str = \nom -> (stems1 (singularOf nom)).plGen ;
    actionStem : Str -> Str = \inf -> conjugate1 (nativeVerb inf) ! Stem Agent + "is" ;
    beforeHyphen : Str -> Str = \part -> part + "-" ;

    -- Star Wars -elokuva; liha- ja kalaruoka
    linkedN : Str -> N = \w -> let n : N = mkN w in
      lin N (n ** {s = \\f, num, c => "-" + n.s ! f ! num ! c}) ;
    truncatedN : (Str -> Str) -> Str -> N = \change, w ->
      unchanging w ((compound w).front + change (compound w).head + "-") ;

    -- Verbs
    ungradedV : Str -> V = \inf -> case classOf inf of {                       -- bongata, bongaan
      Contracted => mkV inf (P.tk 2 inf + last inf + "n") ;
      ConsonantStem => mkV inf (P.tk 2 inf + "en") ;
      _ => mkV inf
      } ;
}
