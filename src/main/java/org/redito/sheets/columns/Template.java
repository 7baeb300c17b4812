package org.redito.sheets.columns;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.core.Country;
import org.redito.core.Value;
import org.redito.input.TypedText;
import org.redito.sheets.Role;
import org.redito.sheets.Target;
import org.redito.sheets.grid.Cell;
import org.redito.sheets.grid.Term;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** Matches a sheet's words with a list's own fields and choices, as its template spells them in either language. */
public record Template(Target target, ListField list) {

    /** The list's field, other than its date, that has this heading. */
    public Optional<Field<?>> fieldHeaded(Cell heading) {
        for (Field<?> field : list.columns()) {
            Function<Wording, String> name =
                    wording -> new Labels(target.description(), wording).column(list.name(), field.name());
            boolean named = field.name().equalsIgnoreCase(heading.folded()) || spells(heading, name);
            if (named && field.kind().control() != Kind.Control.DATE) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** The column that a table has for one of the list's fields, or −1. */
    public int columnOf(String field, Table table) {
        Predicate<Integer> own = column ->
                fieldHeaded(table.block().heading(column)).map(Field::name).equals(Optional.of(field));
        return table.columns(Role.OPTION).stream().filter(own).findFirst().orElse(-1);
    }

    /** The code of the choice that a cell names, or else its own text. */
    public String choiceIn(Cell cell, Field<?> field) {
        return choiceNamed(cell.folded(), field, target.spelling().country())
                .orElse(cell.isFilled() ? cell.text() : "");
    }

    /** @param folded a text in lower case and without accents, such as "primero a capital" */
    public static Optional<String> choiceNamed(String folded, Field<?> field, Country country) {
        for (Value.Code choice : field.kind().choices()) {
            if (spells(folded, wording -> wording.show(choice.name()), country)) {
                return Optional.of(choice.code());
            }
        }
        return Optional.empty();
    }

    /** The code of the kind of rate, if a heading leaves no doubt. The wrong kind is out by a factor of twelve. */
    public static Optional<String> kindOfRate(Cell heading) {
        boolean yearly = heading.says(Term.YEARLY);
        boolean simple = heading.says(Term.NOMINAL);
        if (yearly == heading.says(Term.MONTHLY) || simple == heading.says(Term.EFFECTIVE)) {
            return Optional.empty();
        }
        return Optional.of((yearly ? "annual" : "monthly") + (simple ? "-simple" : "-effective"));
    }

    private boolean spells(Cell cell, Function<Wording, String> name) {
        return spells(cell.folded(), name, target.spelling().country());
    }

    private static boolean spells(String folded, Function<Wording, String> name, Country country) {
        return Stream.of(Language.values())
                .flatMap(language -> Stream.of(Wording.forPrograms(language), Wording.forPeople(language, country)))
                .anyMatch(wording -> TypedText.folded(name.apply(wording)).equals(folded));
    }
}
