package org.tailrace.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MessageBundlesTest {
    private static final Path BUNDLES = Path.of("src/main/resources/messages");
    private static final Pattern QUOTED_KEY = Pattern.compile("[\"']([a-z]+)((?:\\.\\w+)+)[\"']");
    private static final Pattern NOT_A_KEY = Pattern.compile(".*\\.(csv|xlsx|pdf|html|json|js|css|txt|zip|key)");
    private static final Pattern LABEL = Pattern.compile("\\w+\\.[A-Z]\\w+\\.\\w+");

    private final Map<String, String> messages = new HashMap<>();
    private final Set<String> used = new TreeSet<>();

    @BeforeEach
    void readBundlesAndSource() throws IOException {
        for (Path bundle : files(BUNDLES, "[a-z]+\\.properties")) {
            Properties properties = new Properties();
            properties.load(new StringReader(Files.readString(bundle)));
            properties.forEach((key, pattern) -> messages.put((String) key, (String) pattern));
        }
        for (Path source : files(Path.of("src/main"), ".*\\.(java|html|js)")) {
            QUOTED_KEY
                    .matcher(Files.readString(source))
                    .results()
                    .filter(key -> Files.exists(BUNDLES.resolve(key.group(1) + ".properties")))
                    .map(key -> key.group(1) + key.group(2))
                    .forEach(used::add);
        }
    }

    @Test
    void everyKeyInTheSourceHasItsMessage() {
        assertThat(used.stream()
                        .filter(key -> !messages.containsKey(key)
                                && !NOT_A_KEY.matcher(key).matches()))
                .isEmpty();
    }

    @Test
    void everyMessageIsUsed() {
        assertThat(messages.keySet().stream()
                        .filter(key ->
                                !used.contains(key) && !LABEL.matcher(key).matches() && !key.startsWith("platform.")))
                .isEmpty();
    }

    @Test
    void noMessageLosesAValueToAStrayApostrophe() {
        Object[] values = IntStream.range(0, 12).mapToObj(i -> 2).toArray();
        assertThat(messages)
                .allSatisfy((key, pattern) -> assertThat(new MessageFormat(pattern, Locale.ENGLISH).format(values))
                        .as(key)
                        .doesNotContainPattern("\\{\\d"));
    }

    private static List<Path> files(Path folder, String name) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> path.getFileName().toString().matches(name))
                    .toList();
        }
    }
}
