concrete NonfiniteSwe of Nonfinite = CatSwe ** NonfiniteI with
  (Adjective = AdjectiveSwe), (Noun = NounSwe), (Verb = VerbSwe),
  (Sentence = SentenceSwe) ** {
  lin
    while_Converb = lin Subj {s = "när"} ;
    after_Converb = lin Subj {s = "efter"} ;
    manner_Converb = lin Subj {s = []} ;
    purpose_Converb = lin Subj {s = "för"} ;
    in_Converb = lin Subj {s = []} ;
    from_Converb = lin Subj {s = "från"} ;
    into_Converb = lin Subj {s = []} ;
    by_Converb = lin Subj {s = "genom"} ;
    without_Converb = lin Subj {s = "utan"} ;
    whilePassive_Converb = lin Subj {s = "när"} ;
    reported_Converb = lin Subj {s = []} ;
    reportedPast_Converb = lin Subj {s = []} ;
}
