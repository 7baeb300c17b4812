package org.redito.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;
import org.redito.core.Refusal;

/** Reads the binary workbooks of Excel 97, which the BCRA still serves. */
final class XlsReader {
    private XlsReader() {}

    static List<Sheet> read(byte[] file) {
        SheetCollector collector = new SheetCollector();
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(file))) {
            for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
                if (!workbook.isSheetHidden(sheet) && !workbook.isSheetVeryHidden(sheet)) {
                    for (Row row : workbook.getSheetAt(sheet)) {
                        collector.add(
                                row.getRowNum() + 1,
                                Math.max(0, row.getLastCellNum()),
                                column -> text(row.getCell(column)));
                    }
                    collector.endSheet(false);
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw UnreadableException.of("error.damaged-workbook");
        }
        return collector.sheets();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? cell.getLocalDateTimeCellValue().toLocalDate().toString()
                        : SheetCollector.numberCell(
                                cell.getNumericCellValue(),
                                Objects.toString(cell.getCellStyle().getDataFormatString(), ""));
            case STRING -> cell.getStringCellValue();
            case BLANK -> "";
            default -> "#ERROR";
        };
    }
}
