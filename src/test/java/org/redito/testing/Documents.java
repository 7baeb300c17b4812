package org.redito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens downloads as their readers would. */
public final class Documents {
    private Documents() {}

    /** The text of each page, with one space for any run of blanks. */
    public static List<String> pages(byte[] pdf) throws IOException {
        try (PdfReader reader = new PdfReader(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("[\\s\u00a0]+", " "));
            }
            return pages;
        }
    }

    /** Runs LibreOffice in a folder, which also holds its profile. */
    public static void libreOffice(Path folder, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Outside.program("soffice", "libreoffice").toString(),
                "--headless",
                "-env:UserInstallation=" + folder.resolve("profile").toUri()));
        command.addAll(List.of(arguments));
        try (Child office = new Child(folder, Map.of(), command)) {
            assertThat(office.exitCode()).as(office.output()).isZero();
        }
    }
}
