package org.tailrace.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.platform.text.Language;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class LanguagesTest extends PrepaidTest {
    @Inject
    BooksFixture books;

    @Inject
    BillRuns runs;

    @Test
    void eachHouseholdIsBilledInItsOwnLanguageAndNumbers() {
        Village village = villages.create();
        office.blockTariff(village);
        BooksFixture.put(village, "household-page", "'address': 'https://power.example.org'")
                .statusCode(200);
        // 1.00 + 10 × 0.10 + 40 × 0.22 + 4,950 × 0.30 = 1,495.80
        Map<String, List<String>> expected = new LinkedHashMap<>();
        expected.put("en", List.of("Bill 1", "January 2025", "To pay by 20 Feb 2025", "1,495.80 USD"));
        expected.put("lo", List.of("ໃບບິນ", "ມັງກອນ", "1.495,80 USD"));
        expected.put("km", List.of("វិក្កយបត្រ", "មករា", "1,495.80 USD"));
        expected.put("ne", List.of("बिल", "जनवरी", "२०२५", "४९५", "ne-12"));
        expected.put("id", List.of("Tagihan 5", "Bayar paling lambat 20 Feb 2025", "1.495,80 USD"));
        expected.put("sw", List.of("Bili 6", "Januari 2025", "1,495.80 USD"));
        expected.put("es", List.of("Factura 7", "enero de 2025", "4.950 kWh × 0,30"));
        expected.put("fr", List.of("Facture 8", "20 févr. 2025", "495,80 USD"));
        StringBuilder list = new StringBuilder("account,language\n");
        for (String language : expected.keySet()) {
            office.read(village, office.household(village, language + "-12"), "2025-01-31", "5000");
            list.append(language)
                    .append("-12,")
                    .append(language.equals("lo") ? "Lao" : language)
                    .append('\n');
        }
        upload(village, "household-languages", list.toString().getBytes(UTF_8)).body("imported", equalTo(8));
        village.call(() -> runs.run(NewRun.issuing(period("2025-01"))));

        int number = 0;
        for (Map.Entry<String, List<String>> language : expected.entrySet()) {
            number++;
            String bill = Printout.of("bill-" + language.getKey(), get(village, "bills/" + number + "/pdf"))
                    .picture()
                    .text();
            assertThat(bill).contains(language.getValue()).doesNotContain("\uFFFD");
        }
        assertThat(Printout.of("bills-mixed", get(village, "bill-runs/2025-01/pdf"))
                        .picture()
                        .text())
                .contains("Bill 1", "ໃບບິນ", "Facture 8");
    }

    @Test
    void aCorrectionChangesLaterPapersAndNoEarlierOne() {
        Village village = villages.create();
        BooksFixture.put(village, "languages", "'households': 'es'").statusCode(200);
        books.billTwoMonths(village);
        books.pay(village, "A1", "5.00", "2025-03-02");
        byte[] bill = get(village, "bills/1/pdf");
        byte[] receipt = get(village, "payments/1/pdf");
        assertThat(Printout.of("receipt-es", receipt).text())
                .contains("Recibo 1", "Parte de: Factura de enero de 2025 5,00");

        String sheet = new String(get(village, "languages/es/sheet?format=csv"), UTF_8)
                .replace("Receipt {0},Recibo {0}", "Receipt {0},Comprobante {0}")
                .replace("Bill {0},Factura {0}", "Bill {0},Boleta {0}")
                .replaceFirst("1\\.234\\.567,89", "1,234,567.89");
        upload(village, "phrases", sheet.getBytes(UTF_8)).body("imported", equalTo(3));
        upload(village, "phrases", sheet.getBytes(UTF_8)).body("imported", equalTo(0));
        BooksFixture.put(village, "household-page", "'address': 'https://power.example.org'");
        books.pay(village, "A1", "5.00", "2025-03-03");
        BooksFixture.put(village, "customers/A1/language", "'language': 'fr'").statusCode(200);

        assertThat(Printout.of("receipt-corrected", get(village, "payments/2/pdf"))
                        .text())
                .contains("Comprobante 2", "Pagado 5.00 USD");
        assertThat(get(village, "bills/1/pdf")).isEqualTo(bill);
        assertThat(get(village, "payments/1/pdf")).isEqualTo(receipt);
        assertThat(Printout.of("notice-es", get(village, "reports/notice/pdf?from=2025-03&to=2025-03"))
                        .text())
                .contains("Nuestro dinero: marzo de 2025", "Facturas pagadas 10.00");
        upload(village, "phrases", "language,key,phrase\nes,billing.bill.title,Factura {0}\n".getBytes(UTF_8));
        village.api().get("languages").then().body("languages.find { it.code == 'es' }.corrected", equalTo(2));
    }

    @Test
    void aSheetThatIsUploadedAsItCameChangesNothing() {
        Village village = villages.create();
        for (Language language : Language.BUILT_IN) {
            byte[] sheet =
                    get(village, "languages/" + language.code() + "/sheet?office=" + language.equals(Language.ENGLISH));
            upload(village, "phrases", sheet)
                    .statusCode(200)
                    .body("imported", equalTo(0))
                    .body("skipped", equalTo(0));
        }
    }

    @Test
    void aBrokenPatternIsRefusedWithItsRowAndNothingIsKept() {
        Village village = villages.create();
        upload(village, "phrases", """
                        language,key,phrase
                        sw,billing.bill.total,Ankara hii
                        sw,billing.bill.title,Ankara {0
                        sw,billing.bill.payBy,Lipa sasa
                        sw,billing.bill.nothing,Hakuna
                        sw,billing.bill.total,Ankara
                        """.getBytes(UTF_8))
                .statusCode(422)
                .body("errors.row", equalTo(List.of(3, 4, 5, 6)))
                .body("errors[1].message", containsString("lost {0}"));
        upload(village, "phrases", "language,key,phrase\npt,billing.bill.total,Esta fatura\n".getBytes(UTF_8))
                .statusCode(422)
                .body("detail", containsString("no language \"pt\""));
        village.api().get("languages").then().body("languages.corrected.sum()", equalTo(0));
        BooksFixture.put(village, "languages", "'households': 'pt'").statusCode(422);
    }

    @Test
    void aNepaliTokenReceiptKeepsItsTokenAndMeterInKeypadDigits() {
        Village village = withTariff(villages.create()).on("2025-01-10");
        stsCustomer(village);
        BooksFixture.put(village, "languages", "'households': 'ne'").statusCode(200);
        BooksFixture.put(village, "household-page", "'address': 'https://power.example.org'");
        String token = vend(village, STS, "5.00").extract().path("tokens[0]");

        String receipt = Printout.of("token-receipt-ne", get(village, "payments/1/pdf?paper=58mm"))
                .picture()
                .text();

        assertThat(receipt.replace(" ", "")).contains(token, STS, "युनिट", "५.००");
    }

    @Test
    void aManagerAddsALanguageForTheOffice() {
        Village village = villages.create();
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.menu("Languages").sees("Model-translated").check("languages-phone");
            manager.fill("Name of the language", "Português")
                    .fill("Its code", "portuguese")
                    .press("Save an empty sheet")
                    .sees("is not a language code");
            String sheet = new String(get(village, "languages/pt/sheet?name=Português&office=true&format=csv"), UTF_8)
                    .replace("languages.title,Languages,", "languages.title,Languages,Línguas");
            manager.press("Upload a sheet")
                    .upload("File", "pt.csv", sheet.getBytes(UTF_8))
                    .press("Check")
                    .press("Import");
            manager.open("languages")
                    .choose("Language of the office pages", "Português")
                    .press("Save")
                    .sees("Línguas", "1 phrase is your own");
            assertThat(manager.page().locator("html").getAttribute("lang")).isEqualTo("pt");
        }
    }

    private static byte[] get(Village village, String path) {
        return village.api().get(path).then().statusCode(200).extract().asByteArray();
    }

    private static ValidatableResponse upload(Village village, String kind, byte[] file) {
        return village.api()
                .contentType("application/octet-stream")
                .body(file)
                .post("imports/" + kind)
                .then();
    }
}
