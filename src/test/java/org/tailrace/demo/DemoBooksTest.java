package org.tailrace.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.tailrace.testing.BooksFixture.problems;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;

@QuarkusTest
class DemoBooksTest extends ServerTest {
    @Inject
    SmallDemo demo;

    @Test
    void twoYearsOfEverythingVerifyAndTheLastQuarterIsOpen() {
        Village village = demo.village();

        assertThat(problems(village)).isEmpty();
        village.api().get("periods").then().body("items.findAll { it.reopening == null }", hasSize(21));
        village.api().get("loans/1").then().body("movements.size() > 7", is(true));
        village.api().get("write-offs/1").then().body("recovered", is("1.50"));
    }
}
