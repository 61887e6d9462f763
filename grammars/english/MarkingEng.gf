concrete MarkingEng of Marking = CatEng ** MarkingI with
  (Noun = NounEng), (Unknown = UnknownEng), (Structural = StructuralEng), (Edges = EdgesEng) ;
