package org.redito.core;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/** One thing to show. It says what it is and leaves the formatting to the view. */
public sealed interface Value
        permits Value.Money,
                Value.Percent,
                Value.Decimal,
                Value.Count,
                Value.Day,
                Value.Month,
                Value.Plain,
                Value.Code,
                Text {

    /** An amount in the calculation's currency. */
    record Money(BigDecimal amount) implements Value {}

    record Percent(BigDecimal rate) implements Value {}

    record Decimal(BigDecimal number) implements Value {}

    record Count(long count) implements Value {}

    record Day(LocalDate date) implements Value {}

    record Month(YearMonth month) implements Value {}

    /** Text that is never translated or interpreted, such as a user's label. */
    record Plain(String text) implements Value {}

    /** A constant: programs get the code, people get its name. */
    record Code(String code, Text name) implements Value {}

    static Value money(BigDecimal amount) {
        return new Money(amount);
    }

    static Value percent(BigDecimal rate) {
        return new Percent(rate);
    }

    static Value number(BigDecimal number) {
        return new Decimal(number);
    }

    static Value count(long count) {
        return new Count(count);
    }

    static Value day(LocalDate date) {
        return new Day(date);
    }

    static Value month(YearMonth month) {
        return new Month(month);
    }

    static Value plain(String text) {
        return new Plain(text);
    }

    /** The number that this value holds, if it is one. */
    default Optional<BigDecimal> asNumber() {
        if (this instanceof Money money) {
            return Optional.of(money.amount());
        } else if (this instanceof Percent percent) {
            return Optional.of(percent.rate());
        } else if (this instanceof Decimal decimal) {
            return Optional.of(decimal.number());
        } else if (this instanceof Count count) {
            return Optional.of(BigDecimal.valueOf(count.count()));
        }
        return Optional.empty();
    }

    /** The date that this value holds, if it is one. A month gives its first day. */
    default Optional<LocalDate> asDate() {
        if (this instanceof Day day) {
            return Optional.of(day.date());
        }
        return this instanceof Month month ? Optional.of(month.month().atDay(1)) : Optional.empty();
    }
}
