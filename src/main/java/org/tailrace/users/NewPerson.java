package org.tailrace.users;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Role;

/**
 * A person whom an admin adds.
 *
 * @param password without one, they get a one-time password
 * @param scheme the code of the scheme in which they get the roles
 */
public record NewPerson(
        @NotBlank @Pattern(regexp = NewUser.USERNAME, message = "users.username.shape")
        String username,

        @NotBlank @Size(max = 100) String fullName,
        @Nullable String password,
        boolean admin,
        @Nullable String scheme,
        @Nullable List<@NotNull Role> roles) {}
