package org.tailrace.platform;

/** Stops the program with a message for the person at the terminal, and no stack trace. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotStart(String message) {
        super(message);
    }

    public CannotStart(String message, Throwable cause) {
        super(message + ": " + cause.getMessage(), cause);
    }
}
