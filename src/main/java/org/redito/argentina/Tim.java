package org.redito.argentina;

import static java.math.BigDecimal.ONE;
import static org.redito.core.Decimals.HUNDRED;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.redito.core.BusinessCalendar;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/** How the BCRA builds the Tasa de Intereses Moratorios. Rates are monthly, in percent. */
public final class Tim {
    private static final BigDecimal DAYS_IN_YEAR = BigDecimal.valueOf(365);
    private static final BigDecimal DEPOSIT_DAYS = BigDecimal.valueOf(30);
    /** The annex's own figure for a twelfth of a year. */
    private static final BigDecimal LOAN_DAYS = new BigDecimal("30.41666");

    private static final BigDecimal MARGIN_UP = new BigDecimal("1.03");
    private static final BigDecimal MARGIN_DOWN = new BigDecimal("0.97");
    private static final BigDecimal MONTH_UP = Decimals.power(MARGIN_UP, 30, 365);
    private static final BigDecimal MONTH_DOWN = Decimals.power(MARGIN_DOWN, 30, 365);
    private static final int SHOWN_DECIMALS = 6;

    private Tim() {}

    /** One day of the BCRA's survey. Its rates are nominal annual percentages; the amounts weigh the two loan rates. */
    public record Survey(
            BigDecimal depositRate,
            BigDecimal signatureLoanRate,
            BigDecimal signatureLoanAmount,
            BigDecimal personalLoanRate,
            BigDecimal personalLoanAmount) {

        BigDecimal passive() {
            return depositRate.multiply(DEPOSIT_DAYS).divide(DAYS_IN_YEAR, PRECISE);
        }

        BigDecimal active() {
            BigDecimal weighted =
                    signatureLoanRate.multiply(signatureLoanAmount).add(personalLoanRate.multiply(personalLoanAmount));
            return weighted.multiply(LOAN_DAYS)
                    .divide(DAYS_IN_YEAR.multiply(signatureLoanAmount.add(personalLoanAmount)), PRECISE);
        }

        public BigDecimal average() {
            return passive().add(active()).divide(BigDecimal.valueOf(2), PRECISE);
        }
    }

    /** The CER's daily change, less and plus 3 % a year, as monthly rates. Not rounded. */
    public record Band(BigDecimal floor, BigDecimal ceiling) {

        public static Band of(BigDecimal surveyDayCer, BigDecimal dayBeforeCer) {
            BigDecimal month = surveyDayCer.divide(dayBeforeCer, PRECISE).pow(30, PRECISE);
            return new Band(asRate(month.multiply(MONTH_DOWN)), asRate(month.multiply(MONTH_UP)));
        }

        /** The average held within the band, at 2 decimals. */
        public BigDecimal applicable(BigDecimal average) {
            return Decimals.round(average.max(floor).min(ceiling), 2);
        }

        private static BigDecimal asRate(BigDecimal growth) {
            return growth.subtract(ONE, PRECISE).movePointRight(2);
        }
    }

    /** The figures of one day. The first three are rounded only for showing. */
    public record Day(
            BigDecimal average, BigDecimal floor, BigDecimal ceiling, BigDecimal applicable, BigDecimal tim) {}

    /** The next value of the series, at 4 decimals. It builds on the rounded previous one. */
    public static BigDecimal next(BigDecimal previous, BigDecimal applicable) {
        BigDecimal daily = Decimals.power(Decimals.onePlusPercent(applicable), 1, 30);
        return Decimals.round(HUNDRED.add(previous).multiply(daily).subtract(HUNDRED), 4);
    }

    /** The day whose survey and CER change set the rate of {@code date}: two bank days before, on weekends too. */
    public static LocalDate surveyDay(LocalDate date, BusinessCalendar banks) {
        return banks.shift(date, -2);
    }

    public static Day explain(
            Survey survey, BigDecimal surveyDayCer, BigDecimal dayBeforeCer, BigDecimal previous, Working working) {
        Band band = Band.of(surveyDayCer, dayBeforeCer);
        BigDecimal applicable = band.applicable(survey.average());
        Day day = new Day(
                shown(survey.average()),
                shown(band.floor()),
                shown(band.ceiling()),
                applicable,
                next(previous, applicable));
        BigDecimal passive = shown(survey.passive());
        BigDecimal active = shown(survey.active());
        String limit = "(({0} / {1} × {2}^(1/365))^30 − 1) × 100";
        working.step("tim-passive", Formula.of("{0} × 30 / 365", survey.depositRate()), percent(passive));
        working.step(
                "tim-active",
                Formula.of(
                        "({0} × {1} + {2} × {3}) / ({1} + {3}) × {4} / 365",
                        survey.signatureLoanRate(),
                        survey.signatureLoanAmount(),
                        survey.personalLoanRate(),
                        survey.personalLoanAmount(),
                        LOAN_DAYS),
                percent(active));
        working.step("tim-average", Formula.of("({0} + {1}) / 2", passive, active), percent(day.average()));
        working.step("tim-floor", Formula.of(limit, surveyDayCer, dayBeforeCer, MARGIN_DOWN), percent(day.floor()));
        working.step("tim-ceiling", Formula.of(limit, surveyDayCer, dayBeforeCer, MARGIN_UP), percent(day.ceiling()));
        working.step(
                "tim-applicable",
                Formula.of("min(max({0}; {1}); {2})", day.average(), day.floor(), day.ceiling()),
                percent(applicable));
        working.step(
                "tim-next",
                Formula.of("(100 + {0}) × (1 + {1} / 100)^(1/30) − 100", previous, applicable),
                number(day.tim()));
        return day;
    }

    private static BigDecimal shown(BigDecimal rate) {
        return Decimals.round(rate, SHOWN_DECIMALS);
    }
}
