package org.tailrace.calc.sts;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of EA07. Real meters use those that the STS Association licenses, which Tailrace does not ship. */
public record StaTables(List<Integer> sub1, List<Integer> sub2, List<Integer> perm) {
    /** Printed in IEC 62055-41 as a sample. No real meter uses them. */
    public static final StaTables SAMPLE = new StaTables(
            List.of(12, 10, 8, 4, 3, 15, 0, 2, 14, 1, 5, 13, 6, 9, 7, 11),
            List.of(6, 9, 7, 4, 3, 10, 12, 14, 2, 13, 1, 15, 0, 11, 8, 5),
            List.of(
                    29, 27, 34, 9, 16, 62, 55, 2, 40, 49, 38, 25, 33, 61, 30, 23, 1, 41, 21, 57, 42, 15, 5, 58, 19, 53,
                    22, 17, 48, 28, 24, 39, 3, 60, 36, 14, 11, 52, 54, 12, 31, 51, 10, 26, 0, 45, 37, 43, 44, 6, 59, 4,
                    7, 35, 56, 50, 13, 18, 32, 47, 46, 63, 20, 8));

    /** What the licensed tables make of the standard's worked example, as NectarAPI/tokens-service publishes it. */
    private static final String LICENSED_EXAMPLE = "29054347139309851356";

    public StaTables {
        sub1 = permutation(sub1, 16);
        sub2 = permutation(sub2, 16);
        perm = permutation(perm, Long.SIZE);
    }

    public boolean areLicensed() {
        return workedExample().equals(LICENSED_EXAMPLE);
    }

    /** 25.6 kWh on 25 March 1996 at 13:55. */
    String workedExample() {
        return StsToken.credit(11, 0x19EB23, 256).digits(new Sta(HexFormat.of().parseHex("0ABC12DEF3456789"), this));
    }

    private static List<Integer> permutation(List<Integer> table, int size) {
        if (table.size() != size
                || !new HashSet<>(table)
                        .containsAll(IntStream.range(0, size).boxed().toList())) {
            throw new StsFault(StsFault.Cause.TABLES_MALFORMED);
        }
        return List.copyOf(table);
    }

    @Override
    public String toString() {
        return "StaTables";
    }
}
