package org.tailrace.platform.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/** A file's grids, whatever kind of file it is. Its first bytes decide that; its name and content type often lie. */
record FileSource(
        List<Grid> grids,
        boolean encodingIsGuessed,
        @Nullable ZipFile zip) implements AutoCloseable {
    private static final int START_BYTES = 8192;

    static FileSource open(Path file, ReadOptions options) throws IOException {
        if (Files.size(file) > FileLimits.BYTES) {
            throw FileLimits.tooManyBytes();
        }
        byte[] start;
        try (InputStream bytes = Files.newInputStream(file)) {
            start = bytes.readNBytes(START_BYTES);
        }
        return switch (HexFormat.of().formatHex(start, 0, Math.min(start.length, 4))) {
            case "504b0304", "504b0506" -> workbook(file);
            case "d0cf11e0" -> throw FileFaults.fatal(1, "tabular.kind.xls");
            case "25504446" -> throw FileFaults.fatal(1, "tabular.kind.pdf");
            default -> text(file, start, options);
        };
    }

    private static FileSource text(Path file, byte[] start, ReadOptions options) throws IOException {
        Charset known = Encodings.marked(start).orElse(options.encoding());
        boolean guessed = known == null && !Encodings.isMostlyUtf8(file);
        Charset encoding = requireNonNullElse(known, guessed ? Encodings.WESTERN : UTF_8);
        return new FileSource(DelimitedText.candidates(file, start, encoding, options.separator()), guessed, null);
    }

    private static FileSource workbook(Path file) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw XmlPart.damaged();
        }
        try {
            return new FileSource(XlsxWorkbook.sheets(zip), false, zip);
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    List<String> sheetNames() {
        return zip == null ? List.of() : grids.stream().map(Grid::sheetName).toList();
    }

    List<Grid> gridsOf(@Nullable String sheet) {
        if (sheet == null || zip == null) {
            return grids;
        }
        return List.of(grids.stream()
                .filter(grid -> grid.sheetName().strip().equalsIgnoreCase(sheet))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("platform.input.oneOf", String.join(", ", sheetNames()))
                        .at("sheet")));
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
