package org.tailrace.platform.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.maintenance.plans.PlantTrait;
import org.tailrace.maintenance.plans.StarterPlans;
import org.tailrace.platform.text.Text;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class TextJsonTest extends ServerTest {
    @Inject
    Json json;

    @Inject
    StarterPlans starters;

    @Test
    void aReplyHasWordsAndIsDescribedSo() {
        Village village = villages.create();
        village.run(() -> starters.addFor(List.of(PlantTrait.CROSSFLOW)));
        assertThat(village.api()
                        .get("maintenance/due-dates")
                        .jsonPath()
                        .<Object>getList("items.findAll { it.why != null }.why"))
                .isNotEmpty()
                .allSatisfy(words -> assertThat(words).asString().startsWith("Due "));
        assertThat(RestAssured.get("/q/openapi?format=json").jsonPath().getString("components.schemas.Text.type"))
                .isEqualTo("string");
    }

    @Test
    void whatIsStoredKeepsItsKeyAndValuesForAnyLanguage() {
        Text text = Text.of("customers.audit.changed", Text.of("customers.name"), decimal("1.50"), day("2025-01-31"));
        assertThat(json.read(json.write(text), Text.class)).isEqualTo(text);
    }
}
