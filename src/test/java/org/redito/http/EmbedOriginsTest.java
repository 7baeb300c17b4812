package org.redito.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.rates.Settings;
import org.redito.wording.Language;

class EmbedOriginsTest {

    private static Optional<String> refused(String setting, Call call) {
        return EmbedOrigins.of(Settings.of(Map.of("REDITO_EMBED_ORIGINS", setting)))
                .refusedEmbedder(call);
    }

    @ParameterizedTest
    @CsvSource({
        "self, https://banco.example, true",
        "*, https://banco.example, false",
        "https://banco.example/, https://banco.example, false",
        "https://banco.example:443, https://banco.example, false",
        "http://banco.example, https://banco.example, false",
        "https://banco.example, http://banco.example, true",
        "https://banco.example, https://www.banco.example, true",
        "https://banco.example, https://banco.example:8443, true",
        "https://*.banco.example, https://a.b.banco.example, false",
        "https://*.banco.example, https://banco.example, true",
        "https://banco.example, null, true"
    })
    void theLoadersOriginIsMatchedAsABrowserWould(String setting, String origin, boolean refused) {
        Call call = Call.internal("/embed/ar/tec", Language.ES, Map.of("embedder", origin));
        assertThat(refused(setting, call).isPresent()).isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({"iframe, cross-site, https://otro.example", "iframe, same-origin,", "document, cross-site,"})
    void aPlainIframeIsKnownByItsReferrer(String destination, String site, String refused) {
        Call call = Call.internal("/embed/ar/tec", Language.ES, Map.of());
        call.headers()
                .add("Sec-Fetch-Dest", destination)
                .add("Sec-Fetch-Site", site)
                .add("Referer", "https://otro.example/prestamos");
        assertThat(refused("self", call)).isEqualTo(Optional.ofNullable(refused));
    }

    @Test
    void aBadEmbedOriginStopsTheStart() {
        assertThat(EmbedOrigins.of(Settings.of(Map.of("REDITO_EMBED_ORIGINS", "https://Banco.example/, self")))
                        .sources())
                .containsExactly("https://banco.example", "'self'");
        assertThatThrownBy(() ->
                        EmbedOrigins.of(Settings.of(Map.of("REDITO_EMBED_ORIGINS", "https://a.example;script-src"))))
                .hasMessageContaining("REDITO_EMBED_ORIGINS");
    }
}
