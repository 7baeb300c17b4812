package org.redito.calculators.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redito.core.Country;
import org.redito.rates.estimate.Estimates;

/**
 * What a calculator asks for, what it returns, and its URLs.
 *
 * @param route the path of its JSON endpoint under {@code /api/v1/}, such as {@code pe/debt}
 * @param page the path of its form
 * @param country the country whose number and date formats it reads and prints
 * @param series the tables that it may read, and that the user may type values for
 * @param examples query strings that work on the bundled tables
 * @param outputs all that a result can hold, in the order in which it is shown
 */
public record Description(
        String route,
        String page,
        Country country,
        Method method,
        List<Field<?>> fields,
        List<ListField> lists,
        List<String> series,
        List<String> examples,
        List<FormRule> rules,
        List<Output> outputs) {
    public Description(
            String route,
            String page,
            Country country,
            Method method,
            List<Field<?>> fields,
            List<ListField> lists,
            List<String> series,
            List<String> examples) {
        this(route, page, country, method, fields, lists, series, examples, List.of(), List.of());
    }

    public static Description of(String route, String page, Country country, Method method) {
        return new Description(route, page, country, method, List.of(), List.of(), List.of(), List.of());
    }

    public Description withFields(Field<?>... all) {
        return new Description(route, page, country, method, List.of(all), lists, series, examples, rules, outputs);
    }

    /** With these fields after the ones that it has. */
    public Description plusFields(Field<?>... more) {
        List<Field<?>> all = new ArrayList<>(fields);
        all.addAll(List.of(more));
        return withFields(all.toArray(Field<?>[]::new));
    }

    public Description withLists(ListField... all) {
        return new Description(route, page, country, method, fields, List.of(all), series, examples, rules, outputs);
    }

    public Description withSeries(List<String> all) {
        return new Description(route, page, country, method, fields, lists, all, examples, rules, outputs);
    }

    public Description withExamples(String... all) {
        return new Description(route, page, country, method, fields, lists, series, List.of(all), rules, outputs);
    }

    public Description withRules(List<FormRule> all) {
        return new Description(route, page, country, method, fields, lists, series, examples, all, outputs);
    }

    public Description withOutputs(Output... all) {
        return withOutputs(List.of(all));
    }

    public Description withOutputs(List<Output> all) {
        return new Description(route, page, country, method, fields, lists, series, examples, rules, all);
    }

    /** With these outputs after the ones that it has. */
    public Description plusOutputs(Output... more) {
        List<Output> all = new ArrayList<>(outputs);
        all.addAll(List.of(more));
        return withOutputs(List.copyOf(all));
    }

    /**
     * Also asks "¿Cuánto le cobran?", and gives a {@link Verdict} on that amount against the result's large figure, which
     * must be money. Call it after the fields and the outputs are set, since it adds to both.
     */
    public Description withCharged() {
        return plusFields(Verdict.CHARGED).plusOutputs(Verdict.DIFFERENCE, Verdict.CODE);
    }

    public <R extends FormRule> List<R> rules(Class<R> type) {
        return rules.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** How many of a choice's options a form shows before it folds the rest. */
    public int usualOptions(String choice) {
        return rules(FormRule.Usual.class).stream()
                .filter(rule -> rule.choice().name().equals(choice))
                .mapToInt(FormRule.Usual::options)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /** What a new form holds in a field, or an empty text. */
    public String startingText(Field<?> field, LocalDate today) {
        return rules(FormRule.StartsWith.class).stream()
                .filter(rule -> rule.field().name().equals(field.name()))
                .map(rule -> rule.text().apply(today))
                .findFirst()
                .orElseGet(() -> field.placement() == Field.Placement.TODAY ? today.toString() : "");
    }

    /**
     * The rule that ties a field to some options of a choice, if there is one: {@code rate} applies only to an agreed
     * rate.
     */
    public Optional<FormRule.OnlyWith> conditionOf(Field<?> field) {
        for (FormRule rule : rules) {
            if (rule instanceof FormRule.OnlyWith only && only.field().name().equals(field.name())) {
                return Optional.of(only);
            }
        }
        return Optional.empty();
    }

    /** Whether a form that holds this input must show none of a choice's options as chosen. */
    public boolean leavesUnchosen(Field<?> choice, RawInput raw) {
        return rules(FormRule.MustChoose.class).stream()
                .anyMatch(rule -> rule.choice().name().equals(choice.name()) && rule.isUnchosen(raw));
    }

    /** Whether its estimates come with a margin of error. */
    public boolean hasMargin() {
        return series.stream().anyMatch(Estimates::haveMargin);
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

    public Optional<ListField> list(ListField.Role role) {
        return lists.stream().filter(list -> list.role() == role).findFirst();
    }

    /** The other list whose rows count towards this list's minimum, if any: a recurring debt counts as a debt. */
    Optional<ListField> standInFor(ListField list) {
        return list.role() == ListField.Role.DEBTS ? list(ListField.Role.RECURRING_DEBTS) : Optional.empty();
    }

    /** The minimum number of rows in a list. It is 0 when rows of another list can take their place. */
    public int leastRows(ListField list) {
        return standInFor(list).isPresent() ? 0 : list.least();
    }
}
