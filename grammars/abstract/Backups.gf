-- Backups hold the words that no other function accounts for. They are shown in brackets.

abstract Backups = Cat ** {
  cat Backup ; Backups ;

  fun
    NilBackup  : Backups ;
    ConsBackup : Backup -> Backups -> Backups ;

    BackupPhr : Phr -> Backups -> Phr ;   -- come [here]
    BackupS   : S -> Backups -> S ;
    BackupVP  : VP -> Backups -> VP ;
    BackupNP  : NP -> Backups -> NP ;
    BackupCN  : CN -> Backups -> CN ;
    BackupAP  : AP -> Backups -> AP ;
    BackupAdv : Adv -> Backups -> Adv ;

    PhrBackup : Phr -> Backup ;           -- [here]
    SBackup   : S -> Backup ;
    SCBackup  : SC -> Backup ;
    NPBackup  : NP -> Backup ;
    APBackup  : AP -> Backup ;
    AdvBackup : Adv -> Backup ;
}
