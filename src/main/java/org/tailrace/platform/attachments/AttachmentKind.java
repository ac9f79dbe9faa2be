package org.tailrace.platform.attachments;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What may be attached. None of these can carry a script that a browser would run as one of our pages. */
enum AttachmentKind {
    JPEG("image/jpeg", "jpg", "\\xff\\xd8\\xff"),
    PNG("image/png", "png", "\\x89PNG\\r\\n\\x1a\\n"),
    WEBP("image/webp", "webp", "(?s)RIFF....WEBP"),
    PDF("application/pdf", "pdf", "%PDF-");

    private static final int SIGNATURE_BYTES = 12;

    final String mediaType;
    final String extension;
    private final Pattern signature;

    AttachmentKind(String mediaType, String extension, String signature) {
        this.mediaType = mediaType;
        this.extension = extension;
        this.signature = Pattern.compile(signature);
    }

    /** By its first bytes: a file's name and declared type are only what the sender says. */
    static Optional<AttachmentKind> of(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> kind.signature.matcher(start).lookingAt())
                .findFirst();
    }
}
