package org.tailrace.metering.imports;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Category;
import org.tailrace.platform.tabular.Spelling;

/** The words that people write for a category, a phase or a register. */
final class Keywords {
    private static final Map<String, Category> CATEGORIES = byWording(Map.of(
            Category.HOUSEHOLD,
            "household, households, hh, domestic, dom, residential, residence, home, house, family, private, menage,"
                    + " domestique, residentiel, hogar, domestico, domiciliario, residencial, rumah tangga, nyumba",
            Category.SHOP,
            "shop, shops, store, commercial, business, kiosk, restaurant, bar, hotel, guesthouse, commerce, boutique,"
                    + " comercial, tienda, loja, toko, warung, duka",
            Category.WORKSHOP,
            "workshop, workshop or mill, mill, rice mill, sawmill, industry, industrial, productive, productive use,"
                    + " factory, atelier, moulin, taller, molino, bengkel",
            Category.PUBLIC,
            "public, school temple or office, school, temple, church, mosque, office, government, institution,"
                    + " institutional, community, social, ecole, escuela, escola, sekolah, shule",
            Category.CLINIC,
            "clinic, health, health clinic, health centre, health center, health post, health facility, hospital,"
                    + " dispensary, maternity, clinique, centre de sante, clinica, centro de salud, posta, klinik,"
                    + " puskesmas, zahanati",
            Category.STREET_LIGHT,
            "street light, street lights, street lighting, public lighting, eclairage public, alumbrado publico",
            Category.OTHER,
            "other, others, autre, otro"));

    /** Not 1 or 3, which may count the phases, nor Y, beside which B means blue: the third. */
    private static final Map<String, String> PHASES = byWording(Map.of(
            "A", "a, l1, r, red, phase a",
            "B", "b, l2, s, yellow, phase b",
            "C", "c, l3, t, blue, phase c",
            "ABC", "abc, rst, ryb, l1 l2 l3, three, three phase, 3 phase, 3ph, 3p, all",
            "", "single, single phase, 1 phase, 1ph, 1p"));

    private static final Map<String, Register> REGISTERS = byWording(Map.of(
            Register.TOTAL, "total, kwh, main, single",
            Register.DAY, "day, daytime, standard, normal, shoulder, jour, dia",
            Register.PEAK, "peak, on peak, evening, pointe, punta",
            Register.NIGHT, "night, off peak, nuit, noche"));

    private Keywords() {}

    static Optional<Category> category(String written) {
        return Optional.ofNullable(CATEGORIES.get(Spelling.key(written)));
    }

    /** An empty text stands for a single phase that is not named. */
    static Optional<String> phase(String written) {
        return Optional.ofNullable(PHASES.get(Spelling.key(written)));
    }

    static Optional<Register> register(String written) {
        return Optional.ofNullable(REGISTERS.get(Spelling.key(written)));
    }

    private static <T> Map<String, T> byWording(Map<T, String> wordings) {
        Map<String, T> meanings = new HashMap<>();
        wordings.forEach((meaning, words) ->
                Arrays.stream(words.split(",", -1)).forEach(word -> meanings.put(Spelling.key(word), meaning)));
        return Map.copyOf(meanings);
    }
}
