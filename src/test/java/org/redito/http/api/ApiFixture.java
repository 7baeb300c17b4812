package org.redito.http.api;

import static io.restassured.RestAssured.given;

import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.BeforeEach;
import org.redito.testing.Contract;

/** Calls the API, and holds every reply to the OpenAPI document. */
abstract class ApiFixture {
    static final String DEBT = "/api/v1/ar/debt";

    static final String HALF_YEAR = DEBT + "?amount=1000000&from=2026-01-01&to=2026-06-30";

    @BeforeEach
    void holdEveryReplyToTheDocument() {
        Contract.watch();
    }

    static ValidatableResponse post(String path, String body) {
        return given().contentType("application/json")
                .body(body.replace('\'', '"'))
                .post(path)
                .then();
    }
}
