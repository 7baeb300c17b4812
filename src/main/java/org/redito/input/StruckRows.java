package org.redito.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Finds the rows of an XLSX that have a struck-through value, since the library that reads its cells ignores fonts. */
final class StruckRows {
    private final ZipFile zip;
    private final BitSet struckFonts = new BitSet();
    private final Set<String> struckStyles = new HashSet<>();
    private final Map<String, String> parts = new HashMap<>();
    private String section = "";
    private int count;
    private boolean cellIsStruck;

    StruckRows(ZipFile zip) throws IOException {
        this.zip = zip;
        eachElement("xl/styles.xml", this::style);
        eachElement("xl/_rels/workbook.xml.rels", link -> parts.put(attribute(link, "Id"), attribute(link, "Target")));
    }

    /** The numbers of those rows, for the sheet that the workbook links by this id. */
    Set<Integer> in(String id) throws IOException {
        Set<Integer> rows = new HashSet<>();
        String part = parts.getOrDefault(id, "");
        count = 0;
        if (!struckStyles.isEmpty()) {
            eachElement(part.startsWith("/") ? part.substring(1) : "xl/" + part, element -> {
                switch (element.getLocalName()) {
                    case "row" ->
                        count = attribute(element, "r").isEmpty()
                                ? count + 1
                                : Integer.parseInt(attribute(element, "r"));
                    case "c" -> cellIsStruck = struckStyles.contains(attribute(element, "s"));
                    case "v", "is" -> {
                        if (cellIsStruck) {
                            rows.add(count);
                        }
                    }
                    default -> {}
                }
            });
        }
        return rows;
    }

    /** Fonts and cell styles are known by their place in their section. */
    private void style(XMLStreamReader element) {
        String name = element.getLocalName();
        if (Set.of("fonts", "cellStyleXfs", "cellXfs", "dxfs").contains(name)) {
            section = name;
            count = -1;
        } else if (name.equals("font") || name.equals("xf")) {
            count++;
        }
        if (section.equals("fonts")
                && name.equals("strike")
                && !attribute(element, "val").matches("0|false")) {
            struckFonts.set(count);
        } else if (section.equals("cellXfs")
                && name.equals("xf")
                && attribute(element, "fontId").matches("\\d{1,6}")
                && struckFonts.get(Integer.parseInt(attribute(element, "fontId")))) {
            struckStyles.add(Integer.toString(count));
        }
    }

    private void eachElement(String part, Consumer<XMLStreamReader> reader) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = ZipParts.xml(in); xml.hasNext(); xml.next()) {
                if (xml.isStartElement()) {
                    reader.accept(xml);
                }
            }
        } catch (XMLStreamException damaged) {
            throw new IOException(damaged);
        }
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.toString(element.getAttributeValue(null, name), "");
    }
}
