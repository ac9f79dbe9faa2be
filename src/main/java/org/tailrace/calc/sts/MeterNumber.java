package org.tailrace.calc.sts;

/** An STS meter's number, or DRN: 11 or 13 digits, of which the last checks the rest. */
public record MeterNumber(String digits) {
    public MeterNumber {
        if (!digits.matches("[0-9]{11}|[0-9]{13}")) {
            throw new StsFault(StsFault.Cause.METER_NUMBER_LENGTH);
        }
        if (!checked(digits.substring(0, digits.length() - 1)).equals(digits)) {
            throw new StsFault(StsFault.Cause.CHECK_DIGIT);
        }
    }

    /** The digits, followed by their Luhn check digit. */
    public static String checked(String digits) {
        int sum = 0;
        for (int fromRight = 0; fromRight < digits.length(); fromRight++) {
            int digit = digits.charAt(digits.length() - 1 - fromRight) - '0';
            int weighed = fromRight % 2 == 0 ? digit * 2 : digit;
            sum += weighed > 9 ? weighed - 9 : weighed;
        }
        return digits + Math.floorMod(-sum, 10);
    }

    public boolean isLong() {
        return digits.length() == 13;
    }

    /** The 18-digit primary account number, from which the meter's key is derived. */
    public String pan() {
        return checked((isLong() ? "0000" : "600727") + digits);
    }
}
