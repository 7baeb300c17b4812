package org.redito.http.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.figure;
import static org.redito.testing.Pages.open;
import static org.redito.testing.Pages.resend;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EmbedPagesTest {
    @Test
    void anEmbedKeepsItsLockedFieldsAndColour() {
        Document page = open("/embed/ar/tec?spread=3.90&lock=spread&accent=%23FF0");
        assertThat(page.select("#errors")).isEmpty();
        Document result = resend(page, "#calculator", 200, "installmentMonth=11/2013");
        assertThat(figure(result)).isEqualTo("22,08 %");
        assertThat(result.select("#spread[readonly], style:containsData(--accent-dark:#ffff00)"))
                .hasSize(2);
        assertThat(open("/embed/ar/tec?accent=red%3B%7Dbody%7B").select("style:containsData(--accent-light:#)"))
                .isEmpty();
    }

    @Test
    void theBuilderWritesTheSnippet() {
        assertThat(open("/integrar?calculator=%2Far%2Ftec&spread=3%2C90&lock.spread=on&assumedTec=35&accent=7a1f3d")
                        .select("#snippet")
                        .text())
                .matches("<script src=\"http://[\\w.:]+/embed.js\" data-calculator=\"ar/tec\" .* async></script>")
                .contains(
                        "data-spread=\"3.90\"",
                        "data-assumed-tec=\"35\"",
                        "data-lock=\"spread\"",
                        "data-accent=\"#7a1f3d\"");
    }

    @Test
    void anotherCalculatorKeepsTheLooksAndDropsThePresetsOfTheLastOne() {
        Document builder = open("/integrar?calculator=%2Far%2Fdeuda&amount=1000&lock.amount=on&accent=7a1f3d");
        builder.select("#calculator option")
                .forEach(option -> option.attr("selected", option.val().equals("/pe/deuda")));
        String query = ((FormElement) builder.selectFirst("#builder"))
                .formData().stream()
                        .map(field -> field.key() + "=" + URLEncoder.encode(field.value(), UTF_8))
                        .collect(Collectors.joining("&"));
        assertThat(open("/integrar?" + query).select("#snippet").text())
                .contains("data-calculator=\"pe/deuda\"", "data-accent=\"#7a1f3d\"")
                .doesNotContain("data-amount", "data-lock");
    }

    @Test
    void aLockThatIsTurnedOffLocksNothing() {
        assertThat(open("/integrar?spread=4&lock.spread=false")
                        .select("#snippet")
                        .text())
                .contains("data-spread")
                .doesNotContain("data-lock");
    }

    @Test
    void aPresetsTextStaysTextInTheSnippet() {
        String snippet = open("/integrar?calculator=/ar/liquidacion&rateName=%22A%22%26lt;%3Cb%3E")
                .select("#snippet")
                .text();
        assertThat(Jsoup.parse(snippet).select("script").attr("data-rate-name")).isEqualTo("\"A\"&lt;<b>");
    }
}
