package org.redito.sheets.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.core.Value;
import org.redito.sheets.Role;
import org.redito.sheets.Side;
import org.redito.sheets.columns.Table;
import org.redito.sheets.grid.Line;
import org.redito.sheets.grid.Phrase;
import org.redito.sheets.grid.Quotes;
import org.redito.sheets.grid.Term;

/** Finds a table's totals. A row is one when it adds up others, and either says so or has no date. */
final class Totals {
    /** What each amount that we rounded can take from a sum, and the total itself too. */
    private static final double HALF_CENT = 0.00501;

    /** Only the first few amounts are tried as totals of those below, which keeps a long table quick. */
    private static final int MOST_ABOVE = 10;

    private final Table table;
    private final Predicate<Line> isDated;
    private final Tally ofFile = new Tally();
    private final Tally ofTable = new Tally();
    private final Tally visible = new Tally();
    private Tally sinceTotal = new Tally();

    /** The running sums of some rows. */
    private static final class Sum {
        private double debts;
        private double payments;
        private int rows;
        private int rounded;

        void add(Entry entry) {
            debts += isPaid(entry) ? 0 : entry.size();
            payments += isPaid(entry) ? entry.size() : 0;
            rows++;
            rounded += entry.amount().rounded() ? 1 : 0;
        }

        /** Its rows if the entry is their net or gross sum; else 0. With {@code anyWay}, that of either side will do. */
        int rowsIn(Entry entry, boolean anyWay) {
            double size = entry.size();
            boolean equal = isAbout(debts - payments, size)
                    || isAbout(debts + payments, size)
                    || (anyWay && (isAbout(debts, size) || isAbout(payments, size)));
            return equal && size > 0 ? rows : 0;
        }

        private boolean isAbout(double sum, double size) {
            return Math.abs(Math.abs(sum) - size) <= HALF_CENT * (rounded + 1);
        }
    }

    /** Sums of all columns, of each column, and of each side of each column. */
    private static final class Tally {
        private final Sum ofAll = new Sum();
        private final Map<Integer, Sum> byColumn = new HashMap<>();
        private final Map<Integer, Sum> debtsByColumn = new HashMap<>();
        private final Map<Integer, Sum> paymentsByColumn = new HashMap<>();

        private Sum ofColumn(Entry entry) {
            return byColumn.computeIfAbsent(entry.column(), column -> new Sum());
        }

        private Sum ofSide(Entry entry) {
            return (isPaid(entry) ? paymentsByColumn : debtsByColumn)
                    .computeIfAbsent(entry.column(), column -> new Sum());
        }

        void add(Entry entry) {
            ofSide(entry).add(entry);
            ofColumn(entry).add(entry);
            ofAll.add(entry);
        }

        /** @param anyWay also as a sum of the other side or of all columns, which a real payment in full would be too */
        int rowsIn(Entry entry, boolean anyWay) {
            int rows = ofSide(entry).rowsIn(entry, anyWay);
            if (anyWay || !isPaid(entry)) {
                rows = Math.max(rows, ofColumn(entry).rowsIn(entry, anyWay));
            }
            return anyWay ? Math.max(rows, ofAll.rowsIn(entry, anyWay)) : rows;
        }
    }

    /** @param earlier the entries of the tables before this one */
    Totals(Table table, Predicate<Line> isDated, List<Entry> earlier) {
        this.table = table;
        this.isDated = isDated;
        Entry.where(earlier, entry -> entry.counts() && !says(entry.line(), Term.TOTAL))
                .forEach(ofFile::add);
    }

