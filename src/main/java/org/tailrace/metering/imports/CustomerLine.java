package org.tailrace.metering.imports;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Prices;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;

/**
 * A checked row of a list of customers.
 *
 * @param given what its filled cells say of the customer, in the form in which {@link Facts} compares it
 * @param givenOfMeter likewise, of the meter
 */
record CustomerLine(
        FileRow row,
        ExistingCustomer customer,
        Prices prices,
        @Nullable MeterSpec meter,
        Map<FileColumn, String> given,
        Map<FileColumn, String> givenOfMeter) {}
