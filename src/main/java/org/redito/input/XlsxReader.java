package org.redito.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.redito.core.Refusal;
import org.redito.core.TooLargeException;

/** Reads the visible sheets of an Excel workbook. A formula gives its saved result. */
final class XlsxReader {
    private static final int MOST_UNPACKED_MEGABYTES = 10;
    /** The library makes room for every column before a cell, so one far past Excel's last would fill the heap. */
    private static final Pattern IMPOSSIBLE_COLUMN =
            Pattern.compile("\\sr\\s{0,9}=\\s{0,9}[\"'](?:[A-Za-z$]{4}|[A-Za-z$]{0,3}&)");

    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mmm");

    private XlsxReader() {}

    static List<Sheet> read(byte[] file) {
        try {
            checkUnpacked(file);
            return sheets(file);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw UnreadableException.of("error.damaged-workbook");
        }
    }

    /** Counts what really comes out, since the sizes that a zip declares can lie. */
    private static void checkUnpacked(byte[] file) throws IOException {
        int room = MOST_UNPACKED_MEGABYTES << 20;
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(room + 1);
                    room -= part.length;
                    if (room < 0) {
                        throw new TooLargeException("file", "error.unpacks-too-large", MOST_UNPACKED_MEGABYTES);
                    } else if (entry.getName().endsWith(".xml")
                            && IMPOSSIBLE_COLUMN
                                    .matcher(new String(part, ISO_8859_1))
                                    .find()) {
                        throw UnreadableException.of("error.damaged-workbook");
                    }
                }
            }
        }
    }

    private static List<Sheet> sheets(byte[] file) throws IOException {
        SheetCollector collector = new SheetCollector();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet :
                    workbook.getSheets().limit(50).toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.forEach(row -> collector.add(
                                row.getRowNum(),
                                row.getCellCount(),
                                column -> row.getOptionalCell(column)
                                        .map(cell -> text(cell, workbook.isDate1904()))
                                        .orElse("")));
                    }
                    collector.endSheet(false);
                }
            }
        }
        return collector.sheets();
    }

    private static String text(Cell cell, boolean from1904) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        }
        String format = Objects.toString(cell.getDataFormatString(), "");
        double value = number.doubleValue();
        if (value >= 61
                && value < 1e6
                && DATE_FORMAT.matcher(SheetCollector.withoutLiterals(format)).find()) {
            return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                    .plusDays((long) (value + 1e-6))
                    .toString();
        }
        return SheetCollector.numberCell(value, format);
    }
}
