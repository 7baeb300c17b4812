package org.redito.rates.read;

import static org.redito.core.Value.plain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.redito.core.Value;
import org.redito.input.Sheet;
import org.redito.input.TableFiles;
import org.redito.input.TextDecoder;
import org.redito.input.UnreadableException;
import org.redito.rates.Catalogue;
import org.redito.rates.SeriesInfo;

/** A file of dated values in any format that a publisher serves or a person saves. Stores, import, sync and forms all read through it. */
public record RateFile(List<Column> columns) {
    private static final List<String> VALUE_HEADINGS = List.of("value", "valor", "factor acumulado");

    /** @throws UnreadableException when it is no table, or holds a publisher's error */
    public static RateFile of(byte[] file) {
        return TableFiles.isWorkbook(file) ? ofSheets(TableFiles.read(file)) : of(TextDecoder.decode(file));
    }

    public static RateFile of(String text) {
        String start = text.stripLeading();
        if (start.startsWith("{") || start.startsWith("[")) {
            return new RateFile(ApiReplies.columns(start));
        }
        return SbsText.read(TableFiles.visibleText(text))
                .map(RateFile::new)
                .orElseGet(() -> ofSheets(TableFiles.read(text)));
    }

    private static RateFile ofSheets(List<Sheet> sheets) {
        // A page of the SBS keeps its words when it is exported as a spreadsheet.
        String words = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(100))
                .flatMap(row -> row.cells().stream())
                .collect(Collectors.joining(" "));
        List<Column> columns = SbsText.read(words)
                .orElseGet(() -> sheets.stream()
                        .flatMap(sheet -> SheetColumns.of(sheet).stream())
                        .toList());
        if (columns.isEmpty()) {
            throw UnreadableException.of("error.no-dated-values");
        }
        return new RateFile(columns);
    }

    /** The known series that the file itself names. */
    public List<SeriesInfo> namedSeries() {
        return Catalogue.all().stream()
                .filter(info -> columns.stream().anyMatch(column -> column.holds(info)))
                .toList();
    }

    /** The column that the file names as this series, else its only or plainly headed one. */
    public Column columnFor(SeriesInfo info) {
        return columns.stream().filter(column -> column.holds(info)).findFirst().orElseGet(() -> {
            if (columns.stream().anyMatch(Column::identified) || !namedSeries().isEmpty()) {
                throw UnreadableException.of("error.other-series", titles(), plain(info.id()));
            }
            return onlyColumn();
        });
    }

    public Column onlyColumn() {
        List<Column> headed = columns.stream()
                .filter(column -> VALUE_HEADINGS.stream().anyMatch(column::isNamed))
                .toList();
        List<Column> candidates = headed.isEmpty() ? columns : headed;
        if (candidates.size() != 1) {
            throw UnreadableException.of("error.which-column", titles());
        }
        return candidates.get(0);
    }

    /** The column with any of these names. */
    public Column columnNamed(String... names) {
        return columns.stream()
                .filter(column -> Arrays.stream(names).anyMatch(column::isNamed))
                .findFirst()
                .orElseThrow(() ->
                        UnreadableException.of("error.no-such-column", UnreadableException.quoted(names[0]), titles()));
    }

    private Value titles() {
        return plain(columns.stream()
                .limit(12)
                .map(column -> ((Value.Plain) UnreadableException.quoted(column.title())).text())
                .collect(Collectors.joining(", ")));
    }
}
