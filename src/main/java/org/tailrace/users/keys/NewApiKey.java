package org.tailrace.users.keys;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Role;

/** A key to make. The audit trail knows it by its name. */
public record NewApiKey(
        @Nullable UUID id,
        @NotBlank @Size(max = 40) String name,
        @NotEmpty(message = "users.keys.noRoles") List<@NotNull Role> roles) {}
