package org.redito.calculators.argentina;

import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.redito.argentina.BcraAccrual;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.core.Text;

/** The choice of rate that Argentina's debt calculators share. */
final class BcraOptions {
    static final Field<LocalDate> FROM = Field.date("from");
    static final Field<LocalDate> TO = Field.date("to").startingToday();
    static final Field<BcraAccrual> RATE_TYPE =
            Field.choice("rateType", BcraAccrual.class).withDefault(BcraAccrual.TIM);
    static final List<String> SERIES =
            Arrays.stream(BcraAccrual.values()).map(BcraAccrual::seriesId).toList();

    private BcraOptions() {}

    static void checkFirstDay(String path, LocalDate from, Input input, Checks checks) {
        if (input.find(RATE_TYPE).orElse(null) == BcraAccrual.TIM && !from.isAfter(BcraAccrual.TIM_BASE_DAY)) {
            checks.fail(
                    path,
                    "error.before-series",
                    Text.seriesName(BcraAccrual.TIM.seriesId()),
                    day(BcraAccrual.TIM_BASE_DAY.plusDays(1)));
        }
    }
}
