# How a language's rules are drafted from its grammar, for the RGL's functions.
#
# Each section finds words, and has the rules that they get. Later sections know them by its `name`.
#   pairs       The function words that one tree has and its twin lacks: <A / B> is A in the first
#               and B in the second. $x ranges over choices. A tree that the grammar lacks is skipped.
#   after       The function words that follow an entry in some `trees`.
#   from        The words of earlier sections.
#   brought by  All the words in the rules of some functions, or of a category's functions.
#   shared by   The words that many of a category's entries have beside their own.
#   like, unlike  Of those, the ones that are forms of some entries, or are not.
#   only, except  Of those, the ones that earlier sections have, or do not have.
#   signs       Punctuation instead of words.
# A section may instead find the `labels` of a category's fields that other categories lack (alone:
# that many of its entries leave empty, or that are `named` so), which hold other words unless
# `inflected` is set; the `order` of two words in a `tree`; or whether a category's words are
# spelled in separate `letters`. `if` and `unless` ask what was found.
#
# In `rules`, {$name} and form=$name are the words, lemma=$name the first, and .$name each label. A
# line is left out if it has nothing to name. The first rule wins.

wordless: [Pol, Tense, Ant, Temp, Num]
# If a language lacks an entry that a tree names, another of these categories will do.
interchangeable: [N, N2, PN, A, V, V2, VS, VQ, VV, V2V, Adv, Subj]
# These have fields for their own forms only.
plain: [N, PN, A, V, Adv]

names:
  verbs: [V, V2, V3, VV, VS, VQ, VA, V2V, V2S, V2Q, V2A]
  nouns: [N, N2, N3]
  determiners: [Quant, Det, Predet, IQuant, IDet]
  pronouns: [Pron, NP, IP, RP]
  numerals: [Digit, Sub10, Sub100, Sub1000, Sub1000000, Sub1000000000, Sub1000000000000, Numeral]
  phrases: [VP, VPSlash, VPS, Comp, Cl, ClSlash, S, SSlash, QCl, QS, RCl, RS, SC, Imp, Utt, NP, CN, AP,
    Adv, Det, Quant, Num, Card, Ord, N, N2, IP, IAdv, IDet, IComp, RP, AdN, Voc, PConj, Phr]

choices:
  tense: [TFut, TPres, TPast, TCond]
  simple: [TPres, TPast]
  anteriority: [ASimul, AAnter]
  polarity: [PPos, PNeg]
  man: [DetCN (DetQuant DefArt NumSg) (UseN man_N)]
  dog: [DetCN (DetQuant DefArt NumSg) (UseN dog_N)]
  he: [UsePron he_Pron]
  subject: [UsePron he_Pron, UsePron she_Pron, UsePron i_Pron, UsePron youSg_Pron, UsePron we_Pron,
    UsePron youPl_Pron, UsePron they_Pron, DetCN (DetQuant DefArt NumPl) (UseN woman_N)]
  some: [UsePron he_Pron, UsePron i_Pron, UsePron they_Pron]
  noun: [man_N, woman_N, house_N, apple_N, friend_N, sun_N, student_N]
  name: [john_PN, paris_PN]
  article: [DefArt, IndefArt]
  quant: [DefArt, IndefArt, this_Quant, PossPron he_Pron]
  number: [NumSg, NumPl]
  nominal: [DetCN (DetQuant $quant $number) (UseN $noun), UsePN john_PN, UsePron he_Pron,
    MassNP (UseN water_N), something_NP]
  few: [DetCN (DetQuant this_Quant $number) (UseN $noun), UsePN john_PN]
  preposition: [possess_Prep, to_Prep, in_Prep, on_Prep, from_Prep, with_Prep, for_Prep, part_Prep,
    by8agent_Prep]
  sleep: [UseV sleep_V]
  big: [PositA big_A]
  is: [UseComp (CompAP $big), UseComp (CompNP (UsePN john_PN)), UseComp (CompAdv here_Adv)]
  verbal: [UseV sleep_V, UseV go_V, ComplSlash (SlashV2a love_V2) (UsePN john_PN)]
  passive: [PassV2 see_V2, PassVPSlash (SlashV2a see_V2)]
  predicate: [$verbal, UseComp (CompAP $big), PassV2 see_V2]
  now: [TTAnt TPres ASimul]
  sees: [PredVP $man (ComplSlash (SlashV2a see_V2) $dog)]
  sleeps: [PredVP $he $sleep]
  sentence: [UseCl $now PPos (PredVP $some $sleep)]
  question: [UseQCl $now PPos (QuestCl $sleeps)]
  relative: [UseRCl $now PPos (RelVP IdRP $sleep)]
  exists: [ExistNP (DetCN (DetQuant IndefArt $number) (UseN dog_N))]
  dogs: [PredVP (DetCN (DetQuant IndefArt $number) (UseN dog_N)) $sleep]

