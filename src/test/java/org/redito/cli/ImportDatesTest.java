package org.redito.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.testing.Publishers;
import org.redito.testing.Rates;

/** Files whose dates may be month first, and files with dates and no value. */
class ImportDatesTest {
    private static final String MARCH =
            "date,value\n2024-03-01,700.10\n2024-03-02,701.30\n2024-03-03,702.50\n2024-03-04,703.50\n";

    @TempDir
    Path folder;

    private Path store() {
        return folder.resolve("store");
    }

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("file.csv"), content);
    }

    @Test
    void aDailyTableWithOneRowAMonthIsRefusedUntilItsOrderIsStated() {
        Path file = Path.of("src/test/resources/cases/rates/us-dates.csv");
        Rates.run(store(), "import", "--series", "ar-uva", file)
                .expect(1, "Row 2: The month may come first in “3/1/2024”", "--dates month-first");
        assertThat(store()).doesNotExist();
        Rates.run(store(), "import", "--series", "ar-uva", "--dates", "month-first", file)
                .expect(0, "4 added");
        assertThat(store().resolve("ar-uva.csv")).hasContent(MARCH);
        Rates.run(store(), "import", "--series", "ar-uva", "--dates", "us", file)
                .expect(2, "day-first or month-first");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"3/%d/24", "03-0%d-2024", "3.%d.2024", "3/%d/2024 12:00:00 AM", "030%d2024", "Fri 3/%d/2024"})
    void everySpellingOfAMonthFirstDateIsAskedAbout(String spelling) throws IOException {
        Path file = file(Pattern.compile("2024-03-0(\\d)").matcher(MARCH).replaceAll(spelling.replace("%d", "$1")));
        Rates.run(store(), "import", "--series", "ar-uva", file).expect(1, "--dates");
        Rates.run(store(), "import", "--series", "ar-uva", "--dates", "month-first", file)
                .expect(0);
        assertThat(store().resolve("ar-uva.csv")).hasContent(MARCH);
    }

    @ParameterizedTest
    @CsvSource({
        "ar-plazo-fijo-30, 1/3/2024 2/3/2024, , 2024-03-01 to 2024-03-02",
        "ar-plazo-fijo-30, 1/3/2024 1/4/2024 13/4/2024, , 2024-03-01 to 2024-04-13",
        "ar-plazo-fijo-30, 1/3/2024, , 2024-03-01 to 2024-03-01",
        "ar-plazo-fijo-30, 1/3/2024 1/4/2024, day-first, 2024-03-01 to 2024-04-01",
        "ar-plazo-fijo-30, 2024-03-01 2024-04-01, month-first, 2024-03-01 to 2024-04-01",
        "ar-tec, 1/5/2016 1/6/2016, , 2016-05-01 to 2016-06-01",
        "ar-tec, 5/1/2016 6/1/2016, month-first, 2016-05-01 to 2016-06-01"
    })
    void datesThatAreClearOrStatedAreRead(String series, String dates, String order, String span) throws IOException {
        Path file = file(dates.replace(" ", ",30.5\n") + ",30.5\n");
        (order == null
                        ? Rates.run(store(), "import", "--series", series, file)
                        : Rates.run(store(), "import", "--series", series, "--dates", order, file))
                .expect(0, span);
    }

    @ParameterizedTest
    @CsvSource({"ar-plazo-fijo-30, 3/12/2024 3/13/2024, 3/13/2024", "ar-tec, 5/1/2016 6/1/2016, 5/1/2016"})
    void theRefusalQuotesADateThatShowsIt(String series, String dates, String quoted) throws IOException {
        Rates.run(store(), "import", "--series", series, file(dates.replace(" ", ",30.5\n") + ",30.5\n"))
                .expect(1, "may come first in “" + quoted);
    }

    @Test
    void deriveAsksToo() throws IOException {
        Rates.run(store(), "derive", "tec", file("5/2/2016,30.5\n5/3/2016,30.5\n"))
                .expect(1, "--dates");
    }

    @Test
    void aFileWithNoValueIsRefused() throws IOException {
        Rates.run(store(), "import", "--series", "ar-uva", "src/test/resources/cases/rates/no-values.csv")
                .expect(1, "holds no value of ar-uva");
        for (String content : List.of("fecha,valor\n", "fecha;valor\n11/03/2024;N/E\n")) {
            Rates.run(store(), "import", "--series", "ar-uva", file(content)).expect(1, "holds no value");
        }
        Rates.run(store(), "import", file(Publishers.sbsPage("Legal Laboral", "26/11/2026", "", "")))
                .expect(1, "holds no value of pe-legal-laboral-pen");
        assertThat(store()).doesNotExist();
    }

    @Test
    void anApiReplyWithNothingNewIsNoFault() throws IOException {
        Rates.run(store(), "import", file("{\"bmx\":{\"series\":[{\"idSerie\":\"SP68257\"}]}}"))
                .expect(0, "0 added");
    }
}
