package org.tailrace.billing.printing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.billing.BillingTest;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.tariffs.NewTariff;
import org.tailrace.tariffs.Tariffs;
import org.tailrace.testing.Printout;

@QuarkusTest
class BillPdfTest extends BillingTest {
    @Inject
    Tariffs tariffs;

    @Inject
    Meters meters;

    @Inject
    BillingOptions options;

    @Test
    void aBillCanBeCheckedByHandAndReprintsTheSame() {
        List<Period> months = SchemeCalendar.gregorian().between(period("2025-01"), period("2026-01"));
        int[] register = {20, 45, 80, 100, 131, 150, 190, 222, 260, 271, 300, 340, 420};
        for (Period month : months) {
            office.read(village, first, month.last().toString(), String.valueOf(register[months.indexOf(month)]));
            if (month.name().equals("2026-01")) {
                pay(
                        first,
                        "2026-01-10",
                        balance(first).subtract(decimal("3.20")).toPlainString());
            }
            issue(month.name());
        }
        byte[] pdf = village.api().get("bills/13/pdf").asByteArray();

        assertThat(Printout.of("bill", pdf).picture().text())
                .contains(
                        "Bill 13",
                        "Household A1",
                        "January 2026",
                        "340",
                        "420",
                        "Fixed charge 1.00",
                        "First 10 kWh 10 kWh × 0.10 1.00",
                        "10 to 50 kWh 40 kWh × 0.22 8.80",
                        "Above 50 kWh 30 kWh × 0.30 9.00",
                        "This bill 19.80",
                        "Unpaid from before 3.20",
                        "To pay by 20 Feb 2026",
                        "23.00 USD");
        pay(first, "2026-02-10", "23.00");
        village.call(() -> tariffs.propose(NewTariff.of("DOM", day("2025-01-01"), decimal("9.00"), List.of())));
        assertThat(village.api().get("bills/13/pdf").asByteArray()).isEqualTo(pdf);
    }

    @Test
    void aRoutesBillsComeFourToASheetInTheirOwnScripts() {
        village = villages.create("LAK", "2025-01", false, "500");
        village.call(() -> tariffs.propose(new NewTariff(
                null,
                "DOM",
                null,
                day("2025-01-01"),
                decimal("5000"),
                null,
                null,
                List.of(
                        new NewTariff.BlockInput(decimal("25"), decimal("355")),
                        new NewTariff.BlockInput(null, decimal("935"))),
                null,
                null,
                null,
                null,
                null,
                decimal("10"),
                null,
                null)));
        village.call(() ->
                options.change(new BillingSettings(20, false, 5, "Pay at the village office, Monday to Saturday.")));
        List<String> names =
                List.of("ນາງ ບົວພັນ ສີສຸລາດ", "សុខ ស្រីពេជ្រ", "लक्ष्मी श्रेष्ठ", "José Ñúñez Nguyễn", "Elsewhere");
        for (int i = 0; i < names.size(); i++) {
            CustomerDetails details = new CustomerDetails(
                    names.get(i), null, null, "House " + (i + 1), i < 4 ? "River" : "Hill", 9 - i, null, null, false);
            Customer customer = office.customer(
                    village,
                    new ExistingCustomer(
                            "00" + i,
                            details,
                            Terms.of("DOM"),
                            day("2025-01-1" + i),
                            decimal("-2000").multiply(BigDecimal.valueOf(i)),
                            BigDecimal.ZERO),
                    MeterSpec.plain("7700" + i, 4, decimal("9990")));
            if (i == 0) {
                village.run(() -> meters.takeOut(
                        meters.inPlace(customer.id()).orElseThrow(),
                        day("2025-01-20"),
                        Map.of(Register.TOTAL, decimal("9998")),
                        null));
                village.call(() -> meters.fitAll(List.of(new NewFitting(
                        customer.id(),
                        day("2025-01-20"),
                        new MeterSpec("88001", 5, decimal("10"), false, Map.of(Register.TOTAL, BigDecimal.ZERO))))));
            }
            office.read(village, customer, "2025-01-31", "31");
        }
        issue("2025-01");

        Printout sheet = Printout.of(
                        "bills",
                        village.api().get("bill-runs/2025-01/pdf?route=River").asByteArray())
                .picture();

        assertThat(sheet.pages()).isEqualTo(1);
        assertThat(sheet.text())
                .containsSubsequence(names.get(3), names.get(2), names.get(1), names.get(0))
                .doesNotContain("Elsewhere")
                .contains("Rounded to the smallest coin");
        assertThat(Printout.of(
                                "bills-two",
                                village.api()
                                        .get("bill-runs/2025-01/pdf?perSheet=2")
                                        .asByteArray())
                        .pages())
                .isEqualTo(3);
    }
}
