concrete BackupsSwe of Backups = CatSwe ** BackupsI with (Edges = EdgesSwe) ;
