package org.redito.report;

import static org.redito.core.Value.plain;

import java.util.Arrays;
import java.util.Optional;
import org.redito.core.InvalidInputException;

/** The downloads that every calculator has. A format's library loads only when it is asked for. */
public enum ReportFormat {
    PDF("application/pdf"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv; charset=UTF-8");

    private final String mediaType;

    ReportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** @return nothing for a blank or {@code json}, which ask for no download */
    public static Optional<ReportFormat> named(String name) {
        if (name.isBlank() || name.equalsIgnoreCase("json")) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> InvalidInputException.of("format", "error.choice", plain("pdf, xlsx, csv"))));
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] write(Report report) {
        return switch (this) {
            case PDF -> PdfReport.write(report);
            case XLSX -> XlsxReport.write(report);
            case CSV -> CsvReport.write(report);
        };
    }
}
