package org.tailrace.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A PDF, as Poppler reads it. */
public final class Printout {
    private final Path file;

    private Printout(Path file) {
        this.file = file;
    }

    /** Saves it as {@code target/screenshots/name.pdf}. */
    public static Printout of(String name, byte[] pdf) {
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            return new Printout(Files.write(folder.resolve(name + ".pdf"), pdf));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the order it was drawn, with one space for each run of white space: a row reads "Total 12.50". */
    public String text() {
        return text(1, pages());
    }

    /** The text of one page, from 1. */
    public String page(int number) {
        return text(number, number);
    }

    public int pages() {
        return Integer.parseInt(info("Pages"));
    }

    /** Of the first page, like "297.64 x 419.53 pts". */
    public String size() {
        return info("Page size");
    }

    /** Draws the first two pages beside the PDF, as {@code name-1.png} and so on. */
    public Printout picture() {
        String name = file.toString();
        SystemPrograms.run("pdftoppm", "-png", "-r", "110", "-l", "2", name, name.replaceFirst("\\.pdf$", ""));
        return this;
    }

    private String text(int first, int last) {
        return SystemPrograms.run(
                        "pdftotext", "-raw", "-enc", "UTF-8", "-f", "" + first, "-l", "" + last, file.toString(), "-")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private String info(String field) {
        return SystemPrograms.run("pdfinfo", file.toString())
                .lines()
                .filter(line -> line.startsWith(field + ":"))
                .findFirst()
                .orElseThrow()
                .substring(field.length() + 1)
                .strip();
    }
}
