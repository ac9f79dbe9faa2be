package org.tailrace.platform.text;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The patterns that come with Tailrace: English in {@code messages/}, by feature, and the rest in {@code translations/}. */
public final class Bundles {
    private static final Map<String, Map<String, String>> TRANSLATIONS = new ConcurrentHashMap<>();

    private Bundles() {}

    /** A key's first part names its bundle. */
    public static String english(String key) {
        return bundle(key.substring(0, key.indexOf('.'))).getString(key);
    }

    /** Every English pattern, by key. */
    public static Map<String, String> allEnglish() {
        return TRANSLATIONS.computeIfAbsent("", all -> readEnglish());
    }

    /** What households and field staff read. Every built-in translation has just these, so any one can list them. */
    public static Set<String> householdKeys() {
        return translation("es").keySet();
    }

    /** The keys of one bundle, such as {@code billing}, in order. */
    public static List<String> keys(String bundle) {
        return bundle(bundle).keySet().stream().sorted().toList();
    }

    /** Empty for English, and for a language that a scheme has added. */
    public static Map<String, String> translation(String language) {
        return TRANSLATIONS.computeIfAbsent(language, Bundles::read);
    }

    private static Map<String, String> readEnglish() {
        // A class loader cannot list a folder, so it is found by way of a file in it.
        URL known = requireNonNull(loader().getResource("messages/platform.properties"));
        return ClassPathUtils.processAsPath(known, file -> {
            try (Stream<Path> files = Files.list(requireNonNull(file.getParent()))) {
                return files.flatMap(found ->
                                keys(String.valueOf(found.getFileName()).replace(".properties", "")).stream())
                        .collect(Collectors.toUnmodifiableMap(key -> key, Bundles::english));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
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
