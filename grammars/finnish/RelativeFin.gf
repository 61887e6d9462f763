-- Finnish neither drops a relative pronoun nor strands an adposition.

concrete RelativeFin of Relative = CatFin ** open Prelude, ResFin, ClauseFin, PronounFin in {
  lin
    UseRCl t p cl = {s = \\head => t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! head} ;
    RelVPS rp vps =
      {s = \\head => rp.s ! head ! subjectForm vps.subj Pos ++ vps.s ! agreement head} ;

    RelVP rp vp = {
      s = \\t, a, p, head =>
        (clause {s = rp.s ! head ; a = agreement head ; isNeg = False} vp).s ! t ! a ! p ! Stated
      } ;
    RelSlash, StrandRelSlash = \rp, cl -> gapped rp.s cl ;
    EmptyRelSlash = gapped relativePronoun ;
    RelIAdv iadv cl = introduced iadv.s cl ;
    ContactRelCl = introduced "jolloin" ;

    IdRP = {s = relativePronoun} ;
    GenRP num cn = {
      s = \\head, f => let c = caseOf num.q f in
        relativePronoun ! head ! In Gen ++ num.s ! c ++ countedForm (cn.s ! Unowned) num.q c
      } ;
    FunRP prep np rp = {s = \\head, f => oblique prep (rp.s ! head) ++ np.s ! f} ;

  oper
    Relative : Type = {s : Time => Anteriority => Polarity => Antecedent => Str} ;

    agreement : Antecedent -> Agr = \head -> case head of {Thing Pl => Pl3 ; _ => Sg3} ;

    gapped : (Antecedent => NPForm => Str) -> ClSlash -> Relative = \rp, cl ->
      {s = \\t, a, p, head => governed cl.c2 (objectMode p) (rp ! head) ++ cl.s ! t ! a ! p} ;
    introduced : Str -> Clause -> Relative = \word, cl ->
      {s = \\t, a, p, _ => word ++ cl.s ! t ! a ! p ! Stated} ;
}
