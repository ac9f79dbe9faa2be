package org.tailrace.users;

import java.time.Instant;

/** One login, refusal or change of password. */
public record LoginRecord(long number, Instant at, String username, String fullName, LoginEvent event) {}
