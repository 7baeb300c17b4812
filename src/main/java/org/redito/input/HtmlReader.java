package org.redito.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.redito.core.TooLargeException;

/** Reads web pages, and the HTML tables that many sites save under the name {@code .xls}. */
final class HtmlReader {
    private static final int MOST_TAGS = 200_000;

    private HtmlReader() {}

    static List<Sheet> tables(String html) {
        SheetCollector collector = new SheetCollector(Reach.VISIBLE);
        for (Element table : parse(html).getElementsByTag("table")) {
            int number = 0;
            for (Element section : table.children()) {
                for (Element row : section.children()) {
                    List<String> cells = cells(row);
                    collector.add(++number, cells.size(), cells::get);
                }
            }
            collector.endText(false);
        }
        return collector.sheets();
    }

    /** With a space between elements, so that a footnote mark does not join the number after it. */
    static String visibleText(String html) {
        return parse(html).body().nodeStream(TextNode.class).map(TextNode::text).collect(Collectors.joining(" "));
    }

    private static Document parse(String html) {
        if (html.chars().filter(c -> c == '<').count() > MOST_TAGS) {
            throw new TooLargeException("file", "error.too-many-cells", MOST_TAGS / 2);
        }
        return Jsoup.parse(html);
    }

    private static List<String> cells(Element row) {
        List<String> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            // A cell that holds a table only lays out the page; that table is read on its own.
            cells.add(cell.stream().anyMatch(inner -> inner.nameIs("table")) ? "" : cell.text());
            String span = cell.attr("colspan");
            cells.addAll(Collections.nCopies(span.matches("[1-9]\\d?") ? Integer.parseInt(span) - 1 : 0, ""));
        }
        return cells;
    }
}
