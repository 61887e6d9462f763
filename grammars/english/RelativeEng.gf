concrete RelativeEng of Relative = CatEng ** open Prelude, ResEng in {
  lin
    UseRCl t p cl = {s = \\agr => t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! agr} ;
    RelVPS rp vps = {s = \\agr => rp.s ++ vps.s ! agr} ;

    RelVP rp vp = {s = \\t, a, p, agr => rp.s ++ predicate vp agr t a p} ;
    RelSlash rp cl = relative (cl.c2 ++ rp.s) cl [] ;
    StrandRelSlash rp cl = relative rp.s cl cl.c2 ;
    EmptyRelSlash cl = relative [] cl cl.c2 ;
    RelIAdv iadv cl = relative iadv.s cl [] ;
    ContactRelCl cl = relative [] cl [] ;

    IdRP = ss "that" ;
    GenRP num cn = ss ("whose" ++ num.s ++ cn.s ! num.n) ;
    FunRP prep np rp = ss (np.s ! Nom ++ prep.s ++ rp.s ++ prep.post) ;

  oper
    relative : Str -> Clause -> Str -> {s : Time => Anteriority => Polarity => Agr => Str} =
      \front, cl, stranded -> {s = \\t, a, p, _ => front ++ cl.s ! t ! a ! p ! Direct ++ stranded} ;
}
