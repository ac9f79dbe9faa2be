package org.tailrace.users;

import org.jspecify.annotations.Nullable;

/** An account, and its one-time password if one has just been made. It cannot be had again. */
public record IssuedLogin(User user, @Nullable String oneTimePassword) {}
