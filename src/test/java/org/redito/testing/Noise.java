package org.redito.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Seeded bad input. */
public final class Noise {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "12",
            "31",
            "350",
            "2024",
            "1999",
            "00",
            "999999999999999",
            ".",
            ",",
            "/",
            "-",
            " ",
            "'",
            "%",
            "$",
            "S/",
            "e",
            "E9",
            "mil",
            "ago",
            " de ",
            "º",
            "(",
            ")",
            ":",
            "T",
            "\"",
            "\\",
            "\t",
            "\n",
            "<b>",
            "{0}",
            "=",
            "&",
            "[",
            "]",
            "\u0000",
            "\u00a0",
            "\u202e",
            "😀",
            "\ud800",
            "１",
            "hoy");
    private static final List<String> EXTREMES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.01",
            "0.001",
            "0.000000000001",
            "-0.000000000001",
            "-99.999999",
            "-49.9",
            "-19",
            "99.999999",
            "999.99",
            "9999",
            "60",
            "366",
            "600",
            "99999",
            "999999999999999.99",
            "-999999999999999",
            "1e14",
            "0e-999",
            "0e999",
            "1900-01-01",
            "1991-04-01",
            "1992-09-15",
            "1993-06-03",
            "2006-01-02",
            "2006-01-07",
            "2026-11-27",
            "2040-06-07",
            "2100-12-31",
            "1900-01",
            "2100-12",
            "true",
            "");

    private Noise() {}

    public static String text(Random random) {
        return random.ints(1 + random.nextInt(6), 0, random.nextBoolean() ? 14 : PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    /** A value at the edge of some field's range, of the same shape as the one that it replaces. */
    public static String extreme(String like, Random random) {
        Predicate<String> isDate = text -> text.matches("\\d{4}-.*");
        List<String> alike = EXTREMES.stream()
                .filter(value -> isDate.test(value) == isDate.test(like))
                .toList();
        return alike.get(random.nextInt(alike.size()));
    }

    public static byte[] damage(byte[] file, Random random) {
        int at = random.nextInt(file.length);
        String content = new String(file, ISO_8859_1);
        String damaged = switch (random.nextInt(4)) {
            case 0 -> content.substring(0, at);
            case 1 -> content.substring(0, at) + (char) random.nextInt(256) + content.substring(at + 1);
            case 2 ->
                content.substring(0, at) + new String(text(random).getBytes(UTF_8), ISO_8859_1) + content.substring(at);
            default ->
                content.substring(0, at) + content.substring(Math.min(content.length(), at + random.nextInt(12)));
        };
        return damaged.getBytes(ISO_8859_1);
    }
}
