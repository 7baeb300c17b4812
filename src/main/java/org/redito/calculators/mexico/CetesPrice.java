package org.redito.calculators.mexico;

import static org.redito.calculators.mexico.SecurityOptions.ISSUE;
import static org.redito.calculators.mexico.SecurityOptions.SETTLEMENT;
import static org.redito.calculators.mexico.SecurityOptions.YIELD;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.Result;
import org.redito.core.Country;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.mexico.Cetes;
import org.redito.theory.DayCount;

public final class CetesPrice implements Calculator {
    private static final Field<BigDecimal> DISCOUNT_RATE =
            Field.percent("discountRate", -50, 1000).optional();
    private static final Field<BigDecimal> PRICE = Field.of(
                    "price", NumberKind.of(NumberKind.Style.SMALL, 0, 20).from("0.01"))
            .optional();
    private static final Field<Long> EQUIVALENT_DAYS =
            Field.whole("equivalentDays", 1, 3650).optional();

    private static final Description DESCRIPTION = Description.of(
                    "mx/cetes", "/mx/cetes", Country.MX, Method.VALORES_GUBERNAMENTALES)
            .withFields(
                    ISSUE,
                    SecurityOptions.MATURITY,
                    SETTLEMENT,
                    YIELD,
                    DISCOUNT_RATE,
                    PRICE,
                    SecurityOptions.TITLES,
                    EQUIVALENT_DAYS)
            .withExamples("issue=BI 000928&settlement=2000-08-31&yield=15.50&titles=10000&equivalentDays=91");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        checks.failIf(ISSUE, issue -> issue.type().isPresent(), "error.not-cetes");
        SecurityOptions.checkMaturity(input, checks);
        checks.exactlyOne("error.one-cetes-quote", YIELD, DISCOUNT_RATE, PRICE);
    }

    @Override
    public Result calculate(Input input, Working working) {
        LocalDate maturity = SecurityOptions.maturity(input).orElseThrow();
        int days = (int) DayCount.ACTUAL_360.days(input.get(SETTLEMENT), maturity, working);
        Cetes cetes = input.has(YIELD)
                ? Cetes.fromYield(days, input.get(YIELD), working)
                : input.has(PRICE)
                        ? Cetes.fromPrice(days, input.get(PRICE), working)
                        : Cetes.fromDiscountRate(days, input.get(DISCOUNT_RATE), working);
        return new Result(
                        input.has(PRICE) ? "yield" : "price",
                        Text.of("sentence.cetes", day(maturity), money(cetes.price()), percent(cetes.yieldRate())))
                .figure("price", money(cetes.price()))
                .figure("yield", percent(cetes.yieldRate()))
                .figure("discountRate", percent(cetes.discountRate()))
                .figure(
                        "equivalentRate",
                        input.find(EQUIVALENT_DAYS)
                                .map(other -> percent(cetes.equivalentRate(other.intValue(), working))))
                .figure("days", count(days))
                .figure("settlementAmount", SecurityOptions.amount(input, cetes.price(), working));
    }
}
