package org.redito;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.Arrays;
import org.redito.cli.RatesCommand;
import org.redito.rates.Settings;

/** Serves the site, or with {@code rates …} runs the operator's command line without starting a server. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        if (arguments.length == 0) {
            Quarkus.run();
            return;
        }
        String[] rest = arguments[0].equals("rates") ? Arrays.copyOfRange(arguments, 1, arguments.length) : arguments;
        System.exit(RatesCommand.run(
                Settings.of(System.getenv()),
                Clock.systemUTC(),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                rest));
    }
}
