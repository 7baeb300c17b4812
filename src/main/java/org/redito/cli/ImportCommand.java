package org.redito.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redito.core.Origin;
import org.redito.input.LoneMark;
import org.redito.rates.Catalogue;
import org.redito.rates.SeriesInfo;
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
        Map<TableFile, List<Entry>> batch = new LinkedHashMap<>();
        for (SeriesInfo info : chosen.map(List::of).orElseGet(() -> seriesOf(content))) {
            ColumnReader reader = decimalMark == null
                    ? ColumnReader.of(info)
                    : ColumnReader.of(info)
                            .withLoneMark(LoneMark.withDecimalMark(decimalMark == DecimalMark.POINT ? '.' : ','));
            batch.put(
                    new TableFile(info, Origin.PUBLISHED),
                    reader.read(columnName == null ? content.columnFor(info) : content.columnNamed(columnName)));
        }
        return write.apply(batch, rates());
    }

    private List<SeriesInfo> seriesOf(RateFile content) {
        String name = Objects.toString(file.getFileName(), "");
        if (name.contains(".computed.")) {
            throw new IllegalArgumentException(
                    name
                            + " holds computed values, which must not pass for published ones. Copy it into the store as it is");
        }
        List<SeriesInfo> named = columnName == null ? content.namedSeries() : List.of();
        return !named.isEmpty()
                ? named
                : Catalogue.find(name.replaceFirst("\\.[^.]*$", ""))
                        .map(List::of)
                        .orElseThrow(
                                () -> new IllegalArgumentException(
                                        "Neither the file nor its name gives a series that Rédito holds. Say which it is with --series"));
    }
}
