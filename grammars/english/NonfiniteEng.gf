concrete NonfiniteEng of Nonfinite = CatEng ** NonfiniteI with
  (Adjective = AdjectiveEng), (Noun = NounEng), (Verb = VerbEng),
  (Sentence = SentenceEng) ** {
  lin
    while_Converb = lin Subj {s = "when"} ;
    after_Converb = lin Subj {s = "after"} ;
    manner_Converb = lin Subj {s = []} ;
    purpose_Converb = lin Subj {s = "for"} ;
    in_Converb = lin Subj {s = []} ;
    from_Converb = lin Subj {s = "from"} ;
    into_Converb = lin Subj {s = []} ;
    by_Converb = lin Subj {s = "by"} ;
    without_Converb = lin Subj {s = "without"} ;
    whilePassive_Converb = lin Subj {s = "when"} ;
    reported_Converb = lin Subj {s = []} ;
    reportedPast_Converb = lin Subj {s = []} ;
}
