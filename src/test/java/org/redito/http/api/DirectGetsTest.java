package org.redito.http.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DirectGetsTest {

    /** A slash at its end keeps a path from the direct way. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "amount=1&from=2026-01-01&to=2026-06-30",
                "amount=1&from=2026-01-01&to=2026-06-30&format=csv",
                "amount=x",
                "amount=1&from=2026-01-01&to=2030-01-01"
            })
    void theAnswerIsThatOfQuarkusRest(String query) {
        io.restassured.response.Response direct = given().get("/api/v1/ar/debt?" + query);
        io.restassured.response.Response routed = given().noFilters().get("/api/v1/ar/debt/?" + query);
        assertThat(direct.statusCode()).isEqualTo(routed.statusCode());
        assertThat(direct.asString()).isEqualTo(routed.asString());
        for (String name : List.of(
                "Content-Type", "Content-Disposition", "Cache-Control", "ETag", "Access-Control-Allow-Origin")) {
            assertThat(direct.header(name)).as(name).isEqualTo(routed.header(name));
        }
        assertThat(direct.header("Content-Encoding")).isEqualTo("gzip");
    }
}
