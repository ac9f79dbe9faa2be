package org.tailrace.approvals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.KeyHolder.with;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class TwoPeopleTest extends ServerTest {
    @Inject
    KeyHolder holder;

    private Village village;
    private String manager;

    @BeforeEach
    void aSchemeWithAManager() {
        village = villages.withFourEyes();
        manager = holder.keyOf(MANAGER, village);
    }

    @Test
    void nobodyApprovesTheirOwnRequestInPersonOrThroughAnyKey() {
        String committee = holder.keyOf(COMMITTEE, village);
        String grandchild = with(manager, village)
                .body(Map.of("name", "Second hat", "roles", List.of("committee")))
                .post("keys")
                .path("key");
        assertThat(askToTurnOff().<String>path("approval.status")).isEqualTo("waiting");

        for (String own : List.of(manager, grandchild)) {
            assertThat(with(own, village).post("approvals/1/approve").<String>path("code"))
                    .isEqualTo("approvals.own");
        }
        PageClient.loggedIn(village.user(MANAGER), Village.PASSWORD)
                .post("/s/" + village.code() + "/approvals/1/approve", Map.of())
                .then()
                .statusCode(403);
        with(holder.keyOf(CLERK, village), village)
                .post("approvals/1/approve")
                .then()
                .statusCode(403);
        assertThat(village.scheme().fourEyes()).isTrue();

        assertThat(Together.run(
                        3,
                        copy -> with(committee, village)
                                .post("approvals/1/approve")
                                .<Boolean>path("unchecked")))
                .containsOnly(false);
        assertThat(village.scheme().fourEyes()).isFalse();
        assertThat(village.api().get("audit-trail").jsonPath().getList("items.action"))
                .containsOnlyOnce("schemes.audit.fourEyesOff");
    }

    @Test
    void aRejectedOrWithdrawnRequestIsNeverCarriedOut() {
        String committee = holder.keyOf(COMMITTEE, village);
        askToTurnOff();
        askToTurnOff().then().statusCode(409);
        with(committee, village)
                .body(Map.of("reason", " "))
                .post("approvals/1/reject")
                .then()
                .statusCode(422);
        with(committee, village)
                .body(Map.of("reason", "No"))
                .post("approvals/1/reject")
                .then()
                .statusCode(200);
        askToTurnOff();
        with(committee, village).post("approvals/2/withdraw").then().statusCode(403);
        with(manager, village).post("approvals/2/withdraw").then().statusCode(200);

        with(committee, village).post("approvals/1/approve").then().statusCode(409);
        with(committee, village).post("approvals/2/approve").then().statusCode(409);
        assertThat(village.scheme().fourEyes()).isTrue();
        assertThat(village.api().get("approvals").jsonPath().getList("items.status"))
                .containsExactly("withdrawn", "rejected");
        assertThat(village.api().get("approvals?status=waiting").jsonPath().getList("items"))
                .isEmpty();
    }

    @Test
    void someoneWithNobodyToAskTurnsTheRuleOffAndItIsMarked() {
        village.user(CLERK);
        Village.rootApi().body(Map.of("disabled", true)).patch("users/" + village.user(COMMITTEE));

        assertThat(askToTurnOff().<Boolean>path("approval.unchecked")).isTrue();
        assertThat(village.scheme().fourEyes()).isFalse();

        with(manager, village)
                .body(Map.of("fourEyes", true))
                .post("four-eyes")
                .then()
                .statusCode(201);
        assertThat(village.scheme().fourEyes()).isTrue();
    }

    @Test
    void theCommitteeFindsRequestsOnItsHomePageAndDecides() {
        village.user(COMMITTEE);
        askToTurnOff();
        try (Visitor member = Visitor.as(COMMITTEE, village, Visitor.PHONE)) {
            member.press("1 request is waiting for you")
                    .sees("Turn off two-person approval", "The committee meets too seldom")
                    .check("approvals")
                    .press("Reject")
                    .fill("Why it is rejected", "We will meet monthly")
                    .check("approval")
                    .press("Reject")
                    .sees("Rejected.", "Nothing is waiting");
            askToTurnOff();
            member.open("approvals")
                    .press("Approve")
                    .press("All requests so far")
                    .sees("Approved", "Rejected");
        }
        assertThat(village.scheme().fourEyes()).isFalse();
    }

    private Response askToTurnOff() {
        return with(manager, village)
                .body(Map.of("fourEyes", false, "reason", "The committee meets too seldom"))
                .post("four-eyes");
    }
}
