package org.redito.sheets;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Spelling;

/**
 * What a file is being read for.
 *
 * @param finalDate of the calculation, or today while the form has none
 * @param given the list under which the user sent it
 */
public record Target(Description description, ListField given, Spelling spelling, LocalDate finalDate) {

    /** The kinds of list, told by their columns. */
    enum Shape {
        /** Dated amounts. A calculator's first such list is its debts, and the second its payments. */
        CLAIMS(
                Role.DATE,
                Role.AMOUNT,
                Role.DEBT,
                Role.PAYMENT,
                Role.PAID_ON,
                Role.TERM,
                Role.LABEL,
                Role.TYPE,
                Role.CURRENCY,
                Role.BALANCE,
                Role.DAY,
                Role.YEAR),
        RATES(Role.DATE, Role.UNTIL, Role.RATE, Role.OPTION, Role.DAY, Role.YEAR),
        DATES(Role.DATE),
        /** Amounts at times that are plain numbers. */
        FLOWS(Role.TIME, Role.AMOUNT);

        @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
        private final List<Role> roles;

        Shape(Role... roles) {
            this.roles = List.of(roles);
        }

        static Shape of(ListField list) {
            if (list.columnOf(Kind.Control.DATE).isEmpty()) {
                return FLOWS;
            } else if (list.columnOf(Kind.Control.MONEY).isPresent()) {
                return CLAIMS;
            }
            return list.columnOf(Kind.Control.PERCENT).isPresent() ? RATES : DATES;
        }
    }

    /** What a column can be, besides unused. */
    List<Role> roles() {
        return shape().roles;
    }

    /** The same, for the calculator's list of rates. */
    Optional<Target> forRates() {
        return description.lists().stream()
                .filter(list -> Shape.of(list) == Shape.RATES)
                .findFirst()
                .map(list -> new Target(description, list, spelling, finalDate));
    }

    Shape shape() {
        return Shape.of(given);
    }

    Side givenSide() {
        return list(Side.PAYMENT).equals(Optional.of(given)) ? Side.PAYMENT : Side.DEBT;
    }

    Optional<ListField> list(Side side) {
        return description.lists().stream()
                .filter(list -> side != Side.LEFT_OUT && Shape.of(list) == Shape.CLAIMS)
                .skip(side == Side.DEBT ? 0 : 1)
                .findFirst();
    }
}
