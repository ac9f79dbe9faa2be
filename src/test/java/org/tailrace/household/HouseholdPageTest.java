package org.tailrace.household;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.Refusals.assertRefused;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.Role;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Printout;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class HouseholdPageTest extends PrepaidTest {
    private static final String ADDRESS = "https://power.example.org";

    @Inject
    BooksFixture books;

    @Inject
    HouseholdLinks links;

    private Village village;

    @BeforeEach
    void billAndPay() {
        village = villages.create();
        BooksFixture.put(village, "household-page", "'address': '" + ADDRESS + "/'")
                .statusCode(200);
        books.billTwoMonths(village);
        books.pay(village, "A1", "5.00", "2025-03-02");
        books.pay(village, "A2", "7.77", "2025-03-02");
    }

    @Test
    void theCodeOnABillOpensThatAccountAndNoOther() {
        List<String> onSheet = scan("bill-runs/2025-01/pdf");
        String link = link("A1");
        assertThat(onSheet).containsExactlyInAnyOrder(link, link("A2"));

        // 19.80 + 2.00 - 5.00
        assertThat(open(link).asString())
                .contains("Household A1", "16.80 USD", "January 2025", "Receipt 1")
                .doesNotContain("A2", "7.77");
        assertThat(open(link + "/bills/1").asByteArray())
                .isEqualTo(village.api().get("bills/1/pdf").asByteArray());
        assertThat(open(link + "/bills/2").statusCode()).isEqualTo(404);
    }

    @Test
    void theCodeOnAReceiptProvesItUntilItIsReversed() {
        String link = scan("payments/1/pdf?paper=58mm").get(0);
        assertThat(open(link).asString()).contains("Receipt 1 is in the books: 5.00 USD, paid on 2 Mar 2025.");
        assertThat(open(link("A1") + "?receipt=2").asString())
                .contains("Receipt 2 is not in the books for this account");
        assertThat(open(link("A1") + "?receipt=one").asString()).contains("only the digits");

        post(village, "payments/1/reverse", "'reason': 'Wrong account'").statusCode(201);

        assertThat(open(link).asString())
                .contains("Receipt 1 was reversed on", "21.80 USD")
                .doesNotContain("is in the books");
    }

    @Test
    void aLinkCannotBeMadeFromAnother() {
        String link = link("A1");
        Village other = villages.create();
        BooksFixture.put(other, "household-page", "'address': '" + ADDRESS + "'");
        books.billTwoMonths(other);

        assertThat(link).matches(".*/1-[0-9a-f]{32}");
        assertThat(List.of(
                        link.replace("/1-", "/2-"),
                        link.substring(0, link.length() - 1),
                        link.substring(0, link.length() - 1) + (link.endsWith("0") ? "1" : "0"),
                        link.replace("/" + village.code() + "/", "/" + other.code() + "/")))
                .allSatisfy(wrong -> open(wrong).then().statusCode(404));
        for (Role role : List.of(TECHNICIAN, COLLECTOR)) {
            assertRefused("platform.access.forbidden", () -> village.as(role).call(() -> links.of("A1")));
        }
    }

    @Test
    void aRevokedLinkIsDeadAndLaterPapersCarryANewOne() {
        String old = link("A1");
        String neighbours = link("A2");
        byte[] bill = village.api().get("bills/1/pdf").asByteArray();

        post(village, "customers/A1/link/revoke", "'reason': 'Bill was stolen'").statusCode(201);
        books.pay(village, "A1", "1.00", "2025-03-03");

        assertThat(open(old).then().statusCode(404).extract().asString())
                .contains("This code does not work")
                .doesNotContain("A1");
        open(old + "/bills/1").then().statusCode(404);
        open(neighbours).then().statusCode(200);
        open(scan("payments/3/pdf").get(0)).then().statusCode(200);
        assertThat(scan("customers/A1/link/pdf")).containsExactly(link("A1"));
        assertThat(village.api().get("bills/1/pdf").asByteArray()).isEqualTo(bill);

        post(village, "household-page/revoke", "'reason': 'A box of bills was lost'")
                .statusCode(201);
        open(neighbours).then().statusCode(404);
        String latest = link("A2");
        open(latest).then().statusCode(200);
        BooksFixture.put(village, "household-page", "").statusCode(200);
        open(latest).then().statusCode(404);
        BooksFixture.put(village, "household-page", "'address': 'power.example.org/bills'")
                .statusCode(422);
    }

    @Test
    void aHouseholdSeesItsTokensOnAPhoneInItsOwnLanguage() {
        stsCustomer(village);
        String token = TokenDigits.grouped(vend(village, STS, "5.00").extract().path("tokens[0]"));
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.open("customers/A1/language")
                    .choose("Language", "ລາວ (Lao), model-translated")
                    .press("Save")
                    .sees("Saved");
            clerk.open("customers/A1/link")
                    .check("household-link")
                    .fill("Reason", "Lost")
                    .press("Revoke the code")
                    .sees("This is the new one");
        }
        try (Visitor household = Visitor.anonymous(Visitor.PHONE)) {
            household
                    .open(link("A1").replace(ADDRESS, ""))
                    .fill("ເລກໃບຮັບເງິນ", "໑")
                    .press("ກວດໃບຮັບເງິນ")
                    .sees("ລົງບັນຊີແລ້ວ", "16,80 USD")
                    .check("household-lao");
            household
                    .open(link("A").replace(ADDRESS, ""))
                    .sees(token)
                    .press("Nepali")
                    .sees(token, "युनिट")
                    .check("household-nepali");
        }
    }

    private String link(String account) {
        return village.call(() -> links.of(account)).url();
    }

    /** The printed address is made up, so only the path is asked for, of the test's own server. */
    private static Response open(String link) {
        assertThat(link).startsWith(ADDRESS + "/h/");
        return RestAssured.given().redirects().follow(false).get(link.substring(ADDRESS.length()));
    }

    /** Reads the QR codes off the first page, drawn as coarsely as a till printer would. */
    private List<String> scan(String path) {
        Printout.of("scanned", village.api().get(path).asByteArray());
        String name = Path.of("target/screenshots/scanned").toString();
        SystemPrograms.run("pdftoppm", "-png", "-r", "203", "-singlefile", name + ".pdf", name);
        try {
            BufferedImage page = ImageIO.read(Path.of(name + ".png").toFile());
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            BinaryBitmap picture = new BinaryBitmap(
                    new HybridBinarizer(new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels)));
            return Stream.of(new QRCodeMultiReader().decodeMultiple(picture, Map.of(DecodeHintType.TRY_HARDER, true)))
                    .map(code -> code.getText())
                    .toList();
        } catch (IOException | ReaderException e) {
            throw new AssertionError("No QR code could be read in " + path, e);
        }
    }
}
