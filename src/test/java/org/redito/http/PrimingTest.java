package org.redito.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.figure;
import static org.redito.testing.Pages.open;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PrimingTest {
    @Inject
    Priming priming;

    @Test
    void theSiteAnswersAfterPrimingAndARestore() {
        priming.beforeCheckpoint(null);
        priming.afterRestore(null);
        assertThat(figure(open("/ar/tec?installmentMonth=2013-11&spread=3.90"))).isEqualTo("22,08 %");
    }
}
