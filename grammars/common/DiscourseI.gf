incomplete concrete DiscourseI of Discourse = Cat ** open Edges in {
  lin
    RunOnUtt utt phr = afterUtt utt (alonePhr phr) ;
    RunOnS s phr = afterS s (alonePhr phr) ;
    PrefaceUtt phr utt = beforeUtt (alonePhr phr) utt ;
    PrefaceS phr s = beforeS (alonePhr phr) s ;
    ParentheticalNP np phr = afterNP np (alonePhr phr) ;
    ParentheticalAP ap phr = afterAP ap (alonePhr phr) ;
    ParentheticalVP vp phr = afterVP vp (alonePhr phr) ;

    ItemUtt utt item = afterUtt utt (aloneUtt item) ;
    ItemNP np item = afterNP np (aloneNP item) ;

    InterjUtt i utt = beforeUtt (aloneInterj i) utt ;
    PostInterjUtt utt i = afterUtt utt (aloneInterj i) ;
    InterjS i s = beforeS (aloneInterj i) s ;
    PostInterjS s i = afterS s (aloneInterj i) ;
    InterjVP i vp = beforeVP (aloneInterj i) vp ;
    InterjNP i np = beforeNP (aloneInterj i) np ;

    VocUtt np utt = beforeUtt (aloneNP np) utt ;
    PostVocUtt utt np = afterUtt utt (aloneNP np) ;
    DislocS np s = beforeS (aloneNP np) s ;
    ApposUtt utt gloss = afterUtt utt (aloneUtt gloss) ;

    AdvUtt adv utt = beforeUtt (aloneAdv adv) utt ;
    ConnectS conj s = beforeS (aloneConj conj) s ;
}
