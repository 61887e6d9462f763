concrete DiscourseFin of Discourse = CatFin ** DiscourseI with (Edges = EdgesFin) ;
