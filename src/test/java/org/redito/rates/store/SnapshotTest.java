package org.redito.rates.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.redito.core.Series;
import org.redito.core.Warning;
import org.redito.rates.Bundle;
import org.redito.rates.Coverage;

/** What a snapshot asks of its store, and what it serves when the store fails. */
class SnapshotTest {
    private static final LocalDate DAY = LocalDate.of(2026, 11, 19);

    private final Map<String, String> files = new ConcurrentHashMap<>();
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final CountDownLatch testOver = new CountDownLatch(1);
    private volatile Trouble trouble = call -> {};
    private final Mirror mirror = new Mirror(new MemoryStore(), (name, why) -> {});

    private interface Trouble {
        void before(String call) throws IOException, InterruptedException;
    }

    private final class MemoryStore implements Store {
        @Override
        public Map<String, String> versions() throws IOException {
            begin("list");
            return Map.copyOf(files);
        }

        @Override
        public Optional<byte[]> read(String name) throws IOException {
            begin(name);
            return Optional.ofNullable(files.get(name)).map(text -> text.getBytes(UTF_8));
        }

        @Override
        public void update(String name, UnaryOperator<Optional<byte[]>> change) {
            throw new UnsupportedOperationException();
        }

        private void begin(String call) throws IOException {
            calls.add(call);
            try {
                trouble.before(call);
            } catch (InterruptedException stopped) {
                throw new InterruptedIOException();
            }
        }
    }

    @BeforeEach
    void fill() {
        put("ar-tim", "1");
        put("ar-cer", "1");
    }

    @AfterEach
    void releaseHangingCalls() {
        testOver.countDown();
    }

    private void put(String id, String value) {
        files.put(id + ".csv", "date,value\n" + DAY + "," + value + "\n");
    }

    private Snapshot snapshot() {
        return new Snapshot(mirror, Duration.ofSeconds(30), failures::add);
    }

    private static int value(Snapshot tables, String id) {
        return tables.series(id).on(DAY).orElseThrow().value().intValueExact();
    }

    @Test
    void onlyWhatIsReadIsFetchedAndAnUnchangedTableStaysTheSameObject() {
        Snapshot first = snapshot();
        assertThat(calls).isEmpty();
        Series tim = first.series("ar-tim");
        put("ar-cer", "2");
        assertThat(snapshot().series("ar-tim")).isSameAs(tim);
        assertThat(calls).containsExactly("list", "ar-tim.csv", "list");
    }

    @Test
    void aTableOnceReadNeverChangesInItsSnapshot() {
        Snapshot first = snapshot();
        assertThat(value(first, "ar-tim")).isOne();
        put("ar-tim", "2");
        assertThat(value(snapshot(), "ar-tim")).isEqualTo(2);
        assertThat(value(first, "ar-tim")).isOne();
    }

    @Test
    void aPageOfManyTablesFetchesThemSideBySide() {
        CountDownLatch bothAsked = new CountDownLatch(2);
        trouble = call -> {
            if (!call.equals("list")) {
                bothAsked.countDown();
                bothAsked.await();
            }
        };
        Snapshot tables = snapshot();
        Coverage.ofAll(tables);
        assertThat(failures).isEmpty();
        assertThat(value(tables, "ar-cer")).isOne();
    }

    @Test
    void aFileThatFailsKeepsItsLastTableWithTheWarningAndCostsNoOtherItsProgress() {
        snapshot().whole();
        put("ar-tim", "2");
        put("ar-cer", "2");
        trouble = call -> {
            if (call.equals("ar-tim.csv")) {
                throw new IOException("reset");
            }
        };
        Snapshot troubled = snapshot().whole();
        assertThat(value(troubled, "ar-tim")).isOne();
        assertThat(troubled.trouble("ar-tim").map(Warning::code)).contains("store-unavailable");
        assertThat(value(troubled, "ar-cer")).isEqualTo(2);
        assertThat(troubled.trouble("ar-cer")).isEmpty();
        assertThatThrownBy(() -> Snapshot.of(new MemoryStore())).hasMessage("reset");

        trouble = call -> {};
        calls.clear();
        assertThat(snapshot().isReachable()).isTrue();
        assertThat(calls).containsExactly("list", "ar-tim.csv");
    }

    @Test
    void aListingThatHangsLeavesEveryTableWithTheWarning() {
        snapshot().whole();
        trouble = call -> testOver.await();
        Snapshot tables = new Snapshot(mirror, Duration.ofMillis(50), failures::add);
        assertThat(value(tables, "ar-tim")).isOne();
        assertThat(List.of("ar-tim", "mx-udi"))
                .allMatch(id -> tables.trouble(id).isPresent());
        assertThat(failures).hasSize(1);
    }

    @Test
    void anEarlyListingThatTimedOutWhileFrozenIsMadeAgain() {
        trouble = call -> {
            if (calls.size() == 1) {
                throw new IOException("timed out");
            }
        };
        Snapshot tables = snapshot();
        tables.startListing();
        assertThat(tables.trouble("ar-tim")).isEmpty();
        assertThat(failures).isEmpty();
    }

    @Test
    void aRemovedFileLeavesTheBundle() {
        snapshot().whole();
        files.remove("ar-tim.csv");
        assertThat(snapshot().series("ar-tim")).isSameAs(Bundle.TABLES.series("ar-tim"));
    }
}
