package org.tailrace.plant;

import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.testing.Village;

/** The plant's API, as the tests call it. */
final class PlantApi {
    private PlantApi() {}

    /** JSON may be written with single quotes. */
    static ValidatableResponse put(Village village, String path, String json) {
        return village.api().body(json.replace('\'', '"')).put(path).then();
    }

    static ValidatableResponse post(Village village, String path, String json) {
        return village.api().body(json.replace('\'', '"')).post(path).then();
    }

    static JsonPath get(Village village, String path) {
        return village.api().get(path).then().statusCode(200).extract().jsonPath();
    }

    static ValidatableResponse send(Village village, String kind, String file) {
        return village.api()
                .contentType("application/octet-stream")
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post("imports/" + kind)
                .then();
    }

    /** The sample plant then has 80% of its design flow in April, and all of it in the other months. */
    static String riverWithADryApril() {
        return LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2024, 1, 1))
                .map(day -> day + (day.getMonthValue() == 4 ? ",140" : ",500"))
                .collect(Collectors.joining("\n", "Date,Flow (l/s)\n", "\n"));
    }

    /** One measured day of 10 kW, with a peak from 18 to 22. */
    static String dayWithAPeakOf(int kw) {
        return IntStream.range(0, 24)
                .mapToObj(hour ->
                        String.format(Locale.ROOT, "2024-03-01 %02d:00,%d", hour, hour >= 18 && hour < 22 ? kw : 10))
                .collect(Collectors.joining("\n", "time,kw\n", "\n"));
    }
}
