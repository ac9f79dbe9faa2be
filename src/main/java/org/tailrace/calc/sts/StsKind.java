package org.tailrace.calc.sts;

import java.util.Arrays;
import java.util.Optional;

/** What a token is for, by its class and subclass. */
public enum StsKind {
    CREDIT(0, 0),
    WATER_CREDIT(0, 1),
    GAS_CREDIT(0, 2),
    TIME_CREDIT(0, 3),
    TEST(1, 0),
    LONG_NUMBER_TEST(1, 1),
    POWER_LIMIT(2, 0),
    CLEAR_CREDIT(2, 1),
    KEY_CHANGE_FIRST(2, 3),
    KEY_CHANGE_SECOND(2, 4),
    CLEAR_TAMPER(2, 5),
    UNBALANCE_LIMIT(2, 6),
    KEY_CHANGE_THIRD(2, 8),
    KEY_CHANGE_FOURTH(2, 9);

    final int tokenClass;
    final int subclass;

    StsKind(int tokenClass, int subclass) {
        this.tokenClass = tokenClass;
        this.subclass = subclass;
    }

    static Optional<StsKind> of(int tokenClass, int subclass) {
        return Arrays.stream(values())
                .filter(kind -> kind.tokenClass == tokenClass && kind.subclass == subclass)
                .findFirst();
    }

    public boolean isTest() {
        return this == TEST || this == LONG_NUMBER_TEST;
    }

    public boolean isKeyChange() {
        return switch (this) {
            case KEY_CHANGE_FIRST, KEY_CHANGE_SECOND, KEY_CHANGE_THIRD, KEY_CHANGE_FOURTH -> true;
            default -> false;
        };
    }

    public boolean hasTid() {
        return !isTest() && !isKeyChange();
    }
}
