package org.redito.rates.store;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.input.TableFiles;
import org.redito.input.TextDecoder;
import org.redito.input.UnreadableException;
import org.redito.rates.Catalogue;
import org.redito.rates.SeriesInfo;
import org.redito.rates.StoredFormat;
import org.redito.rates.read.Column;
import org.redito.rates.read.ColumnReader;
import org.redito.rates.read.Entry;
import org.redito.rates.read.RateFile;

/** One of the two files that a series can have in a store: its published values, or its computed ones. */
public record TableFile(SeriesInfo info, Origin origin) {
    private static final int COMPARED_ROWS = 5;

    public static Optional<TableFile> named(String name) {
        return Stream.of(Origin.PUBLISHED, Origin.COMPUTED)
                .flatMap(origin -> Catalogue.find(name.substring(0, Math.max(0, name.indexOf('.'))))
                        .map(info -> new TableFile(info, origin))
                        .stream())
                .filter(file -> file.name().equals(name))
                .findFirst();
    }

    public String name() {
        return StoredFormat.fileName(info.id(), origin);
    }

    /**
     * The stored format, or whatever a person saved under this name.
     *
     * @throws Refusal when the file cannot be read whole
     */
    public Series parse(byte[] content) {
        return StoredFormat.readExact(content, info, origin).orElseGet(() -> {
            Column column = RateFile.of(content).columnFor(info);
            if (!TableFiles.isWorkbook(content) && endsMidRow(TextDecoder.decode(content), column.cells())) {
                throw UnreadableException.of("error.cut-short");
            }
            return Series.of(info.id(), Entry.byDate(ColumnReader.of(info).read(column)), origin);
        });
    }

    /** A cut in the last number leaves a valid file with a wrong value. It shows as fewer decimals and no line end. */
    private boolean endsMidRow(String text, List<Column.Cell> cells) {
        if (text.endsWith("\n") || text.endsWith("\r")) {
            return false;
        } else if (cells.isEmpty()) {
            return true;
        }
        String last = cells.get(cells.size() - 1).value();
        int usual = cells.subList(Math.max(0, cells.size() - 1 - COMPARED_ROWS), cells.size() - 1).stream()
                .mapToInt(cell -> decimals(cell.value()))
                .min()
                .orElse(0);
        return text.endsWith(last) && (last.isEmpty() || decimals(last) < Math.min(usual, info.decimals()));
    }

    private static int decimals(String value) {
        int mark = Math.max(value.lastIndexOf('.'), value.lastIndexOf(','));
        return mark < 0 ? 0 : value.length() - mark - 1;
    }
}