sections:
  # The language's type

  - name: postpositional
    tree: PrepNP with_Prep $dog
    order: [dog_N, with_Prep]
  - name: verbFinal
    tree: UseCl $now PPos (PredVP $man (ComplSlash (SlashV2a see_V2) $dog))
    order: [dog_N, see_V2]
  - name: lettered
    letters: N
  - if: lettered
    about: The grammar writes each character as a token.
    rules: |
      multiword $nouns, $verbs, A, A2, PN, Adv, AdV, AdA, AdN, IAdv, Prep, Subj, Conj, PConj goeswith
      multiword $determiners, $pronouns, Interj, Utt, Voc, Language, Month, Weekday goeswith
  - name: punctuation
    about: Punctuation
    signs: true
    brought by: [$phrases, Text, ListNP, ListS, ListAP, ListAdv, ListCN, ListRS]
    rules: |
      * head {$punctuation} punct head
      word {$punctuation} => PUNCT

  # Noun phrases

  - name: nameMarks
    pairs:
      - <PrepNP $preposition (UsePN $name) / UttNP (UsePN $name)>
    unlike: [DefArt]
  - name: caseMarks
    from: nameMarks
    pairs:
      - <PrepNP $preposition (UsePron it_Pron) / UttNP (UsePron it_Pron)>
      - <PrepNP $preposition (DetCN (DetQuant IndefArt NumSg) (UseN $noun)) / UttNP (DetCN (DetQuant IndefArt NumSg) (UseN $noun))>
    unlike: [Pron]
  - name: articles
    about: Articles that a function brings
    brought by: [NP, CN, Det, Quant, AP, Adv, Ord]
    shared by: [Prep]
    like: [DefArt, IndefArt]
    except: caseMarks
  - name: ownMarks
    pairs: [$nominal]
    except: caseMarks
  - name: otherMarks
    pairs:
      - <PrepNP $preposition $nominal / UttNP $nominal>
      - <ComparA big_A $few / UseComparA big_A>
      - <PossNP (UseN dog_N) $few / UttNP $few>
      - <PartNP (UseN dog_N) $few / UttNP $few>
      - <ComplN2 father_N2 $few / UttNP $few>
      - <DetCN (DetQuant (GenNP $few) $number) (UseN $noun) / UseN $noun>
      - <DetCN (DetQuant (PossPron he_Pron) $number) (UseN $noun) / UseN $noun>
      - <UseN (CompoundN $noun dog_N) / UseN dog_N>
    unlike: [Pron, Quant]
    except: articles ownMarks
  - name: inverted
    after: dog_N
    trees: [PossNP (UseN dog_N) $man]
    if: postpositional verbFinal
    only: caseMarks otherMarks
    about: The grammar puts this postposition after the other noun, which makes that the owner.
    rules: |
      for F in PossNP, PartNP
          $F nmod head
          $F head {$inverted} case nmod
      end
      GenCN head nmod
      GenCN head {$inverted} case nmod
  - name: adpositions
    about: Adpositions that a function, or a form of a determiner or pronoun, brings
    from: caseMarks otherMarks
    rules: |
      for F in PossNP, PartNP, ComplN2
          $F head {$adpositions} case nmod
      end
      for F in ComparA, ComplA2
          $F head {$adpositions} case obl
      end
      CompoundN head {$adpositions} case compound
      for F in GenNP, GenCN
          $F head {$adpositions} case nmod
      end
      for C in $determiners, $pronouns
          $C head {$adpositions} case head
      end
      word $determiners, $pronouns {$adpositions} => lemma=* ADP Case=_ Gender=_ Number=_ Person=_
          Definite=_ Poss=_ PronType=_
      rewrite h > d=det[form=$adpositions], d << h unless h > _=case => label d case ; set d upos=ADP
      rewrite w=det[ADP] => set w upos=DET
  - about: An adposition and an article in one word
    fused:
      - <PrepNP $preposition (DetCN (DetQuant DefArt $number) (UseN $noun)) / DetCN (DetQuant DefArt $number) (UseN $noun)>
      - <PrepNP $preposition (UsePN john_PN) / UsePN john_PN>
  - name: graders
    about: What degrees add to an adjective
    pairs:
      - <UseComparA beautiful_A / PositA beautiful_A>
      - <UseComparA important_A / PositA important_A>
      - <AdjOrd (OrdSuperl important_A) / PositA important_A>
    except: articles
    rules: |
      for C in A, A2
          $C head {$graders} advmod head
      end
      word A, A2 {$graders} => lemma=* ADV Case=_ Gender=_ Number=_ Definite=_
  - name: classifierField
    labels: [N]
    named: ^(c|cl|counter)$
    about: Classifiers
    rules: |
      for C in $nouns
          $C head .$classifierField clf head
      end
      word $nouns .$classifierField => lemma=* NOUN
  - name: linkers
    about: What joins a modifier to its noun
    pairs:
      - <AdjCN $big (UseN $noun) / UseN $noun>
      - <AdvCN (UseN $noun) here_Adv / UseN $noun>
    except: articles
    rules: |
      AdjCN head {$linkers} mark amod
      AdvCN head {$linkers} case nmod
      word AdjCN, AdvCN {$linkers} => PART

  # Which forms are finite, and their person and number

  - name: present
    pairs:
      - UseCl (TTAnt <TPres / TPast> $anteriority) $polarity (PredVP $subject $predicate)
      - UseCl (TTAnt <TPres / TPast> ASimul) PPos $exists
  - name: past
    pairs:
      - UseCl (TTAnt <TPast / TPres> $anteriority) $polarity (PredVP $subject $predicate)
      - UseCl (TTAnt <TPast / TPres> ASimul) PPos $exists
  - name: future
    pairs:
      - UseCl (TTAnt <TFut / TCond> $anteriority) $polarity (PredVP $subject $predicate)
  - name: conditional
    pairs:
      - UseCl (TTAnt <TCond / TFut> $anteriority) $polarity (PredVP $subject $predicate)
  - name: singular
    pairs:
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <he_Pron / they_Pron>) $predicate)
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <i_Pron / we_Pron>) $predicate)
  - name: plural
    pairs:
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <they_Pron / he_Pron>) $predicate)
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <we_Pron / i_Pron>) $predicate)
  - name: third
    pairs:
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <he_Pron / i_Pron>) $predicate)
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <they_Pron / we_Pron>) $predicate)
  - name: first
    pairs:
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <i_Pron / he_Pron>) $predicate)
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP (UsePron <we_Pron / they_Pron>) $predicate)
  - name: inflected
    from: present past future conditional singular plural

  # Clauses

  - name: ergative
    about: What marks the subject of a transitive verb
    after: man_N
    trees:
      - UseCl (TTAnt $simple ASimul) PPos $sees
      - SubjS because_Subj (UseCl $now PPos $sees)
      - ComplVS say_VS (UseCl $now PPos $sees)
    except: articles
    if: postpositional verbFinal
    rules: |
      * head {$ergative} case head
      word Pron {$ergative} => lemma=* ADP Case=_ Gender=_ Number=_ Person=_ PronType=_
      word {$ergative} => ADP
      Pron head {$ergative} case head
      rewrite w=dep[form=$ergative] => label w case ; set w upos=ADP
  - name: tensedNegation
    pairs:
      - UseCl (TTAnt $simple ASimul) <PNeg / PPos> (PredVP $some $sleep)
    except: singular plural first third ergative
  - name: steadyNegation
    pairs:
      - UseCl (TTAnt $tense $anteriority) <PNeg / PPos> (PredVP $some $predicate)
    except: inflected ergative
  - name: negation
    about: What PNeg adds
    from: steadyNegation tensedNegation
    rules: |
      for C in $verbs
          $C head {$negation} advmod head
      end
      word $verbs {$negation} => lemma=* PART Polarity=Neg VerbForm=_
      * head {$negation} advmod head
      word {$negation} => PART Polarity=Neg
      prepare w=advmod[form=$negation] => set w Polarity=Neg
      read PNeg + advmod[form=$negation]
  - name: negative
    pairs:
      - UseCl (TTAnt $tense $anteriority) <PNeg / PPos> (PredVP $subject $predicate)
    except: negation ergative
  - name: objectWords
    pairs:
      - UseCl $now PPos (PredVP $he <ComplSlash (SlashV2a see_V2) $dog / $sleep>)
      - UseCl $now PPos (PredVP $he <ComplSlash (SlashV2a love_V2) (UsePN john_PN) / $sleep>)
    except: articles ownMarks inflected
  - name: objectClitics
    from: objectWords
    like: [Pron]
    except: adpositions
  - name: objectMarks
    from: objectWords
    except: objectClitics
  - name: plainObjectMarks
    from: objectMarks
    unlike: [Prep]
  - name: reflexiveField
    labels: [V]
    named: (?i)refl
  - name: reflexives
    about: What ReflVP adds
    pairs:
      - UseCl $now PPos (PredVP $subject <ReflVP (SlashV2a see_V2) / ComplSlash (SlashV2a see_V2) $he>)
    from: reflexiveField
    except: articles adpositions negative objectMarks inflected
  - name: expletives
    about: What an impersonal clause has for a subject
    pairs:
      - UseCl $now PPos <ImpersCl $sleep / $sleeps>
    except: inflected
  - name: generic
    pairs:
      - UseCl $now PPos <GenericCl $sleep / $sleeps>
    except: inflected
  - name: existentialWords
    pairs:
      - UseCl (TTAnt $tense $anteriority) PPos <$exists / $dogs>
    except: articles adpositions ownMarks ergative
  - name: existentialPlace
    pairs:
      - UseCl $now PPos <$exists / $dogs>
    if: present
    only: existentialWords
    except: inflected
  - name: existential
    about: What ExistNP adds
    from: existentialWords
    except: existentialPlace expletives
  - name: tenseWords
    pairs:
      - UseCl (TTAnt $tense $anteriority) PPos (PredVP $subject $verbal)
  - name: compoundCopula
    pairs:
      - UseCl (TTAnt $tense $anteriority) PPos (PredVP $subject <UseComp (CompAP $big) / UseV go_V>)
    except: tenseWords
  - name: copula
    about: What UseComp adds
    pairs:
      - UttVP <$is / $sleep>
      - UseCl (TTAnt $simple ASimul) $polarity (PredVP $subject <$is / $sleep>)
      - UttImpSg PPos (ImpVP <$is / $sleep>)
    from: compoundCopula
    except: negation linkers adpositions articles ownMarks ergative objectWords
    rules: |
      for F in UseComp, CleftNP, CleftAdv, QuestIComp
          $F head {$copula} cop head
      end
      word {$copula} => lemma=$copula AUX
  - about: What ExistNP adds
    rules: |
      for F in ExistNP, ExistNPAdv, ExistIP
          $F head {$existentialPlace, $expletives} expl head
          $F head {$existential} head nsubj
      end
      word ExistNP, ExistNPAdv, ExistIP {$existential} => VERB
      word ExistNP, ExistNPAdv, ExistIP {$existentialPlace} => PRON
      rewrite v[VERB] > a=nsubj[form=$existential] > s=nsubj => attach s to v ; label a aux
      read ExistNP <nsubj|obj> + head[form=$existential] + expl
  - name: futureAuxiliaries
    pairs:
      - UseCl (TTAnt <TFut / TPres> ASimul) PPos (PredVP $subject $verbal)
    except: ergative
  - name: conditionalAuxiliaries
    pairs:
      - UseCl (TTAnt <TCond / TPres> ASimul) PPos (PredVP $subject $verbal)
    except: ergative
  - name: perfect
    pairs:
      - UseCl (TTAnt $tense <AAnter / ASimul>) PPos (PredVP $subject $verbal)
    except: ergative
  - name: participles
    pairs:
      - UseCl (TTAnt TPres <AAnter / ASimul>) PPos (PredVP $some $predicate)
      - UseCl (TTAnt TPres <AAnter / ASimul>) PPos $exists
    except: present past future conditional
  - name: transitiveAuxiliaries
    pairs:
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP $subject $verbal)
    unlike: [Pron]
  - name: auxiliaries
    about: What tenses add
    pairs:
      - UseCl (TTAnt $tense $anteriority) PPos $sees
      - UseCl (TTAnt $tense $anteriority) $polarity (PredVP $subject $sleep)
    from: transitiveAuxiliaries negative
    except: negation ergative adpositions articles ownMarks objectWords reflexives
  # Nouns may have a field of this name too, so the rules name its words instead.
  - {name: infinitiveField, labels: [VV, V], named: ^s2$, plain: []}
  - {name: complementiserField, labels: [VS, V], named: ^s2$, plain: []}
  - name: infinitive
    from: infinitiveField
    about: What an infinitive adds
    pairs:
      - UttVP $sleep
      - EmbedVP $sleep
      - UseCl $now PPos (PredVP $some <ComplVV want_VV $sleep / $sleep>)
      - <SlashV2V beg_V2V $sleep / SlashV2a see_V2>
      - <PurposeVP $sleep / $sleep>
    except: auxiliaries copula reflexives ergative
  - name: compoundPassive
    pairs:
      - UseCl (TTAnt $tense $anteriority) PPos (PredVP $subject <$passive / UseV go_V>)
    except: tenseWords
  - name: passive
    about: What the passive adds
    pairs:
      - UttVP <$passive / $sleep>
      - UseCl (TTAnt $simple ASimul) PPos (PredVP $subject <$passive / UseV go_V>)
    from: compoundPassive
    except: negation ergative infinitive adpositions articles objectWords
  - name: complementisers
    from: complementiserField
    about: What a clause adds as a complement
    pairs:
      - UseCl $now PPos (PredVP $he <ComplVS say_VS $sentence / $sleep>)
      - <EmbedS $sentence / $sentence>
      - <EmbedQS $question / $question>
      - UseCl $now PPos (PredVP $he <ComplVQ know_VQ $question / $sleep>)
      - <SubjS because_Subj $sentence / $sentence>
      - <RelCN (UseN dog_N) $relative / UseCl $now PPos $sleeps>
    except: auxiliaries copula articles ergative reflexives
    rules: |
      for F in ComplVS, ComplVQ, ComplBareVS, SlashV2S, SlashV2Q, SlashVS
          $F head {$complementisers} mark ccomp
      end
      word ComplVS, ComplBareVS, SlashV2S, SlashVS, EmbedS, RelCl {$complementisers} => SCONJ
  - name: adpositionalInfinitive
    from: infinitive
    only: adpositions
  - about: What an infinitive adds
    rules: |
      for F in ComplVV, SlashVV, SlashV2V
          $F head {$infinitive} mark xcomp
      end
      for F in EmbedVP, UttVP, PurposeVP
          $F head {$infinitive} mark head
      end
      for C in $verbs
          $C head {$infinitive} mark head
      end
      word $verbs {$adpositionalInfinitive} => lemma=* ADP VerbForm=_
      word $verbs {$infinitive} => lemma=* PART VerbForm=_
  - name: interrogatives
    about: What a question adds
    pairs:
      - UttQS <$question / UseQCl $now PPos (QuestVP whoSg_IP $sleep)>
    except: auxiliaries complementisers ergative
    rules: |
      * head {$interrogatives} advmod head
      word {$interrogatives} => PART
  - name: progressive
    pairs:
      - UseCl (TTAnt $simple ASimul) PPos (PredVP $subject <ProgrVP $sleep / $sleep>)
    except: auxiliaries copula
  - name: imperative
    pairs:
      - UttImpSg PPos (ImpVP $sleep)
      - UttImpPl PPos (ImpVP $sleep)
      - ImpPl1 $sleep
    except: auxiliaries reflexives infinitive
  - name: prohibitive
    pairs:
      - UttImpSg <PNeg / PPos> (ImpVP $sleep)
      - UttImpPl <PNeg / PPos> (ImpVP $sleep)
    except: auxiliaries negation imperative infinitive ergative
    rules: |
      * head {$prohibitive} advmod head
      word {$prohibitive} => PART Polarity=Neg
  - about: Subjects and objects that a function brings
    rules: |
      for F in ImpersCl, ExtraposCl, CleftNP, CleftAdv
          $F head {$expletives} expl head
      end
      GenericCl head {$generic} nsubj head
      ReflVP head {$reflexives} obj head
      for C in $verbs
          $C head {$reflexives} expl:pv head
      end
      word ImpersCl, ExtraposCl, CleftNP, CleftAdv, ExistNP {$expletives} => PRON PronType=Prs
      word GenericCl {$generic} => PRON PronType=Ind
      word $verbs {$reflexives} => lemma=* PRON PronType=Prs Reflex=Yes
      word {$reflexives} => PRON PronType=Prs Reflex=Yes
      read GenericCl <head> + nsubj[form=$generic]
  - about: The auxiliaries
    rules: |
      for F in PassV2, PassVPSlash, PassAgentVPSlash
          $F head {$passive} aux:pass head
      end
      for C in $verbs
          $C head {$auxiliaries} aux head
      end
      * head {$auxiliaries, $copula, $passive} aux head
      word {$auxiliaries, $passive} => AUX
      rewrite h > _=nsubj:pass, h > a=aux[form=$passive] unless h > _=aux:pass => label a aux:pass
      read TFut + aux[form=$futureAuxiliaries]
      read TCond + aux[form=$conditionalAuxiliaries] cost 0.1
      read AAnter + aux[form=$perfect]
  - lemmas: auxiliaries passive existential
    entries: [have_V2, become_VA, go_V, VV]
    field: Inf
  - name: verbForms
    from: auxiliaries copula passive existential progressive
  - {name: presentForms, from: present, only: verbForms}
  - {name: pastForms, from: past, only: verbForms}
  - {name: futureForms, from: future, only: verbForms}
  - {name: conditionalForms, from: conditional, only: verbForms}
  - {name: participleForms, from: participles, only: verbForms}
  - name: onlySingular
    from: singular
    only: verbForms
    except: plural
  - name: onlyPlural
    from: plural
    only: verbForms
    except: singular
  - name: onlyFirst
    from: first
    only: verbForms
    except: third
  - name: onlyThird
    from: third
    only: verbForms
    except: first
  - name: nonfinite
    from: copula passive perfect existential
    except: inflected participles
    if: past
  - about: Their features, from the tenses and subjects that they go with
    rules: |
      word {$presentForms} => Mood=Ind Tense=Pres VerbForm=Fin
      word {$pastForms} => Mood=Ind Tense=Past VerbForm=Fin
      word {$futureForms} => Mood=Ind Tense=Fut VerbForm=Fin
      word {$conditionalForms} => Mood=Cnd VerbForm=Fin
      word {$participleForms} => VerbForm=Part
      word {$nonfinite} => VerbForm=Inf
      word {$onlySingular} => Number=Sing
      word {$onlyPlural} => Number=Plur
      word {$onlyFirst} => Person=1
      word {$onlyThird} => Person=3
      word {$negative} => Polarity=Neg

  # Fields with other words than the entry's own

  - name: objectMark
    labels: [V2, V]
  - name: secondMark
    labels: [V3, V]
  - name: nounMark
    labels: [N2, N]
  - name: adjectiveMark
    labels: [A2, A]
  - name: verbMark
    labels: [VV, V]
  - name: controlMark
    labels: [V2V, V2]
  - name: particle
    labels: [V]
    except: reflexiveField
  - name: ownField
    about: Elsewhere a field of this name holds another word than the entry's own.
    labels: [V]
    named: ^(p|s1|c2|c3)$
    inflected: true
    rules: |
      for C in $verbs
          $C head .$ownField head head
      end
      word $verbs .$ownField => VERB
  - about: The fields that a word has for its complements
    rules: |
      ComplVV head .$verbMark mark xcomp
      SlashV2V head .$controlMark mark xcomp
      VV head .$verbMark mark head
      ComplSlash head .$objectMark case obj
      ComplN2 head .$nounMark case nmod
      ComplA2 head .$adjectiveMark case obl
      * head .$secondMark case head
      * head .$objectMark case head
      word VV .$verbMark => lemma=* PART
      word V2V .$controlMark => lemma=* PART
      word V2, V2V, V2S, V2Q, V2A .$objectMark => lemma=* ADP Gender=_ Number=_ Person=_
      word V3 .$secondMark => lemma=* ADP Gender=_ Number=_ Person=_
      word N2, N3 .$nounMark => lemma=* ADP Case=_ Gender=_ Number=_
      word A2 .$adjectiveMark => lemma=* ADP Case=_ Gender=_ Number=_
  - about: The fields that only some verbs fill
    unless: verbFinal
    rules: |
      for C in $verbs
          $C head .$particle compound:prt head
      end
      word $verbs .$particle => lemma=* ADP
  - about: The fields that only some verbs fill
    if: verbFinal
    rules: |
      for C in $verbs
          $C head .$particle compound:lvc head
      end
      word $verbs .$particle => lemma=* NOUN
  - about: What stands before a light verb is no particle.
    if: verbFinal
    rules: |
      Part NOUN|ADJ [label=compound]
      for F in PartVP, PartVPSlash
          $F head compound:lvc
      end

  # What no pair has shown goes by the entries that look like it, or by the function that brings it.

  - name: known
    from: articles adpositions graders linkers ergative negation prohibitive reflexives expletives
      objectWords generic existentialWords copula passive auxiliaries infinitive complementisers interrogatives
  - name: copular
    brought by: [UseComp, PassV2]
    unless: copula
  - name: otherAdpositions
    brought by: [$phrases]
    like: [Prep]
    except: copular known
  - name: otherConjunctions
    brought by: [$phrases, ListNP, ListS, ListAP, ListAdv, ListCN, ListRS, $numerals]
    like: [Conj]
    except: known otherAdpositions
  - name: otherSubordinators
    brought by: [$phrases]
    like: [Subj]
    except: known otherAdpositions otherConjunctions
  - name: otherPronouns
    brought by: [$phrases]
    like: [Pron, IP, NP, RP]
    except: copular known otherAdpositions otherConjunctions otherSubordinators
  - name: otherAdverbs
    brought by: [$phrases]
    like: [Adv, AdV, AdA, AdN, IAdv, CAdv]
    except: known otherAdpositions otherConjunctions otherSubordinators otherPronouns
  - name: alike
    from: otherAdpositions otherConjunctions otherSubordinators otherPronouns otherAdverbs
  - name: participleMarks
    pairs:
      - <PPartNP $dog see_V2 / $dog>
      - <AdjCN (PastPartAP (SlashV2a see_V2)) (UseN $noun) / UseN $noun>
      - <DetCN (DetQuant DefArt NumPl) (AdjCN (PastPartAP (SlashV2a see_V2)) (UseN $noun)) / DetCN (DetQuant DefArt NumPl) (UseN $noun)>
    except: known alike
  - name: otherAuxiliaries
    brought by: [UseComp, UseV, SlashV2a, PassV2, PassVPSlash, PredVP, ProgrVP, UseCl]
    from: imperative participleMarks
    shared by: [V, V2]
    except: known alike
  - name: numberWords
    brought by: [$numerals]
    except: known alike otherAuxiliaries
  - name: placed
    from: known alike otherAuxiliaries numberWords
  - name: lastDeterminers
    brought by: [DetQuant, DetQuantOrd, DetCN, DetNP, MassNP, UsePN, PossPron]
    except: placed
  - name: lastAdverbs
    brought by: [UseComparA, OrdSuperl, PositAdvAdj, RelCl]
    except: placed lastDeterminers
  - name: lastAdpositions
    brought by: [PrepNP, PossNP, PartNP, ComparA, PassAgentVPSlash, PastPartAgentAP]
    except: placed lastDeterminers lastAdverbs
  - name: lastMarks
    brought by: [ComplVS, ComplVQ, EmbedS, EmbedQS, EmbedVP, SubjS, SentCN, RelCN, PurposeVP]
    except: placed lastDeterminers lastAdverbs lastAdpositions
  - name: lastAuxiliaries
    brought by: [Comp, ComplVV, ImpVP, QuestIComp, CleftNP]
    except: placed lastDeterminers lastAdverbs lastAdpositions lastMarks
  - name: lastExistential
    brought by: [ExistNP]
    except: placed lastDeterminers lastAdverbs lastAdpositions lastMarks lastAuxiliaries
    rules: |
      for F in ExistNP, ExistNPAdv, ExistIP
          $F head {$lastExistential} head nsubj
      end
      word ExistNP, ExistNPAdv, ExistIP {$lastExistential} => VERB
  - about: The other words that functions bring
    rules: |
      for C in $verbs
          $C head {$otherAuxiliaries} aux head
      end
      * head {$otherAuxiliaries, $lastAuxiliaries} aux head
      * head {$articles, $lastDeterminers} det head
      * head {$complementisers, $infinitive, $otherSubordinators, $lastMarks} mark head
      * head {$adpositions, $otherAdpositions, $objectMarks, $lastAdpositions} case head
      * head {$linkers} mark head
      * head {$otherConjunctions} cc head
      * head {$graders, $otherAdverbs, $lastAdverbs} advmod head
      * head {$reflexives} expl:pv head
      * head {$expletives, $existentialPlace, $objectClitics} expl head
      * head {$generic, $otherPronouns} expl head
      * head {$numberWords} flat head
      word {$articles} => DET PronType=Art
      word {$adpositions, $otherAdpositions, $objectMarks} => ADP
      word {$infinitive, $linkers} => PART
      word {$numberWords} => NUM NumType=Card
      word $verbs {$auxiliaries, $otherAuxiliaries} => lemma=*

  - about: An adposition may have a part on each side of its noun.
    rules: |
      Prep head {$articles} det head
      Prep head {*} case head
  - about: What is mostly part of another word may stand alone after all.
    rules: |
      rewrite w=dep[form=$graders] => label w advmod ; set w upos=ADV
      rewrite w=dep[form=$articles] => label w det ; set w upos=DET PronType=Art
      rewrite w=dep[form=$adpositions] => label w case ; set w upos=ADP
      rewrite w=dep[form=$verbForms] => label w aux ; set w upos=AUX

  - about: Features, from the names of the fields
    features: true

  - about: An adposition that has ended up on the verb goes to the phrase that it touches.
    unless: postpositional
    rules: |
      rewrite h > p=case, h > n=obj|iobj|obl|nmod|compound, p < n.first unless p < h => attach p to n
  - about: An adposition that has ended up on the verb goes to the phrase that it touches.
    if: postpositional
    rules: |
      rewrite h > p=case, h > n=nsubj|obj|iobj|obl|nmod|compound, n.last < p => attach p to n
  - if: ergative
    about: So does a mark that only some clauses give their subject.
    rules: |
      rewrite h > n=nsubj, h > p=mark|expl[before], n.last < p => attach p to n as case ; set p upos=ADP
  - about: The object's own mark makes it no oblique.
    rules: |
      word {$plainObjectMarks} => Case=Acc Marks=Object
      rewrite v[VERB, no(obj)] > o=obl[label!=obl:agent] > p=case[Marks=Object] => label o obj
      rewrite p[Marks=*] => unset p Marks
  - about: A word with several uses has the tag of the one that it has here.
    rules: |
      rewrite w=mark[form=$infinitive, upos!=ADP|SCONJ] => set w upos=PART
      rewrite v[VerbForm!=Inf] > w=mark[form=$complementisers] => set w upos=SCONJ
      rewrite w=mark[form=$adpositions, upos!=SCONJ] => set w upos=ADP
      rewrite w=case[form=$adpositions] => set w upos=ADP
  - about: The words of an idiom are known only to its language's own file.
    rules: |
      disable hungry_VP, thirsty_VP, tired_VP, scared_VP, ill_VP, ready_VP, is_right_VP, is_wrong_VP
      disable languageNP, languageCN
  - about: What is the same in every draft
    rules: |
      include "drafting/shared.labels"
