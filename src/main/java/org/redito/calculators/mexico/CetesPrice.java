package org.redito.calculators.mexico;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.redito.calculators.mexico.SecurityOptions.ISSUE;
import static org.redito.calculators.mexico.SecurityOptions.SETTLEMENT;
import static org.redito.calculators.mexico.SecurityOptions.YIELD;
import static org.redito.core.Decimals.NO_CENTS;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.percent;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Country;
import org.redito.core.Formula;
import org.redito.core.Origin;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Working;
import org.redito.mexico.Cetes;
import org.redito.mexico.CetesAuction;
import org.redito.mexico.CetesPurchase;
import org.redito.mexico.WithholdingRates;
import org.redito.theory.DayCount;

public final class CetesPrice implements Calculator {
    private static final Field<BigDecimal> DISCOUNT_RATE =
            Field.percent("discountRate", -50, 1000).optional();
    private static final Field<BigDecimal> PRICE = Field.of(
                    "price", NumberKind.of(NumberKind.Style.SMALL, 0, 20).from("0.01"))
            .optional();
    private static final Field<Long> EQUIVALENT_DAYS =
            Field.whole("equivalentDays", 1, 3650).optional();

    private static final Field<BigDecimal> AMOUNT = Field.money("amount").optional();
    private static final Field<Long> TERM_DAYS =
            Field.whole("termDays", 1, 3650).optional();
    private static final Field<BigDecimal> WITHHOLDING_RATE =
            Field.percent("withholdingRate", 0, 100).optional();

