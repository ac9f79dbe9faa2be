package org.tailrace.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.costing.StudyFixture.change;
import static org.tailrace.costing.StudyFixture.result;
import static org.tailrace.costing.StudyFixture.running;
import static org.tailrace.costing.StudyFixture.sales;
import static org.tailrace.costing.StudyFixture.send;
import static org.tailrace.costing.StudyFixture.tariff;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approvals;
import org.tailrace.billing.BilledUse;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Usage;
import org.tailrace.costing.inputs.StudyChange;
import org.tailrace.costing.studies.NewStudy;
import org.tailrace.costing.studies.StudyAdoptions;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.tariffs.TariffVersion;
import org.tailrace.tariffs.Tariffs;
import org.tailrace.testing.Office;
import org.tailrace.testing.RealVillage;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class TariffStudiesTest extends ServerTest {
    @Inject
    StudyFixture fixture;

    @Inject
    TariffStudies studies;

    @Inject
    StudyAdoptions adoptions;

    @Inject
    Approvals approvals;

    @Inject
    Tariffs tariffs;

    @Inject
    BillingOptions billing;

    @Inject
    BilledUse billedUse;

    @Inject
    Office office;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    @Test
    void aStudyGoesFromTheBooksToABillThatLeadsBackToIt() {
        Village village = fixture.billed(villages.create());
        assertThat(village.api().get("cost-cover").jsonPath().getMap(""))
                .containsEntry("income", "47.40")
                .containsEntry("costs", "54.00")
                .containsEntry("fallsShort", true);
        JsonPath started = send(village, "POST", "studies", "{}", 201);
        assertThat(started.getMap("inputs.filled[0]"))
                .containsEntry("amount", "10.00")
                .containsEntry("source", "books")
                .containsEntry("to", "2025-03");

        change(village, sales("billed", "2025-03", 0, 0, 90), tariff("fixed_and_kwh", """
                "fixedMonthly": "1.00", "monthlyIncome": 200, "survey": [{"price": "0.20", "percent": 80}, {"price": "0.40", "percent": 50}]"""));
        JsonPath result = result(village);
        // 18.00 + 5% + 10% = 20.70 a month for 70 kWh, of which 90% is paid for: 23.00 to bill each month.
        assertThat(result.getMap("levels[0]"))
                .containsEntry("monthlyCost", "20.70")
                .containsEntry("breakEvenPrice", "0.3286")
                .containsEntry("averageBill", "11.50")
                .containsEntry("monthlySubsidy", "6.48"); // 20.70 − 0.9 × 15.80
        assertThat(result.getMap("tariff"))
                .containsEntry("requiredRevenue", "69.00")
                .containsEntry("revenue", "69.00")
                .containsEntry("presentRevenue", "47.40");
        assertThat(result.getString("tariff.tariffs[0].prices.blocks[0].price")).isEqualTo("0.3000"); // (69 − 6) / 210
        assertThat(result.getMap("tariff.hardestHit[0]"))
                .containsEntry("account", "B")
                .containsEntry("before", "13.80")
                .containsEntry("after", "19.00");
        assertThat(result.getList("tariff.changes")).containsExactly(0, 0, 0, 0, 1, 1);
        // The odds against are 1/4 × (0.3286 / 0.20)² = 0.675.
        assertThat(result.getMap("tariff.affordability"))
                .containsEntry("overBurdened", 1)
                .containsEntry("willingPercent", "60");
        assertThat(result.getList("outlook.years.reserve").subList(8, 10))
                .containsExactly("194.40", "0.00"); // 9 × 21.60, then the overhaul
        assertThat(result.getString("outlook.firstYearShort")).isNull();

        String adoption = "{\"id\": \"%s\", \"validFrom\": \"2025-04-01\"}".formatted(UUID.randomUUID());
        send(village, "POST", "studies/1/adoption", adoption, 201);
        send(village, "POST", "studies/1/adoption", adoption, 200);
        send(village, "POST", "bill-runs", "{\"period\": \"2025-04\", \"issue\": true}", 200);
        assertThat(village.api().get("bills?period=2025-04").jsonPath().getList("items.total"))
                .containsExactly("4.00", "19.00");
        assertThat(village.api().get("bills/8/studies").jsonPath().getList("items.number"))
                .containsExactly(1);
        assertThat(village.api().get("bills/1/studies").jsonPath().getList("items"))
                .isEmpty();
        assertThat(village.api().get("tariffs/DOM").jsonPath().getList("versions.study"))
                .containsExactly(1, null);
        assertThat(village.api().get("cost-cover").jsonPath().getMap(""))
                .containsEntry("months", 1)
                .containsEntry("fallsShort", false);
        send(village, "PATCH", "studies/1", "{\"name\": \"Other\"}", 409);
        assertThat(result(village).getString("tariff.presentRevenue")).isEqualTo("47.40");
        assertThat(send(village, "POST", "studies", "{\"copyOf\": 1}", 201).getString("inputs.tariff.shape"))
                .isEqualTo("fixed_and_kwh");
    }

    @Test
    void oneApprovalFreezesTheStudyAndMakesItsTariff() {
        Village village = fixture.billed(villages.withFourEyes());
        var ask = new StudyAdoptions.AdoptionRequest(null, day("2025-06-01"), null);
        var rename = new StudyChange("Mine", null, null, null, null, null, null, null);
        assertRefused("platform.access.forbidden", () -> village.as(TECHNICIAN).call(studies::all));
        village.as(ACCOUNTANT).call(() -> studies.start(new NewStudy(null, null, null)));
        assertRefused("platform.access.forbidden", () -> village.as(ACCOUNTANT).call(() -> adoptions.propose(1, ask)));

        long first = village.as(MANAGER)
                .call(() -> adoptions.propose(1, ask))
                .result()
                .number();
        assertRefused("costing.waiting", () -> village.call(() -> studies.change(1, rename)));
        village.as(COMMITTEE).call(() -> approvals.reject(first, new Reason(UUID.randomUUID(), "Too dear")));
        village.call(() -> studies.change(1, rename));
        assertThat(village.call(tariffs::versions)).hasSize(1);

        long second = village.as(MANAGER)
                .call(() -> adoptions.propose(1, ask))
                .result()
                .number();
        village.as(COMMITTEE).call(() -> approvals.approve(second));
        assertThat(village.call(approvals::waiting)).isEmpty();
        assertThat(village.call(tariffs::latest))
                .extracting(TariffVersion::approval, TariffVersion::study)
                .containsExactly(tuple(second, 1L));
        assertRefused("costing.frozen", () -> village.run(() -> studies.discard(1)));
        assertThatThrownBy(() -> village.call(() ->
                        transactions.write(village.scheme(), () -> sql.execute("update tariff_study set name = 'x'"))))
                .hasStackTraceContaining("never changed");
    }

    @Test
    void aNewSchemeIsPricedFromHouseholdsAtThreeLevels() {
        Village village = villages.create();
        send(village, "POST", "studies", "{}", 201);
        assertThat(result(village).getString("tariff")).isNull();
        send(village, "POST", "studies/1/adoption", "{\"validFrom\": \"2025-01-01\"}", 409);
        send(village, "POST", "studies/1/running-costs", "{\"source\": \"budget\"}", 409);

        change(village, running(300, 300, 200), sales("households", "2025-03", 300, 15, 95));
        assertThat(result(village).getMap("levels[0]"))
                .containsEntry("monthlyCost", "920.00")
                .containsEntry("costPerKwh", "0.2044")
                .containsEntry("breakEvenPrice", "0.2152");

        change(village, """
                "lines": [{"group": "Machines", "item": "Set", "part": "generating_set", "price": 30000, "lifeYears": 15},
                          {"group": "Canal", "item": "Lining", "quantity": 600, "price": 100}],
                "construction": {"engineeringPercent": 0, "contingencyPercent": 0, "interestPercent": 0, "buildingYears": 1, "grantPercent": 80,
                                 "loanPercent": 20, "loanRatePercent": 0, "loanYears": 10, "ageYears": 0}""");
        JsonPath result = result(village);
        assertThat(result.getString("needs.overhaulCost")).isEqualTo("24000.00"); // 40% of 30,000 and 20% of 60,000
        // 840 + 200; then the loan's 150 and (2,000 + 1,200) / 12; or instead 90,000 × 0.11746 / 12 = 880.95.
        assertThat(result.getList("levels.monthlyCost")).containsExactly("1040.00", "1456.67", "1920.95");
        assertThat(result.getString("outlook.firstYearShort")).isNull();
        assertThat(result.getString("outlook.years[14].works")).isEqualTo("30000.00");
        assertThat(result.getString("outlook.lowestDebtCover")).isEqualTo("4.13"); // (300 × 5.12 × 0.95 − 840) / 150

        change(village, sales("households", "2025-03", 300, 0, 95));
        assertThat(result(village).getMap("levels[1]"))
                .containsEntry("breakEvenPrice", null)
                .containsEntry("averageBill", "5.11");
        send(village, "POST", "studies/1/adoption", "{\"validFrom\": \"2025-01-01\"}", 201);
        assertThat(village.api().get("tariffs/HOME").jsonPath().getString("versions[0].prices.fixedMonthly"))
                .isEqualTo("5.12");
    }

    @Test
    void pricesThatCannotReachTheRevenueAreNotAdopted() {
        Village village = fixture.billed(villages.create());
        send(village, "POST", "studies", "{}", 201);
        change(village, sales("billed", "2025-03", 0, 0, 90), tariff("flat_kwh", "\"kwhPrice\": \"0.10\""));
        // 7.00 comes in each month, less a tenth, against 18.90 of running costs.
        assertThat(result(village).getMap("outlook"))
                .containsEntry("firstYearShort", 1)
                .containsEntry("chanceShortPercent", "100");
        assertThat(send(village, "POST", "studies/1/adoption", "{\"validFrom\": \"2025-04-01\"}", 409)
                        .prettify())
                .contains("only 21.00, and 69.00 is needed");

        change(village, tariff("classes", "\"classes\": [{\"tariff\": \"DOM\", \"price\": \"0.10\"}]"));
        assertThat(result(village).getString("tariff.tariffs[0].prices.fixedMonthly"))
                .isEqualTo("8.00"); // (69 − 21) / 6
    }

    @Test
    void aBillOfQuantitiesIsEstimatedImportedAndRegistered() {
        Village village = villages.create();
        send(village, "POST", "studies", "{}", 201);
        send(
                village,
                "POST",
                "studies/1/quick-estimate",
                "{\"kw\": 50, \"lineKm\": 2, \"transformers\": 3, \"roadKm\": \"0.2\", \"dollarRate\": 1}",
                200);
        // (2,000 + 20,000 + 20,000 + 18,000 + 10,000) × 1.1 × 1.2
        assertThat(result(village).getMap("construction"))
                .containsEntry("total", "92400.00")
                .containsEntry("foreign", "26400.00");

        byte[] file =
                "Structure,Description,Qty,Unit,Rate,percent,of_groups,part\nWeir,Masonry,40,m3,50,,,weir\nCamp,Huts,,,,10,Weir,\n"
                        .getBytes(StandardCharsets.UTF_8);
        assertThat(RealVillage.send(village, "quantities", file).getInt("imported"))
                .isEqualTo(2);
        assertThat(RealVillage.send(village, "quantities", file).getInt("unchanged"))
                .isEqualTo(2);
        assertThat(result(village).getString("construction.total")).isEqualTo("95040.00"); // + 2,200 × 1.2
        assertThat(send(village, "POST", "imports/quantities", "group,item,price\nWeir,Gate,\n", 422)
                        .getString("errors[0].column"))
                .isEqualTo("price");
        assertThat(send(
                                village,
                                "POST",
                                "imports/quantities",
                                "group,item,quantity,unit,price\nWeir,Gate,,LS,90\nWeir,Apron,,m3,50\n",
                                422)
                        .getList("errors.collect { it.row.toString() + ' ' + it.column }"))
                .containsExactly("3 quantity");
        assertThat(send(village, "POST", "imports/quantities?dryRun=true", "group,item,price\nWeir,Gate,90\n", 200)
                        .getString("notes"))
                .contains("counts as a lump sum");
        assertThat(send(
                                village,
                                "POST",
                                "studies/1/lines",
                                "{\"group\": \"Weir\", \"item\": \"Others\", \"percent\": 5, \"ofGroups\": \"Camp\"}",
                                422)
                        .prettify())
                .contains("percentage of itself");

        String built = "{\"date\": \"2024-06-01\"}";
        JsonPath assets = send(village, "POST", "studies/1/assets", built, 200);
        assertThat(assets.getList("items.lifeYears")).containsExactly(50, 25, 30, 30, 50, 100);
        assertThat(assets.getList("items.cost", String.class).stream()
                        .map(BigDecimal::new)
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualTo("95040.00");
        assertThat(send(village, "POST", "studies/1/assets", built, 200).getList("items"))
                .isEmpty();
        send(village, "POST", "studies", "{}", 201);
        assertThat(village.api().get("studies/2").jsonPath().getString("result.construction.total"))
                .isEqualTo("95040.00");
        assertThat(send(village, "POST", "studies/2/assets", built, 200).getList("items"))
                .isEmpty();

        String tank =
                "{\"structure\": \"head_tank\", \"flow\": %s, \"excavationPrice\": 2, \"concretePrice\": 90, \"steelPrice\": 900}";
        assertThat(send(village, "POST", "studies/1/structures", tank.formatted("7.5"), 200)
                        .getList("warnings"))
                .isEmpty();
        JsonPath small = send(village, "POST", "studies/1/structures", tank.formatted("0.1"), 200);
        assertThat(small.getString("warnings[0]")).contains("outside the range");
        assertThat(small.getList("study.inputs.lines.group"))
                .filteredOn("Head tank"::equals)
                .hasSize(3);
    }

    @Test
    void anEstimateThatWasSettledIsReplayedOnce() {
        Village village = villages.create().on("2025-05-02");
        office.blockTariff(village);
        village.run(() -> billing.change(new BillingSettings(20, true, 5, "")));
        Customer customer = office.household(village, "A");
        office.read(village, customer, "2025-01-28", "10");
        office.read(village, customer, "2025-03-28", "50");
        List.of("2025-01", "2025-02", "2025-03").forEach(month -> fixture.bill(village, month));
        assertThat(village.call(() -> billedUse.between(period("2025-01"), period("2025-03")))
                        .get(customer.id()))
                .extracting(BilledUse.UsedSpan::usage)
                .containsExactly(Usage.of(Months.ONE, decimal("10")), Usage.of(new Months(2, 1), decimal("40")));
    }
}
