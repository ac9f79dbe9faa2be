package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.postgres.Folders;
import org.tailrace.platform.text.Text;
import org.tailrace.testing.EmptyInstallation;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class DailyBackupTest extends ServerTest {
    private static final Instant NOON = Instant.parse("2031-03-01T12:00:00Z");

    @Inject
    DailyBackup daily;

    @Inject
    PlanStore plans;

    @Inject
    Backups backups;

    @Inject
    Errands errands;

    @Inject
    KeyHolder keys;

    private Path stick;

    @BeforeEach
    void plugIn() throws IOException {
        stick = Files.createTempDirectory("stick");
    }

    @AfterEach
    void forgetThePlan() throws IOException {
        plans.change(
                "folder",
                null,
                "lock",
                null,
                "dailyAt",
                null,
                "folderAt",
                null,
                "takenAt",
                null,
                "failedAt",
                null,
                "failure",
                null);
        Folders.delete(stick);
    }

    @Test
    void oneBackupADayGoesToTheStickAndItsAbsenceIsNoticed() throws SQLException {
        alone(this::followTheStick);
    }

    private void followTheStick() throws IOException {
        Village village = villages.create();
        choose(stick.toString()).statusCode(200);
        Path ours = stick.resolve("tailrace-backups");

        Together.run(2, node -> {
            daily.runIfDue(at(0));
            return node;
        });
        daily.runIfDue(at(3));
        assertThat(ours.toFile().list()).singleElement().asString().contains("2031-03-01");
        assertThat(warnings(72)).isEmpty();

        Path unplugged = Files.move(ours, stick.resolve("elsewhere"));
        daily.runIfDue(at(96));
        assertThat(ours).as("a mount point without its stick").doesNotExist();
        assertThat(plans.get().dailyAt())
                .as("kept in the data folder meanwhile")
                .isEqualTo(at(96).instant());
        assertThat(warnings(96)).containsExactly("backup.warning.old");
        Village later = village.on("2031-03-06");
        assertThat(later.as(MANAGER).call(backups::pressing)).hasSize(1);
        assertThat(later.as(CLERK).call(backups::pressing)).isEmpty();

        Files.move(unplugged, ours);
        daily.runIfDue(at(97));
        assertThat(ours.toFile().list()).hasSize(2);
        assertThat(warnings(97)).isEmpty();
    }

    @Test
    void aFolderThatCannotServeIsRefusedAtOnce() {
        for (String folder : List.of(
                stick.resolve("absent").toString(),
                "relative",
                Path.of("target").toAbsolutePath().toString())) {
            assertThat(choose(folder).statusCode(422).extract().<String>path("errors[0].field"))
                    .isEqualTo("folder");
        }
    }

    @Test
    void onlyAnAdminReachesWhatSpansSchemes() {
        villages.create();
        String manager = keys.keyOf(MANAGER, villages.create());

        KeyHolder.with(manager).get("backups").then().statusCode(403);
        for (String path : List.of("", "/file", "/check", "/restore", "/import-scheme", "/recover-key")) {
            KeyHolder.with(manager).body("{}").post("backups" + path).then().statusCode(403);
        }
        KeyHolder.with(manager)
                .body("{\"protection\": \"nothing\"}")
                .put("backups/passphrase")
                .then()
                .statusCode(403);
    }

    @Test
    void anAdminChoosesAStickAndAPassphraseAndChecksADownload() throws SQLException {
        alone(this::setUpBackups);
    }

    private void setUpBackups() throws IOException {
        Village village = villages.create();
        String admin = village.user(MANAGER);
        Village.rootApi()
                .body(Map.of("admin", true))
                .patch("users/" + admin)
                .then()
                .statusCode(200);
        try (Visitor visitor = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            visitor.menu("Backups").sees("None yet").check("backups").press("Folder, passphrase and files");
            visitor.fill("Folder or USB stick", stick.toString()).press("Save").sees("settings are saved");
            visitor.press("Set or change the passphrase")
                    .fill("New passphrase", TinyScheme.PASSPHRASE)
                    .fill("The same passphrase", TinyScheme.PASSPHRASE)
                    .check("backups-passphrase")
                    .press("Save the passphrase")
                    .sees("It applies from the next backup");
            visitor.press("Back up now")
                    .sees("The backup is made", "tailrace-backups")
                    .check("backups-admin");
            byte[] file = Files.readAllBytes(visitor.page()
                    .waitForDownload(
                            () -> visitor.page().getByText("Download a backup").click())
                    .path());

            visitor.press("Check or use a backup file")
                    .upload("Backup file", "b.tailrace", file)
                    .press("Go ahead")
                    .sees("This backup is locked");
            visitor.check("backups-file")
                    .upload("Backup file", "b.tailrace", file)
                    .fill("Passphrase", TinyScheme.PASSPHRASE)
                    .press("Go ahead")
                    .sees("The file is sound");
            visitor.open("/admin/backups/export").check("backups-export");
            visitor.page().setViewportSize(Visitor.DESKTOP, 800);
            visitor.open("/admin/backups").check("backups-admin-desktop");
        }
    }

    /** Without the other tests' schemes, which would all be backed up too. */
    private static void alone(Executable test) throws SQLException {
        EmptyInstallation.during(() -> assertDoesNotThrow(test));
    }

    private static ValidatableResponse choose(String folder) {
        return Village.rootApi()
                .body(Map.of("daily", true, "folder", folder, "keepDays", 14, "keepMonths", 12))
                .put("backups/settings")
                .then();
    }

    private List<String> warnings(int hours) {
        return errands.run(Actor.withEveryRole("test"), null, at(hours), backups::pressing).stream()
                .map(Text::key)
                .toList();
    }

    private static Clock at(int hours) {
        return Clock.fixed(NOON.plus(Duration.ofHours(hours)), ZoneOffset.UTC);
    }
}
