package org.tailrace.users;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** A person who will log in. */
public record NewUser(
        @NotBlank
        @jakarta.validation.constraints.Pattern(
                regexp = "[A-Za-z0-9][A-Za-z0-9._@-]{1,39}",
                message = "users.username.shape")
        String username,

        @NotBlank @Size(max = 100) String fullName,
        @NotBlank @Size(min = 10, max = 64) String password,
        boolean admin) {}
