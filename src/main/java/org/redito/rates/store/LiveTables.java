package org.redito.rates.store;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.redito.rates.Background;
import org.redito.rates.Settings;
import org.redito.wording.Wording;

/** Keeps a snapshot in step with a store, on a thread of its own. A request takes the current one. */
public final class LiveTables implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(LiveTables.class);
    /** Start-up waits this long for the store. After that it serves the bundle, with a warning, until the store answers. */
    private static final Duration FIRST_WAIT = Duration.ofSeconds(6);

    private static final Duration REQUEST_WAIT = Duration.ofSeconds(1);

    private final Optional<Store> store;
    private final Duration interval;
    private final Pace pace;
    private final ScheduledExecutorService refresher = Background.thread("rates-refresh");
    private volatile Snapshot current;
    private final AtomicBoolean refreshing = new AtomicBoolean();
    private volatile long refreshedAt;
    private boolean troubleLogged;

    /** What starts a refresh. */
    public enum Pace {
        /** No request ever waits. */
        TIMER,
        /**
         * For Lambda, which freezes the process between requests, and would freeze a timer's refresh in mid-call. The
         * one request that finds a refresh due keeps the process awake for it, for a second at most.
         */
        REQUESTS
    }

    public LiveTables(Optional<Store> store, Duration interval, Pace pace) {
        this.store = store;
        this.interval = interval;
        this.pace = pace;
        this.current = store.isEmpty() ? Snapshot.BUNDLE_ONLY : Snapshot.BUNDLE_ONLY.unreachable();
        this.refreshedAt = System.nanoTime();
    }

    public static LiveTables of(Settings settings) {
        Optional<Store> store = settings.storeLocation().map(location -> Store.at(location, settings));
        int usualSeconds = store.filter(FolderStore.class::isInstance).isPresent() ? 2 : 60;
        return new LiveTables(
                store,
                Duration.ofSeconds(Math.max(1, settings.whole("REDITO_RATES_REFRESH_SECONDS", usualSeconds))),
                settings.text("AWS_LAMBDA_RUNTIME_API").isPresent() ? Pace.REQUESTS : Pace.TIMER);
    }

    public Snapshot current() {
        if (pace == Pace.REQUESTS && store.isPresent() && System.nanoTime() - refreshedAt > interval.toNanos()) {
            refreshWithin(REQUEST_WAIT);
        }
        return current;
    }

    public Optional<Store> store() {
        return store;
    }

    /** Loads the store, and keeps refreshing until closed. */
    public void start() {
        if (store.isPresent()) {
            refreshWithin(FIRST_WAIT);
            if (pace == Pace.TIMER) {
                Background.repeat(refresher, interval, interval, this::refresh);
            }
        }
    }

    @Override
    public void close() {
        refresher.shutdownNow();
    }

    private void refreshWithin(Duration wait) {
        if (refreshing.compareAndSet(false, true)) {
            try {
                refresher.submit(this::refresh).get(wait.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException unfinished) {
                LOG.info("The rates store is slow; serving what is held until it answers");
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void refresh() {
        Snapshot last = current;
        try {
            current = last.refreshedFrom(store.orElseThrow());
            troubleLogged = false;
            if (!current.brokenFiles().equals(last.brokenFiles())) {
                current.brokenFiles()
                        .forEach((name, reason) -> LOG.warnf(
                                "%s is broken, and its last good table stays: %s", name, Wording.forOperator(reason)));
            }
        } catch (IOException | RuntimeException failure) {
            current = last.unreachable();
            if (!troubleLogged) {
                LOG.warnf("The rates store cannot be read, and the last good tables stay: %s", failure.toString());
            }
            troubleLogged = true;
        } finally {
            refreshedAt = System.nanoTime();
            refreshing.set(false);
        }
    }
}
