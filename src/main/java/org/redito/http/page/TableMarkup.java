package org.redito.http.page;

import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.List;

/** A table's rows as HTML. Qute interprets several nodes for each cell, which took a quarter of a result page's time. */
@TemplateExtension
final class TableMarkup {
    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of());

    private TableMarkup() {}

    /** In a template, {@code {table.rowsAsHtml}}. A cell's remark goes in a row of its own, below. */
    static RawString rowsAsHtml(TableView table) {
        StringBuilder html = new StringBuilder();
        for (int index = 0; index < table.rows().size(); index++) {
            List<TableView.Cell> row = table.rows().get(index);
            boolean marked = table.marked().contains(index);
            html.append(marked ? "<tr class=\"marked\">" : "<tr>");
            for (TableView.Cell cell : row) {
                html.append(cell.numeric() ? "<td class=\"n\">" : "<td>")
                        .append(escaped(cell.main()))
                        .append("</td>");
            }
            html.append("</tr>");
            for (TableView.Cell cell : row) {
                if (!cell.remark().isEmpty()) {
                    html.append(marked ? "<tr class=\"remark marked\">" : "<tr class=\"remark\">")
                            .append("<td></td><td colspan=\"" + table.remarkSpan() + "\">")
                            .append(escaped(cell.remark()))
                            .append("</td></tr>");
                }
            }
            html.append('\n');
        }
        return new RawString(html.toString());
    }

    static String escaped(String text) {
        return ESCAPER.map(text, null);
    }
}
