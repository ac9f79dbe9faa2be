package org.tailrace.platform.tabular;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** Reads a cell as its column's type, or refuses and says how to mend it. */
final class CellReader {
    private static final int LONGEST_TEXT = 1_000;
    private static final int DIGITS_A_SPREADSHEET_KEEPS = 15;
    private static final Set<String> DASHES = Set.of("-", "--", "–", "—");
    private static final Pattern FAILED_FORMULA =
            Pattern.compile("#(?:N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#{2,})");
    private static final Pattern LOST_LETTERS = Pattern.compile("\\?{3}|[\\uFFFD\\p{Cs}]");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern NOT_GIVEN = Pattern.compile("(?i)n/a|null");

    /** The usual marks of a gap, and those of the U.S. Geological Survey. */
    private static final Pattern GAP =
            Pattern.compile("(?i)n/?a|nan|null|missing|-9{3,}(?:[.,]0+)?|\\*{3}|ice|eqp|ssn|dis|rat|mnt|bkw");

    /** The ways in which people, and our own exports, make a spreadsheet take something as text. */
    private static final Pattern SHIELDED = Pattern.compile("'([\\d=+@-].*)|=\"(.*)\"");

    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "oui", "si", "sim", "ya", "ndiyo");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "non", "nao", "tidak", "hapana");

    private final ReadOptions options;
    private final boolean encodingIsGuessed;
    private final boolean isCommaSeparated;
    private final Map<String, Set<Character>> marksByColumn = new HashMap<>();
    private final Set<Character> marksInFile = new HashSet<>();
    private @Nullable String guessedExample;

    CellReader(ReadOptions options, boolean encodingIsGuessed, boolean isCommaSeparated) {
        this.isCommaSeparated = isCommaSeparated;
        this.options = options;
        this.encodingIsGuessed = encodingIsGuessed;
    }

    /** Every cell is shown here before any is read, so that the last row can settle a number in the first. */
    void survey(FileColumn column, RawCell cell) {
        if (column.type().isNumeric() && cell.kind() == RawCell.Kind.TEXT) {
            spelling(column, cell).evidence().ifPresent(mark -> {
                marksByColumn
                        .computeIfAbsent(column.name(), first -> new HashSet<>())
                        .add(mark);
                marksInFile.add(mark);
            });
        }
    }

    /** Nothing for a blank cell, or one that holds only a dash. */
    @Nullable
    Object read(FileColumn column, RawCell cell) {
        String text = cell.text();
        if (text.isEmpty() || DASHES.contains(text)) {
            return null;
        } else if (cell.kind() == RawCell.Kind.ERROR
                || (text.charAt(0) == '#' && FAILED_FORMULA.matcher(text).matches())) {
            throw Refusal.invalid("tabular.cell.formula", FileFaults.quoted(text));
        }
        return switch (column.type()) {
            case TEXT -> text(text);
            case IDENTIFIER -> NOT_GIVEN.matcher(text).matches() ? null : identifier(cell);
            case NUMBER, AMOUNT -> number(column, cell);
            case MEASUREMENT -> GAP.matcher(text).matches() ? null : number(column, cell);
            case WHOLE_NUMBER -> whole(number(column, cell), text);
            case DATE -> time(text, false).toLocalDate();
            case DATE_TIME -> time(text, true).atZone(options.timeZone()).toInstant();
            case YES_NO -> yesOrNo(text);
        };
    }

    /** Something that was read by a guessed code page, for the user to check. */
    Optional<String> guessedExample() {
        return Optional.ofNullable(guessedExample);
    }

    private String text(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw Refusal.invalid("platform.input.length", 0, LONGEST_TEXT);
        }
        if (encodingIsGuessed && !Spelling.isPlain(text)) {
            if (!Encodings.looksWestern(text)) {
                throw Refusal.invalid("tabular.cell.encoding", FileFaults.quoted(text));
            }
            guessedExample = requireNonNullElse(guessedExample, FileFaults.quoted(text));
        }
        if (LOST_LETTERS.matcher(text).find()) {
            throw Refusal.invalid("tabular.cell.lostLetters", FileFaults.quoted(text));
        }
        Matcher shielded = SHIELDED.matcher(text);
        return shielded.matches() ? requireNonNullElse(shielded.group(1), shielded.group(2)) : text;
    }

    private @Nullable String identifier(RawCell cell) {
        String text = Spelling.westernDigits(text(cell.text())).strip();
        BigDecimal number = cell.number();
        if (cell.kind() == RawCell.Kind.DATE) {
            throw Refusal.invalid("tabular.cell.becameDate", text);
        } else if (SCIENTIFIC.matcher(text).matches()
                || (number != null && number.precision() > DIGITS_A_SPREADSHEET_KEEPS)) {
            throw Refusal.invalid("tabular.cell.scientific", FileFaults.quoted(text));
        }
        return text.isEmpty() ? null : text;
    }

    private BigDecimal number(FileColumn column, RawCell cell) {
        BigDecimal stored = cell.number();
        if (stored != null) {
            return stored;
        } else if (cell.kind() == RawCell.Kind.DATE) {
            throw Refusal.invalid("tabular.cell.becameDate", cell.text());
        }
        NumberSpelling spelling = spelling(column, cell);
        Character mark = options.decimalMark();
        if (mark == null) {
            mark = spelling.isAmbiguous()
                    ? settle(column, cell, spelling)
                    : spelling.evidence().orElse('.');
        }
        BigDecimal number = spelling.with(mark);
        if (number == null) {
            throw Refusal.invalid(
                    spelling.evidence().isPresent() ? "tabular.cell.otherMark" : "platform.input.number",
                    FileFaults.quoted(cell.text()));
        }
        return Inputs.decimal(number.toPlainString());
    }

    private Character settle(FileColumn column, RawCell cell, NumberSpelling spelling) {
        Set<Character> marks = marksByColumn.getOrDefault(column.name(), marksInFile);
        if (marks.size() == 1) {
            Character mark = marks.iterator().next();
            // An amount of 100.000 is too likely a hundred thousand to be taken for a hundred on a hint.
            if (column.type() != FileColumn.Type.AMOUNT || cell.text().indexOf(mark) < 0) {
                return mark;
            }
        }
        // A logger writes three decimals in every row, and nobody groups thousands with points between commas.
        if (column.type() == FileColumn.Type.MEASUREMENT
                && isCommaSeparated
                && marks.isEmpty()
                && cell.text().contains(".")) {
            return '.';
        }
        throw Refusal.invalid(
                "tabular.cell.ambiguous",
                cell.text(),
                requireNonNull(spelling.withPoint()).stripTrailingZeros().toPlainString(),
                requireNonNull(spelling.withComma()).stripTrailingZeros().toPlainString());
    }

    private NumberSpelling spelling(FileColumn column, RawCell cell) {
        return NumberSpelling.of(cell.text(), column.type() == FileColumn.Type.AMOUNT ? options.currency() : null);
    }

    private static Integer whole(BigDecimal number, String text) {
        try {
            return number.intValueExact();
        } catch (ArithmeticException e) {
            throw Refusal.invalid("tabular.cell.whole", text);
        }
    }

    private LocalDateTime time(String text, boolean wantsTime) {
        DateOrder order = options.dateOrder();
        return DateSpelling.read(text, order, options.timeZone(), wantsTime).orElseThrow(() -> {
            DateOrder other = order == DateOrder.DMY ? DateOrder.MDY : DateOrder.DMY;
            return DateSpelling.read(text, other, options.timeZone(), wantsTime).isPresent()
                    ? Refusal.invalid("tabular.cell.dateOrder", text, order.name(), other.name())
                    : Refusal.invalid("platform.input.date", FileFaults.quoted(text));
        });
    }

    private static Boolean yesOrNo(String text) {
        String word = text.equals("✓") || text.equals("✔") ? "yes" : Spelling.key(text);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw Refusal.invalid("tabular.cell.yesOrNo", FileFaults.quoted(text));
        }
        return YES.contains(word);
    }
}
