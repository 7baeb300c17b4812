package org.redito.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.ListField;
import org.redito.core.Refusal;
import org.redito.http.form.Submission;
import org.redito.report.ReportFormat;
import org.redito.testing.Forms;
import org.redito.wording.Language;

/** Download, upload and download again gives the same case, for every calculator with lists and in every format. */
class RoundTripTest {
    private static final int CASES = Integer.getInteger("fuzz.rounds", 10);

    static Stream<String> routes() {
        return Calculators.all().stream()
                .map(calculator -> calculator.description())
                .filter(description -> !description.lists().isEmpty())
                .map(description -> description.route());
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aDownloadReopensAsTheSameCase(String route) {
        Forms form = Forms.of(route);
        Random random = new Random(Long.getLong("fuzz.seed", 11));
        Set<String> listsUsed = new HashSet<>();
        int done = 0;
        for (int attempt = 0; done < CASES && attempt < CASES * 100; attempt++) {
            Map<String, String> fields = RandomForm.of(form.description(), random);
            Submission sent = form.send(fields);
            Language language = attempt % 2 == 0 ? Language.ES : Language.EN;
            byte[] csv;
            try {
                csv = Downloads.of(form, sent, ReportFormat.CSV, language);
            } catch (Refusal invalid) {
                continue;
            }
            for (ReportFormat format : ReportFormat.values()) {
                String what = format + " of " + fields;
                Submission reopened = form.upload(
                        form.description().lists().get(0).name(), Downloads.of(form, sent, format, language), Map.of());
                assertThat(reopened.raw().faults()).as(what).isEmpty();
                assertThat(reopened.notes()).as(what).isEmpty();
                assertThat(Downloads.parameters(form, reopened)).as(what).isEqualTo(Downloads.parameters(form, sent));
                assertThat(Downloads.of(form, reopened, ReportFormat.CSV, language))
                        .as(what)
                        .isEqualTo(csv);
            }
            sent.raw().lists().forEach((list, rows) -> rows.forEach(row -> listsUsed.add(list)));
            done++;
        }
        assertThat(done).isEqualTo(CASES);
        assertThat(listsUsed)
                .containsAll(
                        form.description().lists().stream().map(ListField::name).toList());
    }
}
