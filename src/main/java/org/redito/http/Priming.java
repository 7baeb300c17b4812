package org.redito.http;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Arrays;
import org.crac.Context;
import org.crac.Core;
import org.crac.Resource;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.http.api.ResultJson;
import org.redito.http.page.CalculatorPage;
import org.redito.rates.Background;
import org.redito.report.Report;
import org.redito.report.ReportFormat;
import org.redito.wording.Language;

/** Warms the hot paths: one at start-up, and all before Lambda's SnapStart takes its image. */
@Singleton
public class Priming implements Resource {
    private final Site site;

    Priming(Site site) {
        this.site = site;
    }

    void register(@Observes StartupEvent event) {
        Core.getGlobalContext().register(this);
        Background.threads("priming").execute(Priming::loadWhatEveryRequestNeeds);
    }

    /** Start-up leaves a processor idle, and the first request would otherwise do this itself. */
    private static void loadWhatEveryRequestNeeds() {
        Calculator first = Calculators.all().get(0);
        ResultJson.write(
                Calculation.ofExample(first, first.description().examples().get(0)), Language.ES);
    }

    @Override
    public void beforeCheckpoint(Context<? extends Resource> context) {
        for (Calculator calculator : Calculators.all()) {
            String example = calculator.description().examples().get(0);
            Calculation calculation = Calculation.ofExample(calculator, example);
            for (Language language : Language.values()) {
                ResultJson.write(calculation, language);
                CalculatorPage.prime(calculation, language, site);
            }
            if (!calculator.description().lists().isEmpty()) {
                Arrays.stream(ReportFormat.values())
                        .forEach(format -> format.write(Report.of(calculation, Language.ES, "", LocalDate.EPOCH)));
            }
        }
        site.liveTables().suspend();
    }

    @Override
    public void afterRestore(Context<? extends Resource> context) {
        site.liveTables().resume();
    }
}
