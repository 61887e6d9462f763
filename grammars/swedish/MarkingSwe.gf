concrete MarkingSwe of Marking = CatSwe ** MarkingI with
  (Noun = NounSwe), (Unknown = UnknownSwe), (Structural = StructuralSwe), (Edges = EdgesSwe) ;
