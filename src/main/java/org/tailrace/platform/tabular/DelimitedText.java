package org.tailrace.platform.tabular;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/** A text file, cut at one separator. */
record DelimitedText(Path file, Charset encoding, char separator, int charactersToSkip) implements Grid {
    /** The likeliest first, which settles a tie. */
    private static final String SEPARATORS = "\t;,|:^~،，； ";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(\\r\\n|\\r|\\n)");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*(<(\\?xml|!doctype|html|table)|\\{\\s*\"|\\[\\s*\\{|\\{\\\\rtf)");

    /** One grid for each separator that the file may have. */
    static List<Grid> candidates(Path file, byte[] start, Charset encoding, @Nullable Character chosen) {
        String text = new String(start, encoding);
        int skip = text.startsWith("\uFEFF") ? 1 : 0;
        requireText(text.substring(skip));
        String separators = SEPARATORS;
        // Excel takes this line as an order, and does not show it as a row.
        Matcher declaration = DECLARATION.matcher(text).region(skip, text.length());
        if (declaration.lookingAt()) {
            separators = declaration.group(1);
            skip = declaration.end();
        }
        List<Grid> grids = new ArrayList<>();
        for (char separator : (chosen == null ? separators : chosen.toString()).toCharArray()) {
            grids.add(new DelimitedText(file, encoding, separator, skip));
        }
        return grids;
    }

    private static void requireText(String start) {
        long controls = start.chars()
                .filter(character -> character > 0 && character < ' ' && "\t\r\n\f\u001b".indexOf(character) < 0)
                .count();
        long zeros = start.chars().filter(character -> character == 0).count();
        if (controls > 1 + start.length() / 50
                || zeros > start.length() / 2
                || MARKUP.matcher(start).lookingAt()) {
            throw FileFaults.fatal(1, "tabular.kind.other");
        }
    }

    /** Colons and spaces stand in ordinary text too, so only known headings can show that they are separators. */
    boolean hasUsualSeparator() {
        return separator != ':' && separator != ' ';
    }

    @Override
    public String sheetName() {
        return "";
    }

    @Override
    public void each(Predicate<RawRow> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (Metered text = new Metered(new InputStreamReader(Files.newInputStream(file), encoding))) {
            text.skip(charactersToSkip);
            Iterator<CSVRecord> records = CSVParser.parse(text, format).iterator();
            while (hasNext(records, text.row)) {
                RawRow row = row(text.row, records.next());
                text.nextRow();
                if (row.width() > 0 && !reader.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> records, int row) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException ? FileFaults.fatal(row, "tabular.text.quote") : e;
        }
    }

    private static RawRow row(int number, CSVRecord record) {
        if (number > FileLimits.ROWS) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "tabular.limit.rows", FileLimits.ROWS);
        }
        List<RawCell> cells = new ArrayList<>();
        for (int place = 0; place < record.size(); place++) {
            if (place < FileLimits.COLUMNS) {
                cells.add(RawCell.of(record.get(place)));
            } else if (!record.get(place).isBlank()) {
                throw FileFaults.fatal(number, "tabular.limit.columns", FileLimits.COLUMNS);
            }
        }
        return new RawRow(number, cells);
    }

    /** Stops the parser from gathering an endless row. */
    private static final class Metered extends Reader {
        private static final int READ_AHEAD = 8192;

        private final Reader source;
        private int row = 1;
        private long characters;

        Metered(Reader source) {
            this.source = source;
        }

        void nextRow() {
            row++;
            characters = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (characters > FileLimits.ROW_CHARACTERS + READ_AHEAD) {
                throw FileFaults.fatal(row, "tabular.limit.line", FileLimits.ROW_CHARACTERS);
            }
            int read = source.read(buffer, offset, Math.min(length, READ_AHEAD));
            characters += Math.max(read, 0);
            return read;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
