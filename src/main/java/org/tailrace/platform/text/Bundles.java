package org.tailrace.platform.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The patterns that come with Tailrace: English in {@code messages/}, by feature, and the rest in {@code translations/}. */
public final class Bundles {
    private static final Map<String, Map<String, String>> TRANSLATIONS = new ConcurrentHashMap<>();

    private Bundles() {}

    /** A key's first part names its bundle. */
    public static String english(String key) {
        return bundle(key.substring(0, key.indexOf('.'))).getString(key);
    }

    public static Optional<String> findEnglish(String key) {
        if (!key.matches("[a-z]+\\..+")
                || loader().getResource("messages/" + key.substring(0, key.indexOf('.')) + ".properties") == null) {
            return Optional.empty();
        }
        ResourceBundle bundle = bundle(key.substring(0, key.indexOf('.')));
        return bundle.containsKey(key) ? Optional.of(bundle.getString(key)) : Optional.empty();
    }

    /** The keys of one bundle, such as {@code billing}, in order. */
    public static List<String> keys(String bundle) {
        return bundle(bundle).keySet().stream().sorted().toList();
    }

    /** Empty for English, and for a language that a scheme has added. */
    public static Map<String, String> translation(String language) {
        return TRANSLATIONS.computeIfAbsent(language, Bundles::read);
    }

    private static Map<String, String> read(String language) {
        Properties patterns = new Properties();
        try (InputStream file = loader().getResourceAsStream("translations/" + language + ".properties")) {
            if (file != null) {
                patterns.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return patterns.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, patterns::getProperty));
    }

    private static ResourceBundle bundle(String name) {
        return ResourceBundle.getBundle("messages." + name, Locale.ENGLISH, loader());
    }

    private static ClassLoader loader() {
        return Bundles.class.getClassLoader();
    }
}