    /** The same entries, with the totals left out and those that may be totals in doubt. */
    List<Entry> in(List<Entry> entries) {
        List<Entry> judged = new ArrayList<>();
        int sectionStart = 0;
        for (List<Entry> row : Entry.grouped(entries, Entry::row)) {
            Line line = row.get(0).line();
            // A total may also stand above its rows.
            int below = judged.size() < MOST_ABOVE && judged.stream().noneMatch(Entry::counts)
                    ? rowsAddedBy(row, List.of(tallyBelow(line, entries)))
                    : 0;
            int added = below > 1
                    ? below
                    : rowsAddedBy(
                            row,
                            isDatedAmount(line)
                                    ? List.of(sinceTotal, ofTable, visible)
                                    : List.of(sinceTotal, ofTable, visible, ofFile));
            if (!isTotal(row, added)) {
                row.forEach(entry -> judged.add(counted(entry, added)));
                continue;
            }
            // "Total pagado" may be all that says what the rows above it are. Any other total shows that they are all
            // debts.
            List<Entry> section = judged.subList(sectionStart, judged.size());
            boolean ofPayments = line.phrase().names(Side.PAYMENT) && row.size() == 1;
            if (added >= section.size() && section.stream().allMatch(entry -> entry.side() == Side.DEBT)) {
                Value label = Quotes.of(line.quotableText());
                section.replaceAll(entry -> ofPayments
                        ? entry.doubted("sheet.doubt.total-paid", label)
                        : entry.without("sheet.doubt.words"));
            }
            row.forEach(entry -> judged.add(asTotal(entry)));
            sectionStart = judged.size();
            sinceTotal = new Tally();
        }
        return judged;
    }

    private Tally tallyBelow(Line line, List<Entry> entries) {
        Tally below = new Tally();
        for (Entry entry : Entry.where(entries, each -> each.row() > line.number() && isDatedAmount(each.line()))) {
            // A dated debt that equals the payments below it was paid off.
            if (entry.size() > 0 && (!isPaid(entry) || !isDatedAmount(line))) {
                below.add(entry);
            }
        }
        return below;
    }

    private boolean isDatedAmount(Line line) {
        return isDated.test(line) && !says(line, Term.TOTAL, Term.OPENING);
    }

    /** The most rows that the amounts of a row add up, or 0 if any of them adds up none. */
    private int rowsAddedBy(List<Entry> row, List<Tally> tallies) {
        boolean anyWay = !isDatedAmount(row.get(0).line());
        int most = 0;
        for (Entry entry : row) {
            int added = 0;
            for (Tally tally : tallies) {
                added = Math.max(added, tally.rowsIn(entry, anyWay));
            }
            if (added == 0) {
                return 0;
            }
            most = Math.max(most, added);
        }
        return most;
    }

    private boolean isTotal(List<Entry> row, int added) {
        Line line = row.get(0).line();
        if (added == 0 || says(line, Term.OPENING)) {
            return false;
        } else if (!says(line, Term.TOTAL)) {
            return added > 1
                    && !isDated.test(line)
                    && (row.size() > 1 || !line.phrase().says(Term.THING));
        }
        // A dated row that only equals the one above needs plain words, since monthly debts are often equal.
        boolean plain = line.phrase().isUnderstood() && !line.phrase().says(Term.THING, Term.MONTH_NAME);
        return added > 1 || plain || !isDated.test(line);
    }

    /** Adds to the sums an entry that is not surely a total, and doubts it if it may be one. */
    private Entry counted(Entry entry, int added) {
        Line line = entry.line();
        boolean opening = says(line, Term.OPENING);
        boolean said = opening || says(line, Term.TOTAL);
        if (!said || (added == 0 && (opening || isDated.test(line)))) {
            Stream.of(ofFile, ofTable, sinceTotal).forEach(tally -> tally.add(entry));
            if (!line.isHidden()) {
                visible.add(entry);
            }
        }
        if (opening) {
            return entry.doubted("sheet.doubt.opening", Quotes.rows(List.of(line)));
        }
        // A running balance would show a dated sum up, so beside one it is only a coincidence.
        boolean suspect = said || (isDated.test(line) ? added > 1 && !table.has(Role.BALANCE) : added > 0);
        return entry.doubtedIf(
                suspect, added > 0 ? "sheet.doubt.adds-up" : "sheet.doubt.says-total", Quotes.rows(List.of(line)));
    }

    private static boolean isPaid(Entry entry) {
        return entry.side() == Side.PAYMENT || entry.isNegative();
    }

    private static Entry asTotal(Entry entry) {
        return new Entry(entry.place(), entry.amount(), Side.LEFT_OUT, List.of());
    }

    /** In a dated "Pago total", or under a heading such as "Tipo de pago", the word names a kind of payment. */
    private boolean says(Line line, Term... any) {
        return IntStream.range(0, line.cells().size()).anyMatch(column -> {
            Phrase words = line.at(column).phrase();
            boolean ofPayment = table.block().heading(column).says(Term.METHOD, Term.PAID, Term.REMARK);
            return words.says(any)
                    && !(isDated.test(line) && (ofPayment || words.first().mentionsPayment()));
        });
    }
}
