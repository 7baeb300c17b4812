package org.redito.http.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.core.Country;
import org.redito.core.Value;
import org.redito.input.Sheet;
import org.redito.input.TableFiles;
import org.redito.sheets.SheetReader;

/**
 * Reads a long list from the text box in which the form shows it. The form wrote that text, with the list's columns in
 * order, so unlike an upload it needs no guessing of columns.
 */
record BulkRows(ListField list, Country country) {
    List<RawInput.Row> read(String text) {
        boolean tabbed = text.lines().limit(1).anyMatch(line -> line.contains("\t"))
                && text.lines().allMatch(line -> line.isBlank() || line.contains("\t"));
        List<Sheet.Row> rows = (tabbed || list.columns().size() == 1
                        ? TableFiles.readTabbed(text)
                        : TableFiles.read(text))
                .stream().flatMap(sheet -> sheet.rows().stream()).toList();
        boolean headed = !rows.isEmpty() && SheetReader.isHeadings(rows.get(0));
        return rows.stream()
                .skip(headed ? 1 : 0)
                .map(row -> read(row, tabbed ? list.columns().size() - 1 : lastColumnOfUntabbed(row)))
                .toList();
    }

    /**
     * Where semicolons separate the cells, a description may hold one too: {@code 10/01/2024;500;cuota;enero}. So what
     * follows a description is part of it, unless it names one of the next column's options.
     */
    private int lastColumnOfUntabbed(Sheet.Row row) {
        int last = list.columns().size() - 1;
        boolean descriptionGoesOn = last > 0
                && list.columns().get(last - 1).kind().control() == Kind.Control.TEXT
                && list.columns().get(last).kind().control() == Kind.Control.CHOICE
                && !row.cell(last).isBlank()
                && optionNamed(row.cell(last), list.columns().get(last)).isEmpty();
        return descriptionGoesOn ? last - 1 : last;
    }

    private RawInput.Row read(Sheet.Row row, int last) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int place = 0; place <= last; place++) {
            Field<?> column = list.columns().get(place);
            // The last column takes the rest of the row, so that nothing typed is lost.
            String cell = place < last
                    ? row.cell(place)
                    : row.cells().stream().skip(last).collect(Collectors.joining(";"));
            cells.put(column.name(), optionNamed(cell, column).orElse(cell));
        }
        return new RawInput.Row(cells, row.number());
    }

    /** The code of the option that a cell names. People use the form's words for it, such as "Primero a capital". */
    private Optional<String> optionNamed(String cell, Field<?> column) {
        if (cell.isBlank() || column.kind().control() != Kind.Control.CHOICE) {
            return Optional.empty();
        }
        for (Value.Code option : column.kind().choices()) {
            if (option.code().equalsIgnoreCase(cell.strip())) {
                return Optional.of(option.code());
            }
        }
        return SheetReader.choiceNamed(cell, column, country);
    }
}
