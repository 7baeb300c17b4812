package org.redito.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.redito.core.Origin;
import org.redito.core.Series;

public final class Figures {
    private Figures() {}

    public static BigDecimal dec(String text) {
        return new BigDecimal(text);
    }

    public static LocalDate date(String iso) {
        return LocalDate.parse(iso);
    }

    /** A table from "date=value" pairs. */
    public static Series series(String id, String... pairs) {
        SortedMap<LocalDate, BigDecimal> values = new TreeMap<>();
        Arrays.stream(pairs).forEach(pair -> values.put(date(pair.substring(0, 10)), dec(pair.substring(11))));
        return Series.of(id, values, Origin.PUBLISHED);
    }

    /** A {@code date,value} file, read without the code under test. */
    public static NavigableMap<LocalDate, BigDecimal> table(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            NavigableMap<LocalDate, BigDecimal> values = new TreeMap<>();
            lines.skip(1).forEach(line -> values.put(date(line.substring(0, 10)), dec(line.substring(11))));
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static NavigableMap<LocalDate, BigDecimal> bundled(String id) {
        return table(Path.of("src/main/resources/rates", id + ".csv"));
    }
}
