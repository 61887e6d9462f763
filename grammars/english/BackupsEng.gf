concrete BackupsEng of Backups = CatEng ** BackupsI with (Edges = EdgesEng) ;
