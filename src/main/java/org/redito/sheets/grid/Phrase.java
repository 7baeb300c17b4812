package org.redito.sheets.grid;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redito.sheets.Side;

/** The words of a text, each with its meanings in the vocabulary. */
public record Phrase(List<Word> all) {
    public static final Phrase NONE = new Phrase(List.of());

    /** A longer text is a title or a note, even if it names a column. */
    private static final int LONGEST_HEADING = 5;

    /** One word, or several that the vocabulary lists together. An unknown word has no meanings. */
    public record Word(String text, Set<Term> meanings) {
        private static final Set<Term> INCIDENTAL = EnumSet.of(Term.FILLER, Term.MONTH_NAME, Term.MONTH, Term.YEAR);

        /** Whether it tells one description from another, which "de" and "enero" do not. */
        boolean isTelling() {
            return meanings.isEmpty()
                    || (text.length() > 1 && text.charAt(0) != '0' && Collections.disjoint(meanings, INCIDENTAL));
        }
    }

    public static Phrase of(Stream<Phrase> parts) {
        return new Phrase(parts.flatMap(part -> part.all.stream()).toList());
    }

    /** Whether it has a word of any of these meanings. */
    public boolean says(Term... any) {
        // Most cells are figures, which have no words.
        if (all.isEmpty()) {
            return false;
        }
        for (Word word : all) {
            for (Term term : any) {
                if (word.meanings().contains(term)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Its telling words. Descriptions that differ only in their months and numbers have the same. */
    public List<String> words() {
        return words(Word::isTelling);
    }

    /** Its words that have any of these meanings. */
    public List<String> meaning(Term... any) {
        return words(word -> !Collections.disjoint(word.meanings(), List.of(any)));
    }

    private List<String> words(Predicate<Word> test) {
        return all.isEmpty()
                ? List.of()
                : all.stream().filter(test).map(Word::text).toList();
    }

    public List<String> unknown() {
        return words(word -> word.meanings().isEmpty());
    }

    /** Its first telling word, which usually says what kind of row it describes. */
    public Phrase first() {
        return new Phrase(all.stream().filter(Word::isTelling).limit(1).toList());
    }

    public String stem() {
        return String.join(" ", words());
    }

    public boolean isBlank() {
        return all.isEmpty() || all.stream().noneMatch(Word::isTelling);
    }

    public boolean isUnderstood() {
        return unknown().isEmpty();
    }

    public boolean mentionsPayment() {
        return says(Term.PAID, Term.ON_ACCOUNT);
    }

    /** Whether it gives any reason to think that a debt is not owed. */
    public boolean speaksAgainstDebt() {
        return mentionsPayment() || says(Term.EITHER, Term.VOID);
    }

    /** Whether it says that something does not count, and not merely that it was paid. */
    public boolean saysVoid() {
        return !meaning(Term.SETTLED).containsAll(meaning(Term.VOID));
    }

    /** As a heading or a title: "Pagos de alquiler" names payments, and "Deudas y pagos" neither. */
    public boolean names(Side side) {
        if (side == Side.PAYMENT) {
            return mentionsPayment() && !says(Term.OWED, Term.NEGATION);
        }
        return !mentionsPayment() && says(Term.OWED, Term.THING);
    }

    /** What it says in a column of types, where codes such as "D" and "H" count too. */
    public Optional<Side> sideAsType() {
        boolean paid = names(Side.PAYMENT) || says(Term.PAYMENT_CODE);
        boolean owed = names(Side.DEBT) || says(Term.DEBT_CODE);
        if (paid == owed || !isUnderstood() || says(Term.SETTLED) || (owed && says(Term.EITHER))) {
            return Optional.empty();
        }
        return Optional.of(paid ? Side.PAYMENT : Side.DEBT);
    }

    public boolean namesMoney() {
        return says(Term.AMOUNT, Term.OWED, Term.THING) || mentionsPayment();
    }

    public boolean isHeading() {
        boolean known = says(Term.DATE, Term.DUE, Term.ISSUED, Term.MONTH, Term.TIME, Term.BALANCE, Term.RATE)
                || says(Term.LABEL, Term.TYPE, Term.DOCUMENT);
        return (known || namesMoney()) && words().size() <= LONGEST_HEADING;
    }
}
