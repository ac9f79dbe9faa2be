package org.tailrace;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what {@code bench/fuzz} starts from and what it has found. Each folder is named after its class. */
class FuzzedInputsTest {
    static Stream<Path> inputs() throws IOException {
        return Files.walk(Path.of("src/test/resources/fuzz"))
                .filter(Files::isRegularFile)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void itIsReadOrRefusedWithACause(Path input) throws Exception {
        var parser = Class.forName("org.tailrace." + input.getParent().getFileName())
                .getMethod("fuzzerTestOneInput", byte[].class);
        assertThatCode(() -> parser.invoke(null, (Object) Files.readAllBytes(input)))
                .doesNotThrowAnyException();
    }
}
