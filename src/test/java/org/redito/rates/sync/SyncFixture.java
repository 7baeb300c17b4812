package org.redito.rates.sync;

import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;

import com.github.tomakehurst.wiremock.matching.UrlPattern;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.redito.rates.Publisher;
import org.redito.rates.Settings;
import org.redito.rates.store.FolderStore;
import org.redito.rates.update.Importer;
import org.redito.rates.update.Plan;
import org.redito.testing.Publishers;
import org.redito.testing.Rates;

/** Sync into an empty folder, from stand-ins for the publishers, with no real pauses. */
abstract class SyncFixture {
    final Publishers publishers = new Publishers();
    final Map<String, String> settings = publishers.environment();
    final List<String> progress = new ArrayList<>();
    final List<Duration> pauses = new ArrayList<>();
    Clock clock = Rates.CLOCK;

    @TempDir
    Path store;

    @AfterEach
    void stop() {
        publishers.close();
    }

    List<String> sync(Publisher... chosen) {
        return new Sync(
                        Settings.of(settings),
                        new Importer(new FolderStore(store), Plan.Permits.NONE, clock),
                        progress::add,
                        pauses::add)
                .run(List.of(chosen));
    }

    List<LoggedRequest> requests(UrlPattern url) {
        return publishers.server.findAll(anyRequestedFor(url));
    }
}
