package org.redito.http.page;

import java.util.List;

/** A page of prose, with whichever of these parts it has, in this order. */
public record Article(
        String lead,
        List<String> paragraphs,
        List<ChartView> charts,
        List<Pair> facts,
        List<SitePages.Group> groups,
        List<TableView> tables) {

    static Article ofLinks(String lead, List<SitePages.Group> groups) {
        return new Article(lead, List.of(), List.of(), List.of(), groups, List.of());
    }
}
