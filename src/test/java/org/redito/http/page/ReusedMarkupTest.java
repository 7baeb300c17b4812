package org.redito.http.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.open;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Markup that is drawn once, or outside the templates, still shows each visitor only their own text, as text. */
@QuarkusTest
class ReusedMarkupTest {

    @Test
    void eachVisitorGetsTheirOwnValuesAndChoices() {
        for (String typed : List.of("111", "\"><b id=x>&amp;", "", "222")) {
            String text = URLEncoder.encode(typed, UTF_8);
            Document form = open("/embed/ar/deuda?prefill=1&rateType=agreed&amount=" + text + "&rate=" + text);
            assertThat(form.select("#amount, #rate")).extracting(Element::val).containsExactly(typed, typed);
            assertThat(form.select("#x")).isEmpty();
            assertThat(form.select("[name=rateType][checked]").val()).isEqualTo("agreed");
        }
        assertThat(open("/embed/ar/deuda").select("[name=rateType][checked]").val())
                .isEqualTo("tim");
    }

    @Test
    void theSurroundingsFollowTheLanguageAndTheKindOfFrame() {
        Map<String, String> homeLinks = Map.of("", "/", "?lang=es", "/?lang=es", "?lang=en", "/?lang=en");
        homeLinks.forEach((query, home) -> {
            Document page = open("/ar/deuda" + query);
            assertThat(page.select(".brand").attr("href")).isEqualTo(home);
            assertThat(page.select(".masthead nav a").get(0).text())
                    .isEqualTo(query.endsWith("en") ? "Calculators" : "Calculadoras");
            assertThat(page.select("footer").attr("class")).isEqualTo("footer");
            assertThat(open("/embed/ar/deuda" + query).select("footer.credit a").attr("href"))
                    .isEqualTo(home);
        });
    }

    @Test
    void aTablesCellsAndRemarksAreEscaped() {
        List<TableView.Cell> row = List.of(new TableView.Cell("<a>\n<b>", false), new TableView.Cell("1", true));
        assertThat(TableMarkup.rowsAsHtml(new TableView("", row, List.of(row), "", Set.of(0), List.of()))
                        .getValue())
                .isEqualTo("<tr class=\"marked\"><td>&lt;a&gt;</td><td class=\"n\">1</td></tr>"
                        + "<tr class=\"remark marked\"><td></td><td colspan=\"1\">&lt;b&gt;</td></tr>\n");
    }
}
