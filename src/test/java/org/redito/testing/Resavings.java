package org.redito.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Three bundled fixings of the TIIE de Fondeo, saved in the ways that people and publishers save a table. */
public final class Resavings {
    public static final SortedMap<LocalDate, BigDecimal> VALUES = Collections.unmodifiableSortedMap(new TreeMap<>(
            Map.of(date("2006-01-02"), dec("8.27"), date("2006-01-03"), dec("8.28"), date("2006-01-04"), dec("8.28"))));

    private Resavings() {}

    public static Map<String, byte[]> all() throws IOException {
        String clean = "date,value\n2006-01-02,8.27\n2006-01-03,8.28\n2006-01-04,8.28\n";
        String spanish =
                "Banco de México;\r\nFecha de consulta: 24/09/2026;\r\n;\r\nDía;Tasa (%)\r\n04/01/2006;8,28\r\n03/01/2006;8,28\r\n;\r\n02/01/2006;8,27\r\n01/01/2006;N/E\r\nPromedio;8,2767\r\nFuente: Banxico;\r\n";
        Map<String, byte[]> files = new LinkedHashMap<>();
        BiConsumer<String, String> text = (name, content) -> files.put(name, content.getBytes(UTF_8));
        text.accept("clean", clean);
        text.accept("byte-order mark, no last line end", "\uFEFF" + clean.strip());
        text.accept("old Mac line ends", clean.replace('\n', '\r'));
        text.accept("no header", clean.substring(11));
        text.accept("declared separator", "sep=;\n" + clean.replace(',', ';'));
        text.accept(
                "quoted decimal commas",
                "\"Fecha\",\"Valor\"\n\"2/1/06\",\"8,27\"\n\"3/1/06\",\"8,28\"\n\"4/1/06\",\"8,280\"\n");
        text.accept(
                "columns swapped, with a note",
                "valor\tnota\tfecha\n8.27 %\tok\t2-ene-2006\n8.28 %\t\t3-ene-2006\n8.28 %\t\t4-ene-2006\n");
        text.accept("pasted with spaces", "02/01/2006  8,27\n03/01/2006  8,28\n04/01/2006  8,28\n");
        text.accept(
                "a dated title, a year and a footer",
                "Último dato;04/01/2006;8,28\nFecha;Valor\n2006;\n02/01/2006;8,27\n03/01/2006;8,28\n04/01/2006;8,28\nMáximo;8,28\n");
        text.accept(
                "one series on two tables",
                "<table><tr><td>Fecha<td>SF331451<tr><td>02/01/2006<td>8.27</table><table><tr><td>Fecha<td>SF331451<tr><td>03/01/2006<td>8.28<tr><td>04/01/2006<td>8.28</table>");
        text.accept("a row twice", clean + "2006-01-04,8.2800\n");
        text.accept(
                "HTML named .xls",
                "<html><body><table><tr><td colspan=2>Tasas</td></tr><tr><th>Fecha</th><th>Valor</th></tr><tr><td>02/01/2006</td><td>8.27&nbsp;</td></tr>"
                        + "<tr><td>03/01/2006<td><b>8.28</b><tr><td>04/01/2006<td>8.28</table>");
        text.accept(
                "Banxico reply",
                "{\"bmx\":{\"series\":[{\"idSerie\":\"SP68257\"},{\"idSerie\":\"SF331451\",\"datos\":[{\"fecha\":\"02/01/2006\",\"dato\":\"8.2700\"},"
                        + "{\"fecha\":\"03/01/2006\",\"dato\":\"8.2800\"},{\"fecha\":\"04/01/2006\",\"dato\":\"8.2800\"},{\"fecha\":\"07/01/2006\",\"dato\":\"N/E\"}]}]}}");
        files.put("Windows-1252", spanish.getBytes(Charset.forName("windows-1252")));
        files.put(
                "UTF-8 with a stray byte",
                (new String(spanish.getBytes(UTF_8), ISO_8859_1) + "\u00e9\r\n").getBytes(ISO_8859_1));
        files.put("UTF-16 from Excel", ("\uFEFF" + spanish.replace(';', '\t')).getBytes(StandardCharsets.UTF_16LE));
        files.put("UTF-16 without a mark", clean.getBytes(StandardCharsets.UTF_16BE));
        files.put("XLSX with percent cells", xlsx());
        files.put("binary XLS", xls());
        return files;
    }

    private static byte[] xlsx() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Tasas");
            sheet.value(0, 1, "TIIE de Fondeo");
            int row = 2;
            for (Map.Entry<LocalDate, BigDecimal> value : VALUES.entrySet()) {
                sheet.value(row, 1, value.getKey());
                sheet.style(row, 1).format("dd/mm/yyyy").set();
                sheet.value(row, 2, value.getValue().doubleValue() / 100);
                sheet.style(row++, 2).format("0.00%").set();
            }
        }
        return out.toByteArray();
    }

    private static byte[] xls() throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet();
            HSSFCellStyle dates = workbook.createCellStyle();
            dates.setDataFormat((short) 14);
            VALUES.forEach((day, value) -> {
                HSSFRow row = sheet.createRow(day.getDayOfMonth());
                row.createCell(0).setCellValue(day);
                row.getCell(0).setCellStyle(dates);
                row.createCell(1).setCellValue(value.doubleValue());
            });
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        }
    }
}
