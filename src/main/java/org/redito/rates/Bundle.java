package org.redito.rates;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.core.Tables;
import org.redito.input.Resources;

/** The tables that ship in the application. Each loads on first use. */
public final class Bundle implements Tables {
    public static final Bundle TABLES = new Bundle();

    private final Map<String, Series> loaded = new ConcurrentHashMap<>();

    private Bundle() {}

    @Override
    public Series series(String id) {
        return loaded.computeIfAbsent(id, Bundle::load);
    }

    private static Series load(String id) {
        SeriesInfo info = Catalogue.get(id);
        return Resources.read("/rates/" + StoredFormat.fileName(id, Origin.PUBLISHED))
                .map(file -> StoredFormat.readExact(file, info, Origin.PUBLISHED)
                        .orElseThrow(() ->
                                new IllegalStateException("The bundled table " + id + " is not in the stored format")))
                .orElseGet(() -> Series.empty(id));
    }
}
