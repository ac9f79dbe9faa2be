package org.tailrace.backup.web;

/** What an admin can do with a backup file, in an installation that has data. */
public enum FileUse {
    CHECK,
    IMPORT_SCHEME,
    RECOVER_KEY
}
