package org.tailrace.maintenance.work;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param equipment the tag of an item in the register
 * @param priority normal if absent
 * @param assignee a username, or the name of someone without a login
 */
public record NewWorkOrder(
        @Nullable UUID id,
        @NotBlank @Size(max = 300) String title,
        @Nullable @Size(max = 2000) String details,
        @Nullable @Size(max = 120) String equipment,
        @Nullable Priority priority,
        @Nullable @Size(max = 100) String assignee,
        @Nullable LocalDate dueOn) {}
