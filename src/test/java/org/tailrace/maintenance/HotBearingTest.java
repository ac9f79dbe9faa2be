package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;
import org.tailrace.testing.Visitor;

/** From a technician's phone to the accountant's check sheet, in Chromium. */
@QuarkusTest
class HotBearingTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    Checklists checklists;

    @Test
    void aBearingAt62DegreesEndsInTheCheckSheetAndOnTheReorderList() throws IOException {
        Village village = villages.withFourEyes();
        long spare = workshop.part(village.on("2025-01-05"), "Turbine bearing", 1, 45);
        workshop.price(
                village.on("2025-01-05"),
                workshop.deliver(village.on("2025-01-05"), spare, "2"),
                "75.30",
                Purchase.OPENING);

        try (Visitor technician = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            technician
                    .press("Weekly machine inspection")
                    .sees("Should be 40 to 50 °C")
                    .fill("Turbine bearing temperature", "62");
            technician.field("Turbine bearing temperature").press("Enter");
            assertThat(technician.page().locator(".out-of-range:visible").count())
                    .isEqualTo(1);
            technician
                    .tick("OK")
                    .press("Remark or photo")
                    .fill("Remark", "Too hot to touch")
                    .upload("Photo", "bearing.png", cameraPhoto());
            technician
                    .page()
                    .waitForCondition(
                            () -> technician.field("Photo").inputValue().endsWith("photo.jpg"));
            technician
                    .check("checklist-fill")
                    .press("Save the checklist")
                    .sees("What is not OK has a work order", "62 °C: not OK");

            technician
                    .press("Turbine bearing temperature: 62 °C, should be 40 to 50 °C")
                    .sees("Work order 1", "Too hot to touch");
            technician
                    .choose("Part", "Turbine bearing (2 in stock)")
                    .fill("Quantity", "3")
                    .press("Issue from the store")
                    .sees("Only 2 pieces of \"Turbine bearing\" in stock");
            assertThat(technician.field("Quantity").inputValue()).isEqualTo("3");
            technician
                    .fill("Quantity", "1")
                    .press("Issue from the store")
                    .sees("That leaves 1, so it is on the reorder list")
                    .check("work-order");
            technician
                    .fill("What was done", "Fitted a new bearing")
                    .press("Sign off")
                    .sees("The work order is signed off");
            assertThat(technician.text()).doesNotContain("37.65");

            technician.open("").press("Order 1 part that is running low").sees("Reorder list", "Turbine bearing");
        }
        assertThat(village.call(() -> checklists.photos(1)).get(1))
                .singleElement()
                .satisfies(photo -> assertThat(photo.mediaType()).isEqualTo("image/jpeg"));

        LocalDate today = village.call(() -> checklists.get(1)).date();
        try (Visitor accountant = Visitor.as(ACCOUNTANT, village, Visitor.PHONE)) {
            accountant.open("reports/monthly-check?year=" + today.getYear()).sees("37.65");
        }
        String month = "months.find { it.period == '%s' }.maintenance".formatted(YearMonth.from(today));
        assertThat(village.api()
                        .get("reports/monthly-check?year=" + today.getYear())
                        .jsonPath()
                        .getString(month))
                .isEqualTo("37.65");
    }

    /** Noise, which no format makes small. */
    private static byte[] cameraPhoto() throws IOException {
        BufferedImage image = new BufferedImage(1800, 200, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 1800, 200, new Random(1).ints(1800 * 200).toArray(), 0, 1800);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
