package org.redito.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.month;
import static org.redito.testing.Figures.date;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.SimpleKind;
import org.redito.calculators.model.Spelling;
import org.redito.core.Country;
import org.redito.core.Fault;
import org.redito.wording.Language;
import org.redito.wording.Wording;

class TypedInputTest {
    private static final Map<String, Kind<?>> KINDS = Map.of(
            "money",
            NumberKind.MONEY,
            "factor",
            NumberKind.FACTOR,
            "rate",
            NumberKind.percent(-100, 1000),
            "date",
            SimpleKind.DATE,
            "month",
            SimpleKind.MONTH);

    @ParameterizedTest
    @CsvFileSource(
            resources = {"/cases/typed-input.tsv", "/cases/typed-input-more.tsv"},
            delimiter = '\t',
            numLinesToSkip = 1)
    void fieldsReadWhatPeopleType(String where, String kind, String typed, String means) {
        for (Country country : where.equals("any")
                ? List.of(Country.values())
                : List.of(Country.valueOf(where.toUpperCase(Locale.ROOT)))) {
            Supplier<Object> reading = () -> KINDS.get(kind).read(typed, Spelling.typedIn(country, date("2026-12-20")));
            if (means.startsWith("ask") || means.startsWith("error")) {
                Fault fault = catchThrowableOfType(UnreadableException.class, reading::get)
                        .at("field");
                assertThat(fault.readings()).hasSize(means.startsWith("ask") ? 2 : 0);
                assertThat(Wording.forOperator(fault.detail()))
                        .containsIgnoringCase(means.startsWith("ask") ? "mean" : means.substring("error: ".length()));
            } else if (reading.get() instanceof BigDecimal number) {
                assertThat(number).isEqualByComparingTo(means);
            } else {
                assertThat(reading.get()).hasToString(means);
            }
        }
    }

    @Test
    void whatAPagePrintsReadsBackTheSame() {
        Random random = new Random(9);
        for (int round = 0; round < 2000; round++) {
            Country country = List.of(Country.values()).get(round % 3);
            Spelling spelling = Spelling.typedIn(country, LocalDate.EPOCH);
            Wording wording = Wording.forPeople(round % 2 == 0 ? Language.ES : Language.EN, country);
            BigDecimal amount = BigDecimal.valueOf(1 + random.nextLong((long) Math.pow(10, 1 + random.nextInt(16))), 2);
            BigDecimal factor = BigDecimal.valueOf(1L + random.nextInt(100_000_000), random.nextInt(6));
            LocalDate someDay = LocalDate.ofEpochDay(random.nextInt(40_000));
            assertThat(NumberKind.MONEY.read(wording.show(money(amount)), spelling))
                    .isEqualTo(amount);
            assertThat(NumberKind.FACTOR.read(NumberKind.FACTOR.spell(factor), spelling))
                    .isEqualByComparingTo(factor);
            assertThat(DateReader.typed(wording.show(day(someDay)))).isEqualTo(someDay);
            assertThat(DateReader.typed(wording.spelledOut(day(someDay)))).isEqualTo(someDay);
            assertThat(DateReader.typedMonth(wording.show(month(YearMonth.from(someDay)))))
                    .isEqualTo(YearMonth.from(someDay));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000", "1 000", "$5", "1e999999999", "1e15", "0.001", "NaN", "0x10", "١٢", "1e-999", "0"})
    void theApiTakesOnlyPlainAmountsWithinTheLimits(String text) {
        assertThatThrownBy(() -> NumberKind.MONEY.read(text, Spelling.EXACT)).isInstanceOf(UnreadableException.class);
    }
}
