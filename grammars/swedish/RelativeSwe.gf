concrete RelativeSwe of Relative = CatSwe ** open Prelude, ResSwe in {
  lin
    UseRCl t p rcl = {s = \\a => sentence t p (rcl.s ! a) ! Subordinate} ;
    RelVPS rp vps = {s = \\a => rp.s ! concord a ++ (vps.s ! a).sub} ;

    RelVP rp vp = {s = \\a => clause (rp.s ! concord a) a vp} ;
    RelSlash rp x = case rp.strands of {
      True => stranding rp.s x ;
      False => relative (\\gn => x.c2 ++ rp.s ! gn) (extend x.cl x.post)
      } ;
    StrandRelSlash rp x = stranding rp.s x ;
    EmptyRelSlash x = stranding (\\_ => []) x ;
    RelIAdv iadv cl = relative (\\_ => iadv.s) cl ;
    ContactRelCl cl = relative (\\_ => []) cl ;

    IdRP = {s = \\_ => "som" ; strands = True} ;
    GenRP num cn =
      {s = \\_ => "vars" ++ num.s ! cn.g ++ cn.s ! num.n ! Possessed ! Nom ; strands = False} ;
    FunRP prep np rp = {
      s = \\gn => np.s ! Subjective ++ prep.s ++
        case rp.strands of {True => agreeing "vilken" "vilket" "vilka" ; False => rp.s} ! gn ++
        prep.post ;
      strands = False
      } ;

  oper
    -- A subordinate clause begins with its subject, so the relative can share that slot.
    relative : (GenNum => Str) -> Clause -> {s : Agr => Clause} = \front, cl ->
      {s = \\a => cl ** {subj = front ! concord a ++ cl.subj}} ;
    stranding : (GenNum => Str) -> ClSlash -> {s : Agr => Clause} = \front, x ->
      relative front (extend x.cl (x.c2 ++ x.post)) ;
}
