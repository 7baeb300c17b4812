package org.redito.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.core.Value.day;
import static org.redito.testing.Figures.date;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Companion;
import org.redito.calculators.model.Doubt;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.InputReader;
import org.redito.calculators.model.Inquiry;
import org.redito.calculators.model.Inquiry.Leeway;
import org.redito.calculators.model.Outcome;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.model.Spelling;
import org.redito.core.Missing;
import org.redito.core.Value;
import org.redito.core.Warning;
import org.redito.rates.Bundle;

/** The bundled TIM ends on 18 November 2026, and the INPC in October. */
class InquiryTest {
    private static final Calculator DEBT = Calculators.byRoute("ar/debt").orElseThrow();
    private static final Calculator INDEXATION =
            Calculators.byPage("/mx/actualizacion").orElseThrow();
    private static final String UNTIL = "amount=100&from=2026-01-01&to=";
    private static final String INPC_UNTIL = "amount=100&baseDate=2015-04-20&index=inpc&targetDate=";
    private static final Leeway NONE = new Leeway(false, false);
    private static final Leeway ANY = new Leeway(true, true);

    @Test
    void anExactResultComesFirstAndAnEstimateNext() {
        assertThat(answered(DEBT, UNTIL + "2026-11-18", ANY).estimation().isEstimated())
                .isFalse();
        assertThat(answered(DEBT, UNTIL + "2026-11-19", ANY).estimation().isEstimated())
                .isTrue();
    }

    @Test
    void aPeriodIsShortenedOnlyForWhoeverTakesThat() {
        assertThat(answered(INDEXATION, INPC_UNTIL + "2027-02-19", ANY).input().parameters(INDEXATION.description()))
                .containsEntry("targetDate", "2026-10-31");
        assertThat(inquiry(INDEXATION, INPC_UNTIL + "2027-02-19").outcome(new Leeway(true, false)))
                .isInstanceOf(Outcome.Unanswered.class);
    }

    @Test
    void theExactFigureBesideAProjectedMonthRunsToTheEndOfTheLastMonthHeldOrTyped() {
        assertThat(exactUntil(INPC_UNTIL + "2026-12-19")).containsExactly(day(date("2026-10-31")));
        assertThat(exactUntil(INPC_UNTIL + "2026-12-19&value.mx-inpc.2026-11-01=148"))
                .containsExactly(day(date("2026-11-30")));
        Outcome.Unanswered far = (Outcome.Unanswered)
                inquiry(INDEXATION, INPC_UNTIL + "2027-02-19").outcome(new Leeway(true, false));
        assertThat(far.toLastEstimable().map(Shortcut::spelt)).contains("2027-01-31");
    }

    /** The bundled IPC ends in October, and the instalment of 10 December is the first that needs November's. */
    @ParameterizedTest
    @ValueSource(strings = {"2026-09-05", "2026-11-28", "2026-12-05", "2026-12-09"})
    void aRecentPaymentDoesNotHideTheLastExactDayOfRecurringDebts(String paid) {
        String support = "rateType=agreed&rate=6&to=2026-12-20&recurring[0].amount=1000&recurring[0].from=2026-06-10"
                + "&recurring[0].index=ipc&recurring[0].adjustEveryMonths=1&payments[0].amount=500&payments[0].date=";
        Outcome outcome = inquiry(Calculators.byRoute("ar/settlement").orElseThrow(), support + paid)
                .outcome(ANY);
        assertThat(((Outcome.Answered) outcome).companions(date("2026-12-21")))
                .extracting(Companion::until)
                .containsExactly(Value.day(date("2026-12-09")));
    }

    private static List<Value> exactUntil(String query) {
        return ((Outcome.Answered) inquiry(INDEXATION, query).outcome(ANY))
                .companions(date("2026-12-21")).stream().map(Companion::until).toList();
    }

    @Test
    void withNoResultComeTheWaysToOne() {
        Outcome.Unanswered near =
                (Outcome.Unanswered) inquiry(DEBT, UNTIL + "2026-12-20").outcome(NONE);
        assertThat(near.estimable()).isTrue();
        assertThat(near.toLastPublished().map(Shortcut::spelt)).contains("2026-11-18");
        assertThat(near.toLastEstimable()).isEmpty();
        Outcome.Unanswered far =
                (Outcome.Unanswered) inquiry(DEBT, UNTIL + "2027-12-20").outcome(new Inquiry.Leeway(true, false));
        assertThat(far.estimable()).isFalse();
        assertThat(far.toLastEstimable().map(Shortcut::spelt)).contains("2027-02-19");
    }

    @Test
    void aResultWarnsOnlyOfTheDoubtfulValuesThatItUsed() {
        String typed = UNTIL + "2026-11-18&value.ar-tim.2026-11-18=32&value.ar-tim.2026-06-01=31";
        assertThat(inquiry(DEBT, typed).doubts()).hasSize(2);
        assertThat(answered(DEBT, typed, NONE).warnings().stream().map(Warning::code))
                .containsOnlyOnce("typed-implausible");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedMethodsStillAnswer() {
        Input input = input(DEBT, UNTIL + "2026-12-20");
        List<Missing> missing =
                inquiry(DEBT, UNTIL + "2026-12-20").outcome(NONE).missing();
        assertThat(Calculation.isEstimable(DEBT, input, Bundle.TABLES)).isTrue();
        assertThat(Shortcut.toLastPublished(DEBT, input, missing, Bundle.TABLES).map(Shortcut::spelt))
                .contains("2026-11-18");
        assertThat(Companion.of(Calculation.of(DEBT, input, Bundle.TABLES, true), date("2026-12-20")))
                .extracting(Companion::key)
                .containsExactly("estimate.exact-until");
        assertThat(Doubt.about(
                        input(DEBT, UNTIL + "2026-12-20&value.ar-tim.2026-12-20=32"), Bundle.TABLES, any -> true))
                .hasSize(1);
    }

    private static Calculation answered(Calculator calculator, String query, Leeway leeway) {
        return ((Outcome.Answered) inquiry(calculator, query).outcome(leeway)).calculation();
    }

    private static Inquiry inquiry(Calculator calculator, String query) {
        return new Inquiry(calculator, input(calculator, query), Bundle.TABLES);
    }

    private static Input input(Calculator calculator, String query) {
        return InputReader.read(calculator, RawInput.ofExample(query), Spelling.EXACT);
    }
}
