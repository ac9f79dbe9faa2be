package org.tailrace.platform.requests;

/** The result of a write, and whether it had been done before. */
public record Recorded<T>(T result, boolean isRepeat) {}
