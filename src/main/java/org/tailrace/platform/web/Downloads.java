package org.tailrace.platform.web;

import jakarta.ws.rs.core.Response;

/** Replies that are files. */
public final class Downloads {
    public static final String PDF = "application/pdf";

    private Downloads() {}

    /** Opens in the browser, ready to print. */
    public static Response pdf(String name, byte[] content) {
        return file("inline", name + ".pdf", PDF, content);
    }

    public static Response inline(String fileName, String mediaType, byte[] content) {
        return file("inline", fileName, mediaType, content);
    }

    public static Response attachment(String fileName, String mediaType, Object content) {
        return file("attachment", fileName, mediaType, content);
    }

    private static Response file(String disposition, String fileName, String mediaType, Object content) {
        // Names may hold what users typed, and a header is no place for that.
        String safeName = fileName.replaceAll("[^A-Za-z0-9._-]+", "-");
        return Response.ok(content, mediaType)
                .header("Content-Disposition", disposition + "; filename=\"" + safeName + "\"")
                .build();
    }
}
