package org.redito.http;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.value;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SecurityHeadersTest {
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "/, 'none'",
                "/pe/deuda, 'none'",
                "/no/such/page, 'none'",
                "/api/v1/series, 'none'",
                "/embed/pe/deuda, 'self'"
            })
    void onlyTheEmbedMayBeFramed(String path, String ancestors) {
        io.restassured.response.Response reply = given().get(path);
        assertThat(reply.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .endsWith("frame-ancestors " + ancestors)
                .doesNotContain("unsafe");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.cookies()).isEmpty();
    }
}
