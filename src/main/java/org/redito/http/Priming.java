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
import org.redito.report.Report;
import org.redito.report.ReportFormat;
import org.redito.wording.Language;

/** Warms the hot paths before Lambda's SnapStart takes its snapshot, and reloads the tables after a restore. */
@Singleton
public class Priming implements Resource {
    private final Site site;

    Priming(Site site) {
        this.site = site;
    }

    void register(@Observes StartupEvent event) {
        Core.getGlobalContext().register(this);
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
