package org.tailrace.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Category;
import org.tailrace.customers.CustomerDetails;

/** The made-up people of the village. The same seed gives the same village. */
final class Households {
    static final List<String> ROUTES = List.of("Riverside", "Market", "Temple Road", "Upper Village");
    static final int DIGITS = 4;
    /** So many join during the two years; the rest are there from the start. */
    static final int NEWCOMERS = 12;

    private static final List<String> GIVEN = List.of(
            "Bounmy",
            "Khamla",
            "Somchai",
            "Noy",
            "Vanh",
            "Keo",
            "Phet",
            "Dara",
            "Sengdao",
            "Thong",
            "Mali",
            "Chanh",
            "Souk",
            "Kaisone",
            "Amphone",
            "Lamphan",
            "Viengkham",
            "Bouavanh",
            "Sithon",
            "Manivanh");
    private static final List<String> FAMILY = List.of(
            "Vongsa",
            "Phomma",
            "Keomany",
            "Sisavath",
            "Inthavong",
            "Chanthala",
            "Luangrath",
            "Soukhaseum",
            "Vang",
            "Xiong",
            "Douangdy",
            "Rattana",
            "Khotsy",
            "Sayavong",
            "Bounnhong",
            "Thammavong",
            "Manivong");
    private static final List<String> IN_OTHER_SCRIPTS =
            List.of("ນາງ ບົວພັນ ສີສຸລາດ", "ທ້າວ ຄຳແສງ ວົງສາ", "សុខ ស្រីពេជ្រ", "लक्ष्मी श्रेष्ठ", "Nguyễn Thị Hồng");

    final Random random;
    private final List<Household> all = new ArrayList<>();

    Households(int count, Random random) {
        this.random = random;
        add("Nam Sai Health Centre", Category.CLINIC, Terms.of("SHOP"), 90, Household.Habit.STRUGGLING);
        add("Primary School", Category.PUBLIC, Terms.of("HOME"), 35, Household.Habit.SLOW);
        add("Phomma Rice Mill", Category.WORKSHOP, Terms.of("MILL"), 520, Household.Habit.PROMPT);
        add(
                "Market street lights",
                Category.STREET_LIGHT,
                new Terms("LAMPS", 14, null, false),
                0,
                Household.Habit.PROMPT);
        while (all.size() < count) {
            int place = all.size();
            String name = place % 6 == 0 && place / 6 <= IN_OTHER_SCRIPTS.size()
                    ? IN_OTHER_SCRIPTS.get(place / 6 - 1)
                    : GIVEN.get(place % GIVEN.size()) + " " + FAMILY.get(place % FAMILY.size());
            Household.Habit habit = place % 19 == 0
                    ? Household.Habit.STRUGGLING
                    : place % 7 == 0 ? Household.Habit.SLOW : Household.Habit.PROMPT;
            if (place % 25 == 15) {
                add(name + "'s shop", Category.SHOP, Terms.of("SHOP"), 45 + random.nextInt(50), habit);
            } else {
                add(
                        name,
                        Category.HOUSEHOLD,
                        new Terms("HOME", null, null, place % 13 == 0),
                        6 + random.nextInt(14) + random.nextInt(14),
                        habit);
            }
        }
    }

    /** The first four are the clinic, the school, the mill and the street lights. */
    Household get(int place) {
        return all.get(place);
    }

    List<Household> all() {
        return all;
    }

    List<Household> founders() {
        return all.subList(0, all.size() - NEWCOMERS);
    }

    Household newcomer(int number) {
        return all.get(all.size() - NEWCOMERS + number);
    }

    /** Those who have a meter and are supplied now. */
    Stream<Household> metered() {
        return all.stream().filter(household -> household.isSupplied && household.meter != null);
    }

    private void add(String name, Category category, Terms terms, int monthlyKwh, Household.Habit habit) {
        int place = all.size();
        int walkOrder = place / ROUTES.size() + 1;
        CustomerDetails details = new CustomerDetails(
                name,
                category,
                place % 3 == 0 ? null : String.format(Locale.ROOT, "020 0000 %04d", place),
                "House " + walkOrder,
                ROUTES.get(place % ROUTES.size()),
                walkOrder,
                null,
                null,
                false);
        all.add(new Household(
                String.format(Locale.ROOT, "A%04d", place + 1),
                details,
                terms,
                monthlyKwh,
                habit,
                5 + random.nextInt(15)));
    }
}
