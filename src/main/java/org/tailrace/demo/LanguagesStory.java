package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.tailrace.customers.changes.HouseholdLanguages;
import org.tailrace.customers.changes.LanguageChange;
import org.tailrace.household.HouseholdLinks;
import org.tailrace.household.PageAddress;
import org.tailrace.platform.text.Language;

/** Puts QR codes on the papers, and gives a household to each language so that all can be seen. */
final class LanguagesStory implements Story {
    /** Past the households that other stories single out. */
    private static final int FIRST_PLACE = 20;

    private final Households households;

    LanguagesStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (!day.is(0, 2)) {
            return;
        }
        int port = ConfigProvider.getConfig().getValue("quarkus.http.port", Integer.class);
        day.by(
                MANAGER,
                () -> DemoDay.service(HouseholdLinks.class).setAddress(new PageAddress("http://127.0.0.1:" + port)));
        List<Language> others =
                Language.BUILT_IN.stream().filter(Language::isModelTranslated).toList();
        for (int i = 0; i < others.size(); i++) {
            String account = households.get(FIRST_PLACE + i).account;
            LanguageChange change = new LanguageChange(others.get(i).code());
            day.by(CLERK, () -> DemoDay.service(HouseholdLanguages.class).change(account, change));
        }
    }
}
