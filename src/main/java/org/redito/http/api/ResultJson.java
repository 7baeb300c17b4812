package org.redito.http.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Estimation;
import org.redito.calculators.model.Table;
import org.redito.core.Decimals;
import org.redito.core.Value;
import org.redito.core.Warning;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** A calculation as JSON. */
public final class ResultJson {
    private ResultJson() {}

    public static byte[] write(Calculation calculation, Language language) {
        Wording wording = Wording.forPrograms(language);
        return Json.object(json -> {
            for (Map.Entry<String, Value> figure :
                    calculation.result().sentFigures().entrySet()) {
                field(json, figure.getKey(), figure.getValue(), wording);
            }
            estimation(json, calculation);
            for (Table table : calculation.result().tables()) {
                List<String> columns = table.usedColumns();
                Json.objects(json, table.name(), table.rows(), row -> {
                    for (String column : columns) {
                        Optional<Value> cell = row.sent(column);
                        if (cell.isPresent()) {
                            field(json, column, cell.get(), wording);
                        }
                    }
                });
            }
            Json.objects(json, "steps", calculation.steps(), step -> {
                json.writeStringField("label", wording.show(step.label()));
                json.writeStringField("formula", wording.show(step.formula()));
                json.writeStringField("result", wording.bare(step.result()));
            });
            Json.objects(json, "sources", calculation.sources(), source -> {
                json.writeStringField("series", source.series());
                Json.tableValue(json, source);
            });
            warnings(json, calculation.warnings(), wording);
        });
    }

    /** Only a request that allowed estimates gets these fields. */
    private static void estimation(JsonGenerator json, Calculation calculation) throws IOException {
        Estimation estimation = calculation.estimation();
        if (estimation.allowed()) {
            json.writeBooleanField("estimated", estimation.isEstimated());
            if (calculation.description().hasMargin()) {
                json.writeStringField(
                        "margin", estimation.margin().orElse(Decimals.NO_CENTS).toPlainString());
            }
        }
    }

    static void warnings(JsonGenerator json, List<Warning> warnings, Wording wording) throws IOException {
        Json.objects(json, "warnings", warnings, warning -> {
            json.writeStringField("code", warning.code());
            json.writeStringField("detail", wording.show(warning.detail()));
        });
    }

    /** Decimals go out as strings, which keeps their published number of places. */
    private static void field(JsonGenerator json, String name, Value value, Wording wording) throws IOException {
        if (value instanceof Value.Count count) {
            json.writeNumberField(name, count.count());
        } else {
            json.writeStringField(name, wording.bare(value));
        }
    }
}
