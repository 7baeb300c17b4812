package org.redito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import org.redito.cli.RatesCommand;
import org.redito.rates.Settings;

/** Runs the operator's command line in this process, on a fixed day. */
public record Rates(int exitCode, String output) {
    public static final Clock CLOCK = Clock.fixed(Instant.parse("2026-11-27T18:00:00Z"), ZoneOffset.UTC);

    public static Rates run(Path store, Object... arguments) {
        return run(Map.of("REDITO_RATES", store.toString()), arguments);
    }

    public static Rates run(Map<String, String> settings, Object... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int exitCode = RatesCommand.run(
                Settings.of(settings),
                CLOCK,
                writer,
                writer,
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Rates(exitCode, output.toString());
    }

    public Rates expect(int code, String... phrases) {
        assertThat(exitCode).as(output).isEqualTo(code);
        Arrays.stream(phrases).forEach(phrase -> assertThat(output).contains(phrase));
        return this;
    }
}
