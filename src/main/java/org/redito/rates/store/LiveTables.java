package org.redito.rates.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.redito.rates.Background;
import org.redito.rates.Settings;
import org.redito.wording.Wording;

/** Keeps a snapshot in step with a store, on a thread of its own. A request takes the current one and never waits. */
public final class LiveTables implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(LiveTables.class);
    /** Start-up waits this long for the store. After that it serves the bundle, with a warning, until the store answers. */
    private static final Duration FIRST_WAIT = Duration.ofSeconds(6);

    private final Optional<Store> store;
    private final Duration interval;
    private final AtomicReference<Snapshot> current = new AtomicReference<>(Snapshot.BUNDLE_ONLY);
    private @Nullable ScheduledExecutorService refresher;

    public LiveTables(Optional<Store> store, Duration interval) {
        this.store = store;
        this.interval = interval;
    }

    public static LiveTables of(Settings settings) {
        Optional<Store> store = settings.storeLocation().map(location -> Store.at(location, settings));
        int usualSeconds = store.filter(FolderStore.class::isInstance).isPresent() ? 2 : 60;
        return new LiveTables(
                store, Duration.ofSeconds(Math.max(1, settings.whole("REDITO_RATES_REFRESH_SECONDS", usualSeconds))));
    }

    public Snapshot current() {
        return requireNonNull(current.get());
    }

    public Optional<Store> store() {
        return store;
    }

    /** Forgets what it held, loads the store afresh, and keeps refreshing. */
    public synchronized void start() {
        if (store.isEmpty()) {
            return;
        }
        close();
        current.set(Snapshot.BUNDLE_ONLY.unreachable());
        CountDownLatch firstTry = new CountDownLatch(1);
        refresher = Background.repeat("rates-refresh", interval, () -> {
            refresh(firstTry.getCount() > 0);
            firstTry.countDown();
        });
        try {
            if (!firstTry.await(FIRST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("The rates store is slow; serving the bundled tables until it answers");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        if (refresher != null) {
            refresher.shutdownNow();
            refresher = null;
        }
    }

    private void refresh(boolean first) {
        Snapshot last = current();
        try {
            Snapshot next = last.refreshedFrom(store.orElseThrow());
            if (current.compareAndSet(last, next) && !next.brokenFiles().equals(last.brokenFiles())) {
                next.brokenFiles()
                        .forEach((name, reason) -> LOG.warnf(
                                "%s is broken, and its last good table stays: %s", name, Wording.forOperator(reason)));
            }
        } catch (IOException | RuntimeException failure) {
            if (current.compareAndSet(last, last.unreachable()) && (first || last.isReachable())) {
                LOG.warnf("The rates store cannot be read, and the last good tables stay: %s", failure.toString());
            }
        }
    }
}
