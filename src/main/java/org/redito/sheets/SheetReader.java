package org.redito.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.redito.calculators.model.Field;
import org.redito.core.Country;
import org.redito.core.Text;
import org.redito.input.DayOrMonth;
import org.redito.input.Sheet;
import org.redito.input.TypedText;
import org.redito.sheets.blocks.Block;
import org.redito.sheets.blocks.BlockFinder;
import org.redito.sheets.columns.ColumnChoices;
import org.redito.sheets.columns.ColumnRules;
import org.redito.sheets.columns.Table;
import org.redito.sheets.columns.TableUse;
import org.redito.sheets.columns.Template;
import org.redito.sheets.grid.Cell;
import org.redito.sheets.grid.Grid;
import org.redito.sheets.questions.Notes;
import org.redito.sheets.questions.Outcome;
import org.redito.sheets.questions.Summary;
import org.redito.sheets.questions.Switches;
import org.redito.sheets.rows.ClaimRows;
import org.redito.sheets.rows.Claims;
import org.redito.sheets.rows.DateOrder;
import org.redito.sheets.rows.Entry;
import org.redito.sheets.rows.PlainRows;

/** Reads a file by running the stages in order: grid, blocks, columns, rows, questions. */
public final class SheetReader {
    /** The answer, for a table, that no column in doubt is to be used. Its key follows the table's own. */
    public static final String NO_OTHER_COLUMNS = ColumnChoices.NO_OTHERS;

    private SheetReader() {}

    /**
     * @param answers by the keys of an earlier reading's questions and columns
     * @throws UnreadableException when the file holds no figures
     * @throws TooLargeException when it has too many tables, columns or rows
     */
    public static Reading read(Source source, Target given, Map<String, String> answers) {
        Interview file = new Interview(answers);
        List<Grid> grids =
                Grid.of(source.sheets(), source.spaced(), given.spelling().country());
        List<Block> blocks = BlockFinder.in(grids);

        Target target = ColumnRules.targetFor(blocks, given);
        List<Table> tables = new ArrayList<>();
        blocks.forEach(block -> tables.add(ColumnChoices.tableOf(block, target, file.about(tables.size()))));
        List<TableUse> uses = TableUse.of(tables, file::about);

        DayOrMonth order = DateOrder.of(uses, file);
        List<Entry> earlier = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        List<Text> warnings = new ArrayList<>();
        for (TableUse use : uses) {
            Interview interview = file.about(outcomes.size());
            if (!use.isRead()) {
                outcomes.add(Outcome.unread(use));
            } else if (target.isClaims()) {
                Claims claims = ClaimRows.read(use, order, earlier, interview);
                earlier.addAll(claims.entries());
                outcomes.add(Switches.set(claims, interview));
            } else {
                outcomes.add(Outcome.of(use, PlainRows.read(use.table(), order, interview)));
            }
            interview.warnings().forEach(warning -> warnings.add(Summary.placed(warning, use.table(), tables)));
        }
        Notes.ask(outcomes, grids, file);

        List<Reading.Table> shown = new ArrayList<>();
        outcomes.forEach(outcome -> shown.add(outcome.shown(file.about(shown.size()))));
        return new Reading(
                shown, file.questions(), Outcome.byList(outcomes, target), Summary.of(outcomes, target), warnings);
    }

    /** Whether a row names columns, rather than being the first row of a list. */
    public static boolean isHeadings(Sheet.Row row) {
        List<Cell> cells = row.cells().stream().map(Cell::typed).toList();
        return cells.stream().noneMatch(Cell::isFigure)
                && cells.stream().map(Cell::phrase).anyMatch(words -> words.isHeading() && !words.names(Side.DEBT));
    }

    /** The code of the choice's option that a text names in either language, as "Primero a capital" does. */
    @API(status = API.Status.INTERNAL)
    public static Optional<String> choiceNamed(String text, Field<?> choice, Country country) {
        return Template.choiceNamed(TypedText.folded(text), choice, country);
    }
}
