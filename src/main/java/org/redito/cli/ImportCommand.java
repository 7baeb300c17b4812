package org.redito.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redito.core.Origin;
import org.redito.core.Value;
import org.redito.input.LoneMark;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;
import org.redito.rates.Catalogue;
import org.redito.rates.SeriesInfo;
import org.redito.rates.read.Column;
import org.redito.rates.read.ColumnReader;
import org.redito.rates.read.Entry;
import org.redito.rates.read.RateFile;
import org.redito.rates.store.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Add a file's values to the store, after checking them.",
            "Reads CSV, TSV, XLSX, XLS, HTML tables, saved API replies and text pasted from an SBS page."
        })
final class ImportCommand extends Subcommand {
    enum DecimalMark {
        POINT,
        COMMA
    }

    @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
    Path file = Path.of("");

    @Option(
            names = "--series",
            paramLabel = "ID",
            description = "The series. Default: those that the file or its name gives.")
    @Nullable
    String seriesId;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column to take: its heading, its publisher's id or its number.")
    @Nullable
    String columnName;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, when the file leaves it in doubt.")
    @Nullable
    DecimalMark decimalMark;

    @Mixin
    WriteOptions write = new WriteOptions();

    @Override
    public Integer call() throws IOException {
        Optional<SeriesInfo> chosen = Optional.ofNullable(seriesId).map(RatesCommand::series);
        RateFile content = RatesCommand.read(file);
        Optional<SeriesInfo> byName = seriesInName(chosen);
        Map<TableFile, List<Entry>> batch = new LinkedHashMap<>();
        for (SeriesInfo info : chosen.map(List::of).orElseGet(() -> seriesOf(content, byName))) {
            ColumnReader reader = decimalMark == null
                    ? ColumnReader.of(info)
                    : ColumnReader.of(info)
                            .withLoneMark(LoneMark.withDecimalMark(decimalMark == DecimalMark.POINT ? '.' : ','));
            Column column = columnName == null ? content.columnFor(info) : content.columnNamed(columnName);
            if (column.identified() && !column.holds(info)) {
                rates().out()
                        .println("Warning: the file calls this column " + TypedText.oneLine(column.title())
                                + ", which is not an id of " + info.id());
            }
            batch.put(
                    new TableFile(info, Origin.PUBLISHED),
                    reader.read(write.dayFirst(content.whole(column, info), reader.monthly())));
        }
        if (batch.values().stream().allMatch(List::isEmpty) && !isEmptyRange(content)) {
            throw UnreadableException.of(
                    "error.no-values",
                    Value.plain(batch.keySet().stream()
                            .map(table -> table.info().id())
                            .collect(Collectors.joining(", "))));
        }
        return write.apply(batch, rates());
    }

    /** An API names a series and gives no date when it has nothing new, which is no fault. */
    private static boolean isEmptyRange(RateFile content) {
        return content.columns().stream()
                .allMatch(column -> column.identified()
                        && column.cells().isEmpty()
                        && Catalogue.find(column.title()).isEmpty());
    }

    private Optional<SeriesInfo> seriesInName(Optional<SeriesInfo> chosen) {
        String name = Objects.toString(file.getFileName(), "");
        if (name.contains(".computed.")) {
            throw new IllegalArgumentException(
                    name
                            + " holds computed values, which must not pass for published ones. Copy it into the store as it is");
        }
        Optional<SeriesInfo> named = Catalogue.find(name.replaceFirst("\\.[^.]*$", ""));
        if (named.isPresent() && chosen.isPresent() && !named.equals(chosen)) {
            throw new IllegalArgumentException(name + " is named as another series than "
                    + chosen.get().id() + ". If --series is right, rename the file");
        }
        return named;
    }

    private List<SeriesInfo> seriesOf(RateFile content, Optional<SeriesInfo> byName) {
        List<SeriesInfo> named = columnName == null ? content.namedSeries() : List.of();
        return !named.isEmpty()
                ? named
                : byName.map(List::of)
                        .orElseThrow(
                                () -> new IllegalArgumentException(
                                        "Neither the file nor its name gives a series that Rédito holds. Say which it is with --series"));
    }
}
