package org.redito.calculators.argentina;

import static org.redito.core.Value.day;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.argentina.ArgentineRates;
import org.redito.argentina.BcraAccrual;
import org.redito.argentina.BnaAccrual;
import org.redito.argentina.PriceIndex;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.shared.RateOptions;
import org.redito.core.AccrualRule;
import org.redito.core.AgreedAccrual;
import org.redito.core.Codes;
import org.redito.core.IndexSeries;
import org.redito.core.Text;

/** The choice of rate that Argentina's debt calculators share. */
final class BcraOptions extends RateOptions {
    static final Field<BigDecimal> AMOUNT = Field.money("amount");
    static final Field<LocalDate> FROM = Field.date("from");
    static final Field<LocalDate> TO = Field.date("to").startingToday();
    static final String BNA = ArgentineRates.BANCO_NACION.code();
    private static final List<PriceIndex> INDICES =
            List.of(PriceIndex.IPC, PriceIndex.CER, PriceIndex.UVA, PriceIndex.RIPTE);
    static final List<String> SERIES = Stream.of(
                    Arrays.stream(BcraAccrual.values()).map(BcraAccrual::seriesId),
                    Stream.of(BnaAccrual.SERIES),
                    INDICES.stream().map(PriceIndex::seriesId))
            .flatMap(ids -> ids)
            .toList();
    private static final String TIM = Codes.of(BcraAccrual.TIM);
    static final BcraOptions RATES = new BcraOptions();

    private BcraOptions() {
        super(
                typeOf(Stream.concat(
                                        Stream.of(
                                                TIM,
                                                Codes.of(BcraAccrual.PASIVA_JUSTICIA),
                                                BNA,
                                                AGREED,
                                                Codes.of(BcraAccrual.PASIVA_27802)),
                                        INDICES.stream().map(Codes::of))
                                .toList())
                        .withDefault(TIM),
                4,
                ArgentineRates.CONVENTIONS.yearDays());
    }

    @Override
    protected AccrualRule own(String code, Input input) {
        return code.equals(BNA) ? ArgentineRates.BANCO_NACION.rule() : Codes.constant(BcraAccrual.class, code);
    }

    @Override
    protected boolean takesMultiplier(String code) {
        return code.equals(BNA) || code.equals(AGREED);
    }

    @Override
    protected Optional<IndexSeries> index(String code) {
        return INDICES.stream()
                .filter(index -> Codes.of(index).equals(code))
                .findFirst()
                .map(PriceIndex::series);
    }

    @Override
    protected Optional<Method> method(String code) {
        return code.equals(BNA) ? Optional.of(Method.TASA_ACTIVA_BNA) : super.method(code);
    }

    @Override
    protected AgreedAccrual.Days days(Input input) {
        return ArgentineRates.CONVENTIONS.days();
    }

    void checkFirstDay(String path, LocalDate from, Input input, Checks checks) {
        if (input.find(type()).equals(Optional.of(TIM)) && !from.isAfter(BcraAccrual.TIM_BASE_DAY)) {
            checks.fail(
                    path,
                    "error.before-series",
                    Text.seriesName(BcraAccrual.TIM.seriesId()),
                    day(BcraAccrual.TIM_BASE_DAY.plusDays(1)));
        }
    }
}
