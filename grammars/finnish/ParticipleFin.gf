-- Participles and the action noun, declined by binding endings to a verb's stems.

resource ParticipleFin = open Prelude, ResFin in {
  oper
    -- The endings that all declensions share, after the vowel of the stem
    ending : Str -> Str -> Case -> Str = \stem, a, c -> case c of {
      Gen => glue stem "n" ;
      All => glue stem "lle" ;
      Tra => glue stem "ksi" ;
      Ins => glue stem "n" ;
      Com => glue stem "ne" ;
      _ => glue (glue stem (localConsonants c)) a
      } ;

    -- nukkuva, tekemä
    inA : Str -> Str -> Declension = \stem, a ->
      let sg = glue stem a ; pl = glue stem "i" in table {
        Sg => table {
          Nom => sg ; Par => glue sg a ; Ill => glue (glue sg a) "n" ; c => ending sg a c
          } ;
        Pl => table {
          Nom => glue sg "t" ; Gen => glue stem "ien" ; Par => glue pl a ; Ill => glue stem "iin" ;
          c => ending pl a c
          }
        } ;

    presentParticiple : Inflected -> Declension = \v -> inA (v.s ! Stem PresAct) v.a ;
    agentParticiple : Inflected -> Declension = \v -> inA (v.s ! Stem Agent) v.a ;

    -- nukkunut
    pastParticiple : Inflected -> Declension = \v ->
      let stem = v.s ! Stem PastAct in table {
        Sg => table {
          Nom => v.s ! PastPart Sg ; Par => glue (glue (v.s ! PastPart Sg) "t") v.a ;
          Ill => glue stem "eseen" ; c => ending (v.s ! Stem PastActLong) v.a c
          } ;
        Pl => table {
          Nom => v.s ! PastPart Pl ; Gen => glue stem "iden" ; Par => glue (glue stem "it") v.a ;
          Ill => glue stem "isiin" ; c => ending (glue stem "i") v.a c
          }
        } ;

    -- tehty
    passiveParticiple : Inflected -> Declension = \v ->
      let strong = v.s ! PassPart ; weak = v.s ! Stem PastPassWeak in table {
        Sg => table {
          Nom => strong ; Par => glue strong v.a ; Ill => glue (v.s ! Stem PastPassLong) "n" ;
          Ess => ending strong v.a Ess ; c => ending weak v.a c
          } ;
        Pl => table {
          Nom => glue weak "t" ; Gen => glue strong "jen" ; Par => glue (glue strong "j") v.a ;
          Ill => glue strong "ihin" ; Ess => ending (glue strong "i") v.a Ess ;
          c => ending (glue weak "i") v.a c
          }
        } ;

    -- nukkuminen
    actionNoun : Inflected -> Declension = \v ->
      let stem = v.s ! Stem Agent in table {
        Sg => table {
          Nom => glue stem "inen" ; Par => glue (glue stem "ist") v.a ; Ill => glue stem "iseen" ;
          c => ending (glue stem "ise") v.a c
          } ;
        Pl => table {
          Nom => glue stem "iset" ; Gen => glue stem "isten" ; Par => glue (glue stem "isi") v.a ;
          Ill => glue stem "isiin" ; c => ending (glue stem "isi") v.a c
          }
        } ;

    -- Before a noun, the participle ends its phrase: talossa nukkuva kissa.
    participial : Predicate -> Declension -> Position => Declension = \vp, forms -> \\pos, n, c =>
      case pos of {
        Attr => preverbal vp Personal ++ vp.rest ! Personal ! third n ++ forms ! n ! c ;
        Pred => around vp (forms ! n ! c) Personal (third n)
        } ;
}
