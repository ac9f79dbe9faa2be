package org.tailrace.users;

/** What the record of logins keeps. */
public enum LoginEvent {
    LOGGED_IN,
    /** A wrong password, or any password for a disabled account. */
    REFUSED,
    PASSWORD_CHANGED,
    RESET_AT_TERMINAL
}
