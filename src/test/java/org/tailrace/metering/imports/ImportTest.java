package org.tailrace.metering.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.tailrace.calc.billing.MeterRecord;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Sends files to the API of a village that has tariff DOM. */
abstract class ImportTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    Customers customers;

    @Inject
    Meters meters;

    Village village;

    @BeforeEach
    void openVillage() {
        village = villages.create();
        office.blockTariff(village);
    }

    ValidatableResponse send(String path, String file) {
        return village.api()
                .contentType("text/csv")
                .body(file.getBytes(UTF_8))
                .post("imports/" + path)
                .then();
    }

    void assertCounts(String path, String file, int imported, int unchanged) {
        var reply = send(path, file).extract();
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(200);
        assertThat(List.of(reply.<Integer>path("imported"), reply.<Integer>path("unchanged")))
                .containsExactly(imported, unchanged);
    }

    /** Each as "row column: message". */
    List<String> errors(String path, String file) {
        List<Map<String, Object>> errors =
                send(path, file).statusCode(422).extract().path("errors");
        return errors.stream()
                .map(error -> error.get("row") + " " + error.get("column") + ": " + error.get("message"))
                .toList();
    }

    Customer customer(String account) {
        return village.call(() -> customers.get(account));
    }

    MeterRecord firstMeter(String account) {
        long id = customer(account).id();
        return village.call(() -> meters.records(id, id, day("2000-01-01"), day("2100-01-01")))
                .get(id)
                .get(0);
    }

    void swapMeter(String account, String date, String shown, String serial) {
        long id = customer(account).id();
        village.run(() -> {
            meters.takeOut(meters.inPlace(id).orElseThrow(), day(date), Map.of(Register.TOTAL, decimal(shown)), null);
            meters.fitAll(List.of(new NewFitting(id, day(date), MeterSpec.plain(serial, 5, BigDecimal.ZERO))));
        });
    }
}
