package org.redito.calculators.model;

import java.util.List;
import java.util.Optional;
import org.redito.core.Country;

/**
 * What a calculator asks for and where it lives.
 *
 * @param route under {@code /api/v1/}
 * @param page the path of its form
 * @param country whose formats it reads and prints
 * @param series the tables that it may read, and that the user may type values for
 * @param examples query strings that work on the bundled tables; together they show every output
 */
public record Description(
        String route,
        String page,
        Country country,
        Method method,
        List<Field<?>> fields,
        List<ListField> lists,
        List<String> series,
        List<String> examples) {

    public static Description of(String route, String page, Country country, Method method) {
        return new Description(route, page, country, method, List.of(), List.of(), List.of(), List.of());
    }

    public Description withFields(Field<?>... all) {
        return new Description(route, page, country, method, List.of(all), lists, series, examples);
    }

    public Description withLists(ListField... all) {
        return new Description(route, page, country, method, fields, List.of(all), series, examples);
    }

    public Description withSeries(List<String> all) {
        return new Description(route, page, country, method, fields, lists, all, examples);
    }

    public Description withExamples(String... all) {
        return new Description(route, page, country, method, fields, lists, series, List.of(all));
    }

    /** The prefix of its own messages: {@code pe.debt} for {@code pe/debt}. */
    public String scope() {
        return route.replace('/', '.');
    }

    /** The first part of the route: a country, or {@code theory}. */
    public String group() {
        return route.substring(0, route.indexOf('/'));
    }

    public Optional<Field<?>> field(String name) {
        return Field.named(name, fields);
    }

    public Optional<ListField> list(String name) {
        return lists.stream().filter(list -> list.name().equals(name)).findFirst();
    }
}
