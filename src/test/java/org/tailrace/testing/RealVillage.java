package org.tailrace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The 200 real households of the reference data, imported through the API on the three-block tariff. */
public final class RealVillage {
    private RealVillage() {}

    /** With its customers, and no readings yet. */
    public static Village open(Villages villages, String code) {
        byte[] customers = file("customers.csv");
        Village.rootApi()
                .body(Map.of(
                        "code",
                        code,
                        "name",
                        "Real households",
                        "currency",
                        "USD",
                        "timeZone",
                        "Asia/Colombo",
                        "booksStart",
                        "2022-10",
                        "fourEyes",
                        false))
                .post("schemes")
                .then()
                .statusCode(201);
        Village village = villages.named(code);
        village.api().body("""
                {"code": "DOM", "validFrom": "2022-10-01", "fixedMonthly": "1.00",
                 "blocks": [{"upToKwh": 10, "price": "0.10"}, {"upToKwh": 50, "price": "0.22"}, {"price": "0.30"}]}""").post("tariffs").then().statusCode(201);
        assertThat(send(village, "customers", customers).getInt("imported")).isEqualTo(200);
        return village;
    }

    public static JsonPath send(Village village, String kind, byte[] file) {
        return village.api()
                .contentType("application/octet-stream")
                .body(file)
                .post("imports/" + kind)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    public static byte[] file(String name) {
        try {
            return Files.readAllBytes(SystemPrograms.sharedFile("data/village/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each meter's kWh, month by month, straight from the file. */
    public static Map<String, List<Long>> monthlyKwh() {
        Map<String, List<Long>> months = new LinkedHashMap<>();
        new String(file("readings.csv"), UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> {
                    List<Long> earlier = months.computeIfAbsent(cells[0], meter -> new ArrayList<>());
                    earlier.add(Long.parseLong(cells[2])
                            - earlier.stream().mapToLong(Long::longValue).sum());
                });
        return months;
    }

    /** The tariff, worked in whole cents without the code under test. */
    public static BigDecimal price(long kwh) {
        return BigDecimal.valueOf(
                100 + 10 * Math.min(kwh, 10) + 22 * Math.max(0, Math.min(kwh, 50) - 10) + 30 * Math.max(0, kwh - 50),
                2);
    }
}
