package org.tailrace.funds;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** What a movement of the funds can be, with the kind of its journal entry. */
public enum FundEvent {
    GRANT("grant"),
    LOAN("loan"),
    REPAYMENT("loan-repayment"),
    PROVISION("provision"),
    PROVISION_RETURNED("provision"),
    SET_ASIDE("reserve-transfer"),
    TAKEN_BACK("reserve-transfer"),
    SPENDING("reserve-spending"),
    WRITE_OFF("write-off"),
    RECOVERY("recovery"),
    RESTORATION("write-off"),
    ACQUISITION("asset"),
    DEPRECIATION("depreciation"),
    DISPOSAL("asset-disposal");

    private final String voucherKind;

    FundEvent(String voucherKind) {
        this.voucherKind = voucherKind;
    }

    public String voucherKind() {
        return voucherKind;
    }

    public static Set<String> voucherKinds() {
        return Arrays.stream(values()).map(FundEvent::voucherKind).collect(Collectors.toSet());
    }

    /** What a month's close works out mends itself at the next, and a write-off has its own way back. */
    public boolean canBeUndone() {
        return switch (this) {
            case GRANT, LOAN, REPAYMENT, SET_ASIDE, TAKEN_BACK, SPENDING, ACQUISITION, DISPOSAL -> true;
            case PROVISION, PROVISION_RETURNED, DEPRECIATION, WRITE_OFF, RECOVERY, RESTORATION -> false;
        };
    }
}
