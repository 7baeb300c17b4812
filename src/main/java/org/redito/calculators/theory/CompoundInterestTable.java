package org.redito.calculators.theory;

import static org.redito.core.Value.count;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Chart;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Table;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.theory.InterestTable;

public final class CompoundInterestTable implements Calculator {
    private static final Field<Long> PERIODS = Field.whole("periods", 1, 600).withDefault(50L);

    private static final Output ROWS = Output.table(
            "rows",
            "InterestTableRow",
            Output.whole("n"),
            Output.decimal("discount"),
            Output.decimal("accumulation"),
            Output.decimal("annuity"),
            Output.decimal("accumulatedAnnuity"),
            Output.decimal("sinkingFund"));
    private static final Output CONSTANTS =
            Output.table("constants", "InterestConstant", Output.text("symbol"), Output.decimal("value"));
    private static final Description DESCRIPTION = TheoryOptions.describe("interest-table", "tabla")
            .withFields(TheoryOptions.RATE, PERIODS)
            .withOutputs(Output.decimal("accumulation"), ROWS, CONSTANTS)
            .withExamples("rate=0.5");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Result calculate(Input input, Working working) {
        BigDecimal rate = input.get(TheoryOptions.RATE);
        InterestTable table = InterestTable.of(rate, input.getInt(PERIODS), working);
        Table rows = ROWS.newTable();
        table.rows()
                .forEach(row -> rows.addRow(
                        count(row.n()),
                        number(row.discount()),
                        number(row.accumulation()),
                        number(row.annuity()),
                        number(row.accumulatedAnnuity()),
                        number(row.sinkingFund())));
        Table constants = CONSTANTS.newTable();
        table.constants().forEach(constant -> constants.addRow(plain(constant.symbol()), number(constant.value())));
        InterestTable.Row last = table.rows().get(table.rows().size() - 1);
        return new Result(
                        "accumulation",
                        Text.of("sentence.interest-table", percent(rate), number(last.accumulation()), count(last.n())))
                .figure("accumulation", number(last.accumulation()))
                .table(rows)
                .table(constants)
                .chart(() -> Chart.ofLine(
                        Text.of("chart.accumulation"),
                        table.rows(),
                        row -> count(row.n()),
                        row -> number(row.accumulation())));
    }
}
