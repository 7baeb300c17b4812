package org.redito.calculators.shared;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.core.AgreedRate;
import org.redito.core.DaysCounted;
import org.redito.settlement.Conventions;
import org.redito.settlement.DebtTerms;
import org.redito.settlement.Rate;
import org.redito.settlement.RateChange;
import org.redito.settlement.Stretch;
import org.redito.settlement.Vat;

/**
 * Reads a case's terms, and each row of its list of stretches, into {@link Stretch}es. Validation uses this class too,
 * so it must accept a bad input: a field with an error counts as left out, and a term that cannot apply is ignored here
 * and reported by {@link TermChecks}.
 */
final class StatedTerms {
    static final Field<LocalDate> FROM = Field.date("from");

    private final RateOptions options;
    private final Input input;
    private final Conventions conventions;
    private final Stretch own;
    private final List<Row> rows = new ArrayList<>();

    /** The basis that a second rate takes if its row names none; empty until there is a second rate. */
    private Optional<AgreedRate.Basis> secondBasis;

    /** The basis of the first rate that was named last. */
    private AgreedRate.Basis firstBasis;

    /**
     * A row of the list of stretches.
     *
     * @param place its number in the list, from 0
     * @param namesRate whether it names a first rate, as a number or by its type
     * @param before the terms in force just before this row
     * @param stretch the terms in force from this row on
     */
    record Row(int place, Input cells, boolean namesRate, Stretch before, Stretch stretch) {

        /** Whether it names a rate and no multiplier, and so takes the case's. */
        boolean takesCaseMultiplier() {
            return namesRate && !cells.has(RateOptions.MULTIPLIER);
        }

        /** Whether its {@code rateBasis} has no first rate to qualify, and may have been meant for its second rate. */
        boolean hasMisplacedBasis() {
            Optional<AgreedRate.Basis> given = cells.find(RateOptions.BASIS.optional());
            return !namesRate
                    && given.isPresent()
                    && cells.has(RateOptions.SECOND_RATE)
                    && !cells.has(RateOptions.SECOND_BASIS)
                    && stretch.secondRate()
                            .filter(second -> second.basis() != given.get())
                            .isPresent();
        }

        RateChange change() {
            return new RateChange(before, stretch, false);
        }
    }

    /** Reads the terms of a single debt, which has no stretches. */
    StatedTerms(RateOptions options, Input input) {
        this(options, input, List.of());
    }

    StatedTerms(RateOptions options, Input input, List<Input> stretchRows) {
        this.options = options;
        this.input = input;
        this.conventions = options.conventions(input);
        this.firstBasis = caseBasis();
        this.secondBasis = input.find(RateOptions.SECOND_BASIS);
        Rate rate = namedRate(input.find(options.type()).orElse(RateOptions.AGREED), input, caseMultiplier());
        this.own = new Stretch(Stretch.FROM_THE_START, rate, secondRate(input, rate, Optional.empty()));

        Stretch inForce = own;
        for (int place : placesByDate(stretchRows)) {
            Input cells = stretchRows.get(place);
            Stretch next = after(inForce, cells);
            rows.add(new Row(place, cells, namesRate(cells), inForce, next));
            inForce = next;
        }
    }

    private static List<Integer> placesByDate(List<Input> rows) {
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(place -> firstDay(rows.get(place))))
                .toList();
    }

    private static LocalDate firstDay(Input cells) {
        return cells.find(FROM).orElse(LocalDate.MAX);
    }

    private boolean namesRate(Input cells) {
        return cells.has(RateOptions.RATE) || cells.has(options.type());
    }

    /** The terms in force after a row. The row changes only the terms that it names, and the others carry on. */
    private Stretch after(Stretch inForce, Input cells) {
        Optional<BigDecimal> multiplier = cells.find(RateOptions.MULTIPLIER.optional());
        Rate rate = inForce.rate();
        if (namesRate(cells)) {
            firstBasis = cells.find(RateOptions.BASIS.optional()).orElse(caseBasis());
            String code = cells.find(options.type().optional()).orElse(RateOptions.AGREED);
            rate = namedRate(code, cells, multiplier.orElse(caseMultiplier()));
        } else if (rate instanceof Rate.Indexed indexed) {
            rate = cells.find(RateOptions.PURE_RATE).map(indexed::withPureRate).orElse(indexed);
        } else if (multiplier.isPresent() && rate.takesMultiplier()) {
            rate = rate.withMultiplier(multiplier.get());
        }
        return new Stretch(firstDay(cells), rate, secondRate(cells, rate, inForce.secondRate()));
    }

    private Rate namedRate(String code, Input cells, BigDecimal multiplier) {
        Rate rate = options.rate(code, firstBasis, cells, input, conventions);
        return rate.takesMultiplier() ? rate.withMultiplier(multiplier) : rate;
    }

    /** The second rate after a row. It carries on until a row replaces it, sets it to 0, or switches to an index. */
    private Optional<Rate.Agreed> secondRate(Input cells, Rate first, Optional<Rate.Agreed> inForce) {
        secondBasis = cells.find(RateOptions.SECOND_BASIS).or(() -> secondBasis);
        Optional<BigDecimal> percent = cells.find(RateOptions.SECOND_RATE);
        if (first instanceof Rate.Indexed) {
            return Optional.empty();
        } else if (percent.isEmpty()) {
            return inForce;
        } else if (percent.get().signum() == 0) {
            return Optional.empty();
        }
        secondBasis = Optional.of(secondBasis.orElse(firstBasis));
        return Optional.of(conventions.agreed(percent.get(), secondBasis.get()));
    }

    AgreedRate.Basis caseBasis() {
        return input.find(RateOptions.BASIS).orElse(AgreedRate.Basis.ANNUAL_SIMPLE);
    }

    BigDecimal caseMultiplier() {
        return input.find(RateOptions.MULTIPLIER).orElse(ONE);
    }

    boolean caseIsMultiplied() {
        return caseMultiplier().compareTo(ONE) != 0;
    }

    boolean countsMonths() {
        return conventions.counted() == DaysCounted.MONTHS;
    }

    Vat vat() {
        return input.find(RateOptions.VAT).map(Vat::new).orElse(Vat.NONE);
    }

    RateOptions options() {
        return options;
    }

    Input input() {
        return input;
    }

    /** The case's own rates, which run until the first row. */
    Stretch own() {
        return own;
    }

    /** The rows of the list of stretches, sorted by date. */
    List<Row> rows() {
        return rows;
    }

    /** Every stretch: the case's own rates first, then one for each row. */
    List<Stretch> all() {
        return Stream.concat(Stream.of(own), rows.stream().map(Row::stretch)).toList();
    }

    /** The terms as the ledger takes them. Call it only on an input that has passed validation. */
    DebtTerms resolved() {
        DebtTerms terms = DebtTerms.of(all())
                .withVat(vat())
                .keepingCompounding(input.find(RateOptions.KEEP_COMPOUNDING).orElse(false));
        return input.find(RateOptions.SECOND_RATE_BASE)
                .map(terms::withSecondRateOn)
                .orElse(terms);
    }
}
