package org.redito.http;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.testing.Contract;
import org.redito.testing.LargeCases;

@QuarkusTest
class ApiTest {
    private static final String DEBT = "/api/v1/ar/debt";
    private static final String HALF_YEAR = DEBT + "?amount=1000000&from=2026-01-01&to=2026-06-30";

    @BeforeEach
    void holdEveryReplyToTheDocument() {
        Contract.watch();
    }

    private static ValidatableResponse post(String path, String body) {
        return given().contentType("application/json")
                .body(body.replace('\'', '"'))
                .post(path)
                .then();
    }

    @Test
    void aResultCarriesItsWorkingAndSources() {
        given().get(HALF_YEAR)
                .then()
                .statusCode(200)
                .contentType("application/json")
                .body("total", equalTo("1189692.30"))
                .body("steps.formula", hasItem("1000000.00 × ((100 + 156927.4463) / (100 + 131889.9663) − 1)"))
                .body("sources.date", contains("2025-12-31", "2026-06-30"))
                .body("sources.origin", contains("published", "published"))
                .body("warnings.size()", equalTo(0));
    }

    @Test
    void aJsonNumberIsReadExactly() {
        post(
                        "/api/v1/pe/debt",
                        "{'amount':999999999999999.99,'dueDate':'2013-12-10','paymentDate':'2013-12-10','rateType':'tamn','currency':null}")
                .body("total", equalTo("999999999999999.99"));
    }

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
    void valuesCanBePasted() {
        post(
                        "/api/v1/pe/settlement",
                        "{'rateType':'legal-laboral','through':'payment-day','paymentDate':'2020-06-25','debts':[{'amount':2500,'dueDate':'2017-07-16'}],"
                                + "'pastedValues':[{'series':'pe-legal-laboral-pen','text':'16/07/2017 1,90300\\n25/06/2020 1,97137'}]}")
                .body("totalInterest", equalTo("170.93"));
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

    @Test
    void languageFollowsTheQueryThenTheHeader() {
        given().get(HALF_YEAR).then().body("steps[2].label", equalTo("Capital más intereses"));
        given().header("Accept-Language", "fr-CH, es;q=0.7, en-GB;q=0.8")
                .get(HALF_YEAR)
                .then()
                .body("steps[2].label", equalTo("Principal plus interest"));
        given().header("Accept-Language", "en")
                .get(HALF_YEAR + "&lang=es")
                .then()
                .body("steps[2].label", equalTo("Capital más intereses"));
    }

    @Test
    void aGetResultCanBeRevalidated() {
        String tag = given().get(HALF_YEAR)
                .then()
                .header("Cache-Control", "public, max-age=60")
                .header("Vary", containsString("Accept-Language"))
                .extract()
                .header("ETag");
        given().header("If-None-Match", tag).get(HALF_YEAR).then().statusCode(304);
        given().header("If-None-Match", tag).get(HALF_YEAR + "&lang=en").then().statusCode(200);
    }

    @Test
    void corsIsOpenWithoutCredentials() {
        given().header("Origin", "https://app.example")
                .header("Access-Control-Request-Method", "POST")
                .options(DEBT)
                .then()
                .statusCode(204)
                .header("Access-Control-Allow-Origin", "*")
                .header("Access-Control-Allow-Headers", containsString("Content-Type"))
                .header("Access-Control-Allow-Credentials", nullValue());
        given().get("/api/v1/xx/nothing")
                .then()
                .statusCode(404)
                .header("Access-Control-Allow-Origin", "*")
                .body("code", equalTo("not-found"));
        given().get("/api/v1/ar/settlement")
                .then()
                .statusCode(405)
                .header("Allow", "POST")
                .body("code", equalTo("method-not-allowed"));
    }

    @Test
    void seriesReportCoverageAndValues() {
        given().get("/api/v1/series")
                .then()
                .body("size()", equalTo(34))
                .body("find { it.id == 'ar-tim' }.last", equalTo("2026-11-18"))
                .body("find { it.id == 'mx-tiie-fondeo' }.gaps.size()", equalTo(0))
                .body("find { it.id == 'pe-tamn' }.gaps[0]", equalTo(Map.of("from", "1992-06-17", "to", "1992-09-14")))
                .body("find { it.id == 'pe-tamex' }.first", nullValue());
        given().get("/api/v1/series/ar-tec?from=2013-09-01&to=2013-10-31")
                .then()
                .body("values.value", contains("18.18", "18.59"));
        given().get("/api/v1/series/ar-tec?to=2008-01-01&format=csv")
                .then()
                .contentType(startsWith("text/csv"))
                .body(equalTo("date,value\n2008-01-01,10.27\n"));
        given().get("/api/v1/series/ar-tec?from=ayer").then().statusCode(422);
        given().get("/api/v1/series/nothing").then().statusCode(404);
    }
}
