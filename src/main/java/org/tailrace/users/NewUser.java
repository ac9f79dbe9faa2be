package org.tailrace.users;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** A person who will log in, with a password of their own. */
public record NewUser(
        @NotBlank @Pattern(regexp = USERNAME, message = "users.username.shape")
        String username,

        @NotBlank @Size(max = 100) String fullName,
        @NotBlank String password,
        boolean admin) {
    static final String USERNAME = "[A-Za-z0-9][A-Za-z0-9._@-]{1,59}";
}
