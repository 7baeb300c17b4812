package org.redito.http.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalculationRoutesTest extends ApiFixture {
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
    void valuesCanBePasted() {
        post(
                        "/api/v1/pe/settlement",
                        "{'rateType':'legal-laboral','through':'payment-day','paymentDate':'2020-06-25','debts':[{'amount':2500,'dueDate':'2017-07-16'}],"
                                + "'pastedValues':[{'series':'pe-legal-laboral-pen','text':'16/07/2017 1,90300\\n25/06/2020 1,97137'}]}")
                .body("totalInterest", equalTo("170.93"));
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
}
