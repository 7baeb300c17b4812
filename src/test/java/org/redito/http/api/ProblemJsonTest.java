package org.redito.http.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.testing.LargeCases;

@QuarkusTest
class ProblemJsonTest extends ApiFixture {
    @Test
    void everyFaultyFieldIsNamedAtOnce() {
        post(
                        DEBT,
                        "{'amount':'1,000','from':{'a':1},'rateType':'x','extra':[1],'values':[{'series':'mx-udi','date':'2020-01-01','value':1},{'series':'ar-tim','date':'x','value':-100}]}")
                .statusCode(422)
                .contentType("application/problem+json")
                .body("code", equalTo("invalid-input"))
                .body(
                        "errors.field",
                        contains(
                                "from",
                                "amount",
                                "to",
                                "rateType",
                                "extra",
                                "values[0].series",
                                "values[1].date",
                                "values[1].value"));
        given().get(HALF_YEAR + "&amount=2&format=doc")
                .then()
                .statusCode(422)
                .body("errors.field", contains("amount", "format"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "null", "{", "{} {}", "{'a':[[[[[[[[[[1]]]]]]]]]]}", "amount=1"})
    void anythingButAnObjectIsMalformed(String body) {
        post(DEBT, body).statusCode(400).body("code", equalTo("malformed"));
    }

    @Test
    void aMissingValueComesWithTheWaysOn() {
        given().get(DEBT + "?amount=1&from=2026-01-01&to=2026-12-01")
                .then()
                .statusCode(422)
                .header("Cache-Control", "no-store")
                .body("code", equalTo("not-published"))
                .body("detail", containsString("(ar-tim) del 2026-12-01"))
                .body("missing[0].before", equalTo("2026-11-18"))
                .body("missing[0].after", nullValue())
                .body("lastPublished", equalTo(Map.of("field", "to", "value", "2026-11-18")));
        given().get("/api/v1/mx/coupon-rate?start=2026-11-05&end=2026-12-03&compounding=calendar-days&lookbackDays=1")
                .then()
                .body("lastPublished.value", equalTo("2026-11-30"));
        given().get("/api/v1/pe/debt?amount=1&rateType=legal-efectiva&dueDate=2001-05-05&paymentDate=2026-01-01")
                .then()
                .body("missing.size()", equalTo(2))
                .body("lastPublished", nullValue());
    }

    @Test
    void pastALimitIsTooLarge() {
        post("/api/v1/ar/settlement", new String(LargeCases.json(5001, 0, "1", ""), UTF_8))
                .statusCode(413)
                .body("code", equalTo("too-large"))
                .body("errors[0].field", equalTo("debts"));
        post(DEBT, "{'amount':'" + "9".repeat(2 << 20) + "'}").statusCode(413);
        post(DEBT, "{'amount':" + "9".repeat(1 << 20) + "}").statusCode(422).body("errors[0].field", equalTo("amount"));
        given().get("/api/v1/ar/tec-loan?principal=1&firstInstallmentMonth=2013-11&spread=0&installments=601")
                .then()
                .statusCode(413);
    }
}
