concrete DiscourseEng of Discourse = CatEng ** DiscourseI with (Edges = EdgesEng) ;
