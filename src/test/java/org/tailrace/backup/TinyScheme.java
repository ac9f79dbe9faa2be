package org.tailrace.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.calc.openpaygo.PaygoForm;
import org.tailrace.testing.Program;
import org.tailrace.testing.Village;

/** A small scheme made through the API of a running program. The fixture of format 1 is a backup of it. */
final class TinyScheme {
    static final Path FIXTURE = Path.of("src/test/resources/backup/format-1.tailrace");
    static final Path FINGERPRINT = FIXTURE.resolveSibling("format-1.fingerprint");
    static final String PASSPHRASE = "a backup of format one";
    static final String PATH = "schemes/hill/";
    static final String PHOTO = "vouchers/1/proofs/1";
    static final byte[] PHOTO_BYTES = "%PDF-1.4\n\t\\ \0 the shop's receipt\n%%EOF\n".getBytes(UTF_8);

    /** OpenPAYGO's published test key. */
    private static final String KEY = "a29ab82edc5fbbc41ec9530f6dac86b1";

    static final PaygoDevice METER =
            new PaygoDevice(HexFormat.of().parseHex(KEY), 123456789, new PaygoForm(false, false));

    private TinyScheme() {}

    /** Tariff DOM at 0.30 a kWh, and account B with the prepaid meter P1, at ten units to a kWh. */
    static void found(Program program, String booksStart) {
        sent(post(
                program,
                "schemes",
                "'code': 'hill', 'name': 'Hill', 'currency': 'USD', 'timeZone': 'UTC', 'booksStart': '" + booksStart
                        + "', 'fourEyes': false"));
        sent(post(
                program,
                PATH + "tariffs",
                "'code': 'DOM', 'validFrom': '" + booksStart + "-01', 'blocks': [{'price': '0.30'}]"));
        sent(upload(
                program, "customers", "account,name,tariff,meter\nA1,ບຸນມີ ແກ້ວ,DOM,M1\nB,Kham,DOM,P1\nC,Seng,DOM,\n"));
        sent(program.api()
                .body(Map.of(
                        "protocol", "openpaygo", "key", KEY, "startingCode", 123456789, "count", 1, "unitsPerKwh", 10))
                .put(PATH + "meters/P1/prepayment"));
    }

    /** A bill of 3.00 with 1.00 paid, an expense with its receipt, a manager, and January closed. Returns its fingerprint. */
    static String withHistory(Program program) {
        found(program, "2025-01");
        sent(upload(program, "readings", "meter,date,reading\nM1,2025-01-31,10\n"));
        sent(post(program, PATH + "bill-runs", "'period': '2025-01', 'issue': true"));
        sent(post(
                program,
                PATH + "payments",
                id() + "'account': 'A1', 'amount': '1.00', 'date': '2025-01-31', 'method': 'cash'"));
        sent(post(
                program,
                PATH + "expenses",
                id() + "'date': '2025-01-31', 'category': 'maintenance', 'amount': '0.50', 'payee': 'Shop'"));
        sent(program.api().contentType("application/pdf").body(PHOTO_BYTES).post(PATH + "vouchers/1/proofs"));
        sent(post(
                program,
                "users",
                "'username': 'noy', 'fullName': 'Noy Keo', 'password': '" + Village.PASSWORD
                        + "', 'admin': true, 'scheme': 'hill', 'roles': ['manager']"));
        return sent(post(program, PATH + "periods/2025-01/close", "")).path("fingerprint");
    }

    /** Ten kWh. Returns the token. */
    static String sell(Program program) {
        return sent(post(program, PATH + "vends", id() + "'meter': 'P1', 'amount': '3.00'"))
                .path("tokens[0]");
    }

    static void assertSound(Program program) {
        assertThat(sent(program.api().get(PATH + "verify")).<List<Object>>path("problems"))
                .isEmpty();
    }

    static String id() {
        return "'id': '" + UUID.randomUUID() + "', ";
    }

    /** Takes the fields of a JSON object, written with single quotes. */
    static Response post(Program program, String path, String fields) {
        return program.api().body("{" + fields.replace('\'', '"') + "}").post(path);
    }

    static Response upload(Program program, String kind, String file) {
        return program.api()
                .contentType("application/octet-stream")
                .body(file.getBytes(UTF_8))
                .post(PATH + "imports/" + kind);
    }

    static Response sent(Response reply) {
        assertThat(reply.statusCode()).as(reply::asString).isBetween(200, 201);
        return reply;
    }
}
