package org.redito.rates.update;

import static java.util.Objects.requireNonNull;
import static org.redito.core.Value.plain;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.input.UnreadableException;
import org.redito.rates.StoredFormat;
import org.redito.rates.read.Entry;
import org.redito.rates.store.Store;
import org.redito.rates.store.TableFile;

/** The one way into a store: import, sync and derive all check and write through it. */
public record Importer(Store store, Plan.Permits permits, Clock clock) {

    /**
     * What these values would change, without writing.
     *
     * @throws UnreadableException when any of them is refused
     */
    public List<Plan> plan(Map<TableFile, List<Entry>> batch) throws IOException {
        List<Plan> plans = new ArrayList<>();
        for (Map.Entry<TableFile, List<Entry>> part : batch.entrySet()) {
            plans.add(checked(part.getKey(), store.read(part.getKey().name()), part.getValue()));
        }
        return plans;
    }

    /** Checks the whole batch before it writes any file, and each file again against what it then replaces. */
    public List<Plan> write(Map<TableFile, List<Entry>> batch) throws IOException {
        List<Plan> done = new ArrayList<>();
        for (Plan first : plan(batch)) {
            AtomicReference<Plan> last = new AtomicReference<>(first);
            if (first.changesAnything()) {
                store.update(first.file().name(), content -> {
                    Plan plan = checked(first.file(), content, requireNonNull(batch.get(first.file())));
                    if (!plan.changesAnything()) {
                        return Optional.empty();
                    }
                    last.set(plan);
                    return Optional.of(StoredFormat.write(plan.merged().points()));
                });
            }
            done.add(last.get());
        }
        return done;
    }

    /** Takes out a stored value that has proved wrong, unless another writer has changed it since. */
    public void withdraw(TableFile file, Source wrong) throws IOException {
        store.update(
                file.name(),
                content -> content.map(file::parse)
                        .filter(stored -> stored.on(wrong.date()).equals(Optional.of(wrong)))
                        .map(stored -> StoredFormat.write(stored.points().stream()
                                .filter(point -> !point.equals(wrong))
                                .toList())));
    }

    private Plan checked(TableFile file, Optional<byte[]> content, List<Entry> entries) {
        Series stored;
        try {
            stored = content.map(file::parse)
                    .orElseGet(() -> Series.empty(file.info().id()));
        } catch (UnreadableException broken) {
            throw UnreadableException.of("error.stored-file-broken", plain(file.name()), broken.problem());
        }
        Plan plan = Plan.of(
                file,
                stored,
                entries,
                permits,
                file.info().publisher().country().dateAt(clock.instant()));
        if (!plan.problems().isEmpty()) {
            throw new UnreadableException(plan.problems().stream()
                    .map(problem -> Text.of("error.in-series", plain(file.info().id()), problem))
                    .toList());
        }
        return plan;
    }
}
