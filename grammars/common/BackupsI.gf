incomplete concrete BackupsI of Backups = Cat ** open Prelude, Edges in {
  lincat Backup, Backups = {s : Str} ;

  lin
    NilBackup = {s = []} ;
    ConsBackup b bs = {s = b.s ++ bs.s} ;

    BackupPhr x bs = afterPhr x bs.s ;
    BackupS x bs = afterS x bs.s ;
    BackupVP x bs = afterVP x bs.s ;
    BackupNP x bs = afterNP x bs.s ;
    BackupCN x bs = afterCN x bs.s ;
    BackupAP x bs = afterAP x bs.s ;
    BackupAdv x bs = afterAdv x bs.s ;

    PhrBackup x = bracketed (alonePhr x) ;
    SBackup x = bracketed (aloneS x) ;
    SCBackup x = bracketed (aloneSC x) ;
    NPBackup x = bracketed (aloneNP x) ;
    APBackup x = bracketed (aloneAP x) ;
    AdvBackup x = bracketed (aloneAdv x) ;

  oper bracketed : Str -> {s : Str} = \s -> {s = "[" ++ SOFT_BIND ++ s ++ SOFT_BIND ++ "]"} ;
}
