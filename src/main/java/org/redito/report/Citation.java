package org.redito.report;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.redito.calculators.model.AppliedTerms;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Method;
import org.redito.core.Codes;
import org.redito.wording.Wording;

/**
 * The method and legal basis that a filing states. A method's page speaks of all its rates, but a filing must cite only
 * those that were used. So a method can have its own paragraphs for filings, {@code filing.<method>.<n>} and
 * {@code filing.<method>.basis.<n>}; otherwise those of its page are printed.
 *
 * <p>A paragraph that has a {@code .when} message is printed only if one of that message's words holds. A word holds if
 * it is the start of one of these facts:
 *
 * <ul>
 *   <li>the id of a series that was read: {@code ar-tim}
 *   <li>the route: {@code route=pe/}
 *   <li>a field or a column that has a value, with the code of its option if it is a choice: {@code payments[},
 *       {@code keepCompounding=true}
 *   <li>a term under which the debt earned: {@code earned=agreed}
 * </ul>
 *
 * <p>{@code a+b} needs both, and {@code !a} holds if {@code a} does not. For example, {@code route=ar/+capitalisations[}
 * means an Argentine case with a capitalisation.
 */
final class Citation {

    private final Wording wording;
    private final NavigableSet<String> facts = new TreeSet<>();

    Citation(Calculation calculation, Wording wording) {
        this.wording = wording;
        Description description = calculation.description();
        facts.add("route=" + description.route());
        calculation.sources().forEach(source -> facts.add(source.series()));
        for (String feature :
                calculation.result().terms().map(AppliedTerms::features).orElse(Set.of())) {
            facts.add("earned=" + feature);
        }
        for (Field<?> field : description.fields()) {
            addFact(field.name(), field, calculation.input());
        }
        for (ListField list : description.lists()) {
            for (Field<?> column : list.columns()) {
                String name = list.name() + "[]." + column.name();
                for (Input row : calculation.input().rows(list)) {
                    addFact(name, column, row);
                }
            }
        }
    }

    private <T> void addFact(String name, Field<T> field, Input input) {
        Optional<T> value = input.find(field);
        if (value.isPresent()) {
            Kind.Control control = field.kind().control();
            boolean isOption = control == Kind.Control.CHOICE || control == Kind.Control.FLAG;
            facts.add(isOption ? name + "=" + field.kind().spell(value.get()) : name);
        }
    }

    List<String> paragraphs(Method method) {
        String prefix = "filing." + Codes.of(method) + ".";
        boolean own = wording.find(prefix + 1).isPresent();
        String basis = own ? String.join(" ", applying(prefix + "basis.")) : method.basis(wording);
        return Stream.concat(
                        applying(own ? prefix : "method." + Codes.of(method) + ".").stream(),
                        Stream.of(basis)
                                .filter(text -> !text.isEmpty())
                                .map(text -> wording.of("method.basis") + ": " + text))
                .toList();
    }

    private List<String> applying(String prefix) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> prefix + n)
                .takeWhile(key -> wording.find(key).isPresent())
                .filter(key -> wording.find(key + ".when").map(this::anyIsUsed).orElse(true))
                .map(wording::of)
                .toList();
    }

    private boolean anyIsUsed(String words) {
        return Stream.of(words.split(" ", -1))
                .anyMatch(word -> Stream.of(word.split("\\+", -1))
                        .allMatch(part -> part.startsWith("!") ? !isUsed(part.substring(1)) : isUsed(part)));
    }

    private boolean isUsed(String start) {
        String next = facts.ceiling(start);
        return next != null && next.startsWith(start);
    }
}
