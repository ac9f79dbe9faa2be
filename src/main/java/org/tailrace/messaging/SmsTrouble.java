package org.tailrace.messaging;

/** Why a text has not gone. A gateway's own words are never kept: they may repeat the password. */
public enum SmsTrouble {
    UNREACHABLE(true),
    NO_ANSWER(true),
    BUSY(true),
    WRONG_PASSWORD(true),
    PASSWORD_LOST(true),
    NO_CREDIT(true),
    SENDER_REFUSED(true),
    STRANGE_REPLY(true),
    NOT_MOBILE(false),
    NUMBER_REFUSED(false),
    BLOCKED(false),
    REFUSED(false),
    TOO_LATE(false);

    private final boolean ofGateway;

    SmsTrouble(boolean ofGateway) {
        this.ofGateway = ofGateway;
    }

    /** Any other text would meet it too, and it may pass, so the text is tried again. */
    public boolean isOfGateway() {
        return ofGateway;
    }
}