    /** A saver's questions come first, and a trader's are folded. */
    private static final Description DESCRIPTION = Description.of(
                    "mx/cetes", "/mx/cetes", Country.MX, Method.VALORES_GUBERNAMENTALES)
            .withFields(
                    AMOUNT,
                    TERM_DAYS,
                    YIELD,
                    WITHHOLDING_RATE,
                    SETTLEMENT,
                    ISSUE.folded(),
                    SecurityOptions.MATURITY.folded(),
                    DISCOUNT_RATE.folded(),
                    PRICE.folded(),
                    SecurityOptions.TITLES.folded(),
                    EQUIVALENT_DAYS.folded())
            .withRules(List.of(
                    SecurityOptions.SETTLES_WHEN_OPEN,
                    new FormRule.SuggestedValues(TERM_DAYS, List.of("28", "91", "182", "364")),
                    new FormRule.StartsWith(
                            WITHHOLDING_RATE,
                            today -> WithholdingRates.of(today.getYear())
                                    .map(BigDecimal::toPlainString)
                                    .orElse("")),
                    FormRule.OneOf.atLeast("error.term-or-maturity", SecurityOptions.MATURITY, TERM_DAYS, ISSUE),
                    FormRule.OneOf.atMost("error.term-or-maturity", TERM_DAYS, SecurityOptions.MATURITY),
                    FormRule.OneOf.atMost("error.term-or-maturity", TERM_DAYS, ISSUE),
                    FormRule.OneOf.atMost("error.one-cetes-quote", YIELD, DISCOUNT_RATE, PRICE),
                    FormRule.OneOf.atMost("error.amount-or-titles", AMOUNT, SecurityOptions.TITLES)))
            .withSeries(
                    Stream.of(CetesAuction.values()).map(CetesAuction::series).toList())
            .withOutputs(
                    Output.money("netInterest").optional(),
                    Output.money("netAmount").optional(),
                    Output.money("interest").optional(),
                    Output.money("withholding").optional(),
                    Output.whole("titles").optional(),
                    Output.money("settlementAmount").optional(),
                    Output.money("remainder").optional(),
                    Output.money("finalAmount").optional(),
                    Output.money("price"),
                    Output.percent("yield"),
                    Output.percent("discountRate"),
                    Output.percent("equivalentRate").optional(),
                    Output.whole("days"),
                    Output.date("maturity"),
                    Output.date("auctionIssueDate").optional())
            .withExamples(
                    "amount=5000&termDays=28&yield=11.02&withholdingRate=0.5&settlement=2024-07-04",
                    "issue=BI 000928&settlement=2000-08-31&yield=15.50&titles=10000&equivalentDays=91");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        checks.failIf(ISSUE, issue -> issue.type().isPresent(), "error.not-cetes");
        SecurityOptions.checkMaturity(input, checks);
        if (!isQuoted(input)
                && term(input)
                        .filter(days -> CetesAuction.ofTerm(days).isEmpty())
                        .isPresent()) {
            checks.fail(YIELD, "error.no-auction");
        }
    }

    private static boolean isQuoted(Input input) {
        return input.has(YIELD) || input.has(DISCOUNT_RATE) || input.has(PRICE);
    }

    private static Optional<Long> term(Input input) {
        return SecurityOptions.maturity(input)
                .flatMap(maturity -> input.find(SETTLEMENT).map(settlement -> DAYS.between(settlement, maturity)))
                .or(() -> input.find(TERM_DAYS));
    }

    @Override
    public Result calculate(Input input, Working working) {
        LocalDate maturity = SecurityOptions.maturity(input)
                .orElseGet(() -> input.get(SETTLEMENT).plusDays(input.get(TERM_DAYS)));
        int days = (int) DayCount.ACTUAL_360.days(input.get(SETTLEMENT), maturity, working);
        Optional<Source> auction =
                isQuoted(input) ? Optional.empty() : Optional.of(lastAuction(days, input.get(SETTLEMENT), working));
        Cetes cetes = input.has(PRICE)
                ? Cetes.fromPrice(days, input.get(PRICE), working)
                : input.has(DISCOUNT_RATE)
                        ? Cetes.fromDiscountRate(days, input.get(DISCOUNT_RATE), working)
                        : Cetes.fromYield(days, auction.map(Source::value).orElseGet(() -> input.get(YIELD)), working);
        Result result = new Result(
                        input.has(AMOUNT)
                                ? (input.has(WITHHOLDING_RATE) ? "netInterest" : "interest")
                                : input.has(PRICE) ? "yield" : "price",
                        Text.of("sentence.cetes", day(maturity), money(cetes.price()), percent(cetes.yieldRate())))
                .figure("price", money(cetes.price()))
                .figure("yield", percent(cetes.yieldRate()))
                .figure("discountRate", percent(cetes.discountRate()))
                .figure(
                        "equivalentRate",
                        input.find(EQUIVALENT_DAYS)
                                .map(other -> percent(cetes.equivalentRate(other.intValue(), working))))
                .figure("days", count(days))
                .figure("maturity", day(maturity));
        input.find(SecurityOptions.TITLES)
                .or(() -> input.find(AMOUNT).map(amount -> CetesPurchase.titlesFor(amount, cetes.price(), working)))
                .ifPresent(titles -> addEarnings(
                        new CetesPurchase(titles, SecurityOptions.cost(titles, cetes.price(), working), days),
                        day(maturity),
                        input,
                        result,
                        working));
        input.find(WITHHOLDING_RATE).ifPresent(rate -> remarkOnWithholding(rate, input, working));
        auction.ifPresent(last -> result.figure("auctionIssueDate", day(last.date()))
                .forProgramsOnly("auctionIssueDate")
                .reword(sentence -> sentence.followedBy(Text.of(
                        last.origin() == Origin.ESTIMATED ? "sentence.cetes-last-known" : "sentence.cetes-auction",
                        percent(last.value()),
                        day(last.date())))));
        return result;
    }

    /**
     * Remarks on a withholding rate that is unused, or is not that of the settlement's year. A new form prefills this
     * year's rate, which stays there when the user asks only for a price, or about another year.
     */
    private static void remarkOnWithholding(BigDecimal rate, Input input, Working working) {
        if (!input.has(AMOUNT) && !input.has(SecurityOptions.TITLES)) {
            working.note("withholding-unused");
            return;
        }
        int year = input.get(SETTLEMENT).getYear();
        WithholdingRates.of(year)
                .filter(ofYear -> ofYear.compareTo(rate) != 0)
                .ifPresent(ofYear -> working.warn(
                        "withholding-of-year", percent(rate), plain(Integer.toString(year)), percent(ofYear)));
    }

    private static Source lastAuction(int days, LocalDate settlement, Working working) {
        CetesAuction auction = CetesAuction.ofTerm(days).orElseThrow();
        LocalDate issued = auction.lastIssue(settlement, working);
        BigDecimal rate = working.read(auction.series(), issued);
        working.step("cetes-auction", Formula.of("{0}", rate), percent(rate), count(days), day(issued));
        return working.peek(auction.series(), issued).orElseThrow();
    }

    private static void addEarnings(
            CetesPurchase purchase, Value maturity, Input input, Result result, Working working) {
        BigDecimal interest = purchase.interest(working);
        Optional<BigDecimal> withheld = input.find(WITHHOLDING_RATE).map(rate -> purchase.withholding(rate, working));
        BigDecimal net = interest.subtract(withheld.orElse(NO_CENTS));
        result.figure("titles", count(purchase.titles()))
                .figure("settlementAmount", money(purchase.cost()))
                .figure("interest", money(interest));
        withheld.ifPresent(tax -> {
            working.step("cetes-net", Formula.of("{0} − {1}", interest, tax), money(net));
            result.figure("withholding", money(tax))
                    .figure("netInterest", money(net))
                    .figure("netAmount", money(purchase.cost().add(net)));
        });
        if (input.has(AMOUNT)) {
            result.reword(trader -> Text.of(
                    withheld.isPresent() ? "sentence.cetes-net" : "sentence.cetes-gross",
                    count(purchase.titles()),
                    money(purchase.cost()),
                    maturity,
                    money(purchase.cost().add(net)),
                    percent(input.find(WITHHOLDING_RATE).orElse(BigDecimal.ZERO))));
            addRemainder(input.get(AMOUNT), purchase.cost(), net, result, working);
        }
    }

    /** Adds the money left over after buying whole Cetes, which the saver keeps and which counts in the final amount. */
    private static void addRemainder(
            BigDecimal amount, BigDecimal cost, BigDecimal earned, Result result, Working working) {
        BigDecimal remainder = amount.subtract(cost);
        BigDecimal end = amount.add(earned);
        result.figure("remainder", money(remainder))
                .figure("finalAmount", money(end))
                .forProgramsOnly("finalAmount");
        if (remainder.signum() == 0) {
            result.forProgramsOnly("remainder");
            return;
        }
        working.step("cetes-remainder", Formula.of("{0} − {1}", amount, cost), money(remainder));
        working.step("cetes-final", Formula.of("{0} + {1}", cost.add(earned), remainder), money(end));
        result.reword(
                sentence -> sentence.followedBy(Text.of("sentence.cetes-remainder", money(remainder), money(end))));
    }
}
