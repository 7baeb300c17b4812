package org.redito.rates.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.core.Tables;
import org.redito.core.Text;
import org.redito.core.TooLargeException;
import org.redito.core.Warning;
import org.redito.input.UnreadableException;
import org.redito.rates.Bundle;
import org.redito.rates.Catalogue;

/** The tables at one moment: stored values over bundled ones, and computed values under both. */
public final class Snapshot implements Tables {
    static final Snapshot BUNDLE_ONLY = new Snapshot(Map.of(), Map.of(), true);

    private final Map<TableFile, Held> files;
    private final Map<TableFile, Broken> broken;
    private final boolean reachable;
    private final Map<String, Series> merged = new ConcurrentHashMap<>();

    /** The last good state of a file. Its text is kept to recognise a later copy that is cut short. */
    record Held(String version, String content, Series series) {}

    /** @param version empty when the file could not even be fetched */
    record Broken(String version, Text reason) {}

    private Snapshot(Map<TableFile, Held> files, Map<TableFile, Broken> broken, boolean reachable) {
        this.files = files;
        this.broken = broken;
        this.reachable = reachable;
    }

    /** What a store holds now. A folder that is not there yet holds nothing. */
    public static Snapshot of(Store store) throws IOException {
        try {
            return BUNDLE_ONLY.refreshedFrom(store);
        } catch (NoSuchFileException noFolder) {
            return BUNDLE_ONLY;
        }
    }

    @Override
    public Series series(String id) {
        return merged.computeIfAbsent(
                id,
                key -> Bundle.TABLES
                        .file(key, Origin.COMPUTED)
                        .overlaidWith(stored(key, Origin.COMPUTED))
                        .overlaidWith(published(key)));
    }

    /** The table without its computed values. */
    public Series published(String id) {
        return Bundle.TABLES.file(id, Origin.PUBLISHED).overlaidWith(stored(id, Origin.PUBLISHED));
    }

    /** One stored file's values alone. */
    public Series stored(String id, Origin origin) {
        Held held = files.get(new TableFile(Catalogue.get(id), origin));
        return held == null ? Series.empty(id) : held.series();
    }

    @Override
    public Optional<Warning> trouble(String id) {
        if (!reachable) {
            return Optional.of(Warning.of("store-unavailable"));
        }
        boolean isBroken = !broken.isEmpty()
                && broken.keySet().stream().anyMatch(file -> file.info().id().equals(id));
        return isBroken ? Optional.of(Warning.of("table-broken", Text.seriesName(id))) : Optional.empty();
    }

    public boolean isReachable() {
        return reachable;
    }

    /** Why each broken file was not taken, by its name. */
    public SortedMap<String, Text> brokenFiles() {
        SortedMap<String, Text> reasons = new TreeMap<>();
        broken.forEach((file, state) -> reasons.put(file.name(), state.reason()));
        return reasons;
    }

    Snapshot unreachable() {
        return reachable ? new Snapshot(files, broken, false) : this;
    }

    /** Fetches only the files whose version changed, and is this same snapshot when none did. */
    Snapshot refreshedFrom(Store store) throws IOException {
        Map<TableFile, Held> nextFiles = new HashMap<>();
        Map<TableFile, Broken> nextBroken = new HashMap<>();
        for (Map.Entry<String, String> listed : store.versions().entrySet()) {
            Optional<TableFile> file = TableFile.named(listed.getKey());
            if (file.isPresent()) {
                refresh(file.get(), listed.getValue(), store, nextFiles, nextBroken);
            }
        }
        return reachable && nextFiles.equals(files) && nextBroken.equals(broken)
                ? this
                : new Snapshot(nextFiles, nextBroken, true);
    }

    private void refresh(
            TableFile file,
            String version,
            Store store,
            Map<TableFile, Held> nextFiles,
            Map<TableFile, Broken> nextBroken)
            throws IOException {
        Held last = files.get(file);
        Broken known = broken.get(file);
        if (last != null) {
            nextFiles.put(file, last);
        }
        if (known != null && known.version().equals(version)) {
            nextBroken.put(file, known);
        } else if (last == null || !last.version().equals(version)) {
            try {
                Optional<byte[]> content = store.read(file.name());
                if (content.isPresent()) {
                    nextFiles.put(file, held(file, version, content.get(), last));
                }
            } catch (AccessDeniedException denied) {
                nextBroken.put(file, new Broken("", Text.of("error.no-permission")));
            } catch (UnreadableException unreadable) {
                nextBroken.put(file, new Broken(version, unreadable.problem()));
            } catch (TooLargeException tooLarge) {
                nextBroken.put(file, new Broken(version, tooLarge.fault().detail()));
            }
        }
    }

    private static Held held(TableFile file, String version, byte[] content, @Nullable Held last) {
        String text = new String(content, ISO_8859_1);
        if (last != null
                && text.length() < last.content().stripTrailing().length()
                && last.content().startsWith(text)) {
            throw UnreadableException.of("error.lost-its-end");
        }
        return new Held(version, text, file.parse(content));
    }
}
