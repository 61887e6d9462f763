concrete BackupsFin of Backups = CatFin ** BackupsI with (Edges = EdgesFin) ;
