package org.tailrace.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Village;

@QuarkusTest
class KannelTest extends SmsCase {
    private static final String LAO =
            "ສະບາຍດີ {name}. ພວກເຮົາໄດ້ຮັບເງິນຄ່າໄຟຟ້າຂອງທ່ານແລ້ວ, ໃບຮັບເງິນເລກທີ {receipt}. ຂອບໃຈຫຼາຍໆ ₭";

    @Inject
    SmsTemplates templates;

    @Test
    void aLaoTextOfTwoPartsComesOutOfKannelIntact(@TempDir Path folder) throws IOException, InterruptedException {
        Village village = village();
        withPhone(village, "A1", "020 5555 0001", "M1");
        village.call(() -> templates.reword("receipt", "", new SmsTemplates.Wording(LAO)));
        try (RealKannel kannel = new RealKannel(folder)) {
            kannel.start();
            village.call(() -> gateways.put(kannel.settings("wrong", "2055550000")));
            books.pay(village, "A1", "5.00", "2025-02-03");
            sendAt(village, 0);
            assertThat(village.call(texts::state).trouble()).isEqualTo(SmsTrouble.WRONG_PASSWORD);
            village.call(() -> gateways.put(kannel.settings(RealKannel.PASSWORD, "")));
            sendAt(village, 15);
            assertThat(village.call(texts::state).trouble()).isEqualTo(SmsTrouble.SENDER_REFUSED);

            village.call(() -> gateways.put(kannel.settings(RealKannel.PASSWORD, "2055550000")));
            sendAt(village, 30);
            List<RealKannel.Part> parts = kannel.delivered(2);
            assertThat(parts).extracting(RealKannel.Part::to).containsOnly("+8562055550001");
            assertThat(parts.get(0).text()).hasSize(67);
            assertThat(parts.get(0).text() + parts.get(1).text())
                    .isEqualTo(LAO.replace("{name}", "Household A1").replace("{receipt}", "1"));
            assertThat(outbox(village).get(0).parts()).isEqualTo(2);

            String plain = "1+1 & 100% payé à 5€?";
            village.call(() -> texts.test(new SmsMessages.TestText(null, "020 5555 0002", plain)));
            sendAt(village, 45);
            assertThat(kannel.delivered(3).get(2)).isEqualTo(new RealKannel.Part("+8562055550002", plain));
        }
        village.call(() -> texts.test(new SmsMessages.TestText(null, "020 5555 0002", "Anybody there?")));
        sendAt(village, 60);
        assertThat(village.call(texts::state).trouble()).isIn(SmsTrouble.UNREACHABLE, SmsTrouble.NO_ANSWER);
    }
}
