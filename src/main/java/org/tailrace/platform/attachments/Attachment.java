package org.tailrace.platform.attachments;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;

/** A stored photo or PDF. Its number counts from 1 among those of its subject. */
public record Attachment(long number, String mediaType, int bytes, Instant addedAt, String addedBy) {
    @JsonIgnore
    public boolean isPhoto() {
        return mediaType.startsWith("image/");
    }
}
