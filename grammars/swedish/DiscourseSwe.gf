concrete DiscourseSwe of Discourse = CatSwe ** DiscourseI with (Edges = EdgesSwe) ;
