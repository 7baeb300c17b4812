package org.redito.testing;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;

/** The clock of every {@code @QuarkusTest}: already 20 December 2026 in Buenos Aires, and still the 19th in Lima and Mexico City. */
@Singleton
class FixedClock {
    @jakarta.enterprise.inject.Produces
    @Singleton
    Clock clock() {
        return Clock.fixed(Instant.parse("2026-12-20T03:00:00Z"), ZoneOffset.UTC);
    }
}
