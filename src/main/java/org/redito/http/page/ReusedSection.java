package org.redito.http.page;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.Expression;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.Parameter;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelper.SectionResolutionContext;
import io.quarkus.qute.SectionHelperFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redito.http.form.ControlView;
import org.redito.wording.Language;

/**
 * The section {@code {#reused frame}…{/reused}}, for markup that is the same for every visitor of one language and kind of
 * frame. It is drawn once. {@code {#reused frame control}} may depend on that control too; a text box is kept with a
 * hole for its value, and nothing that a visitor wrote is ever kept.
 */
@EngineConfiguration
public class ReusedSection implements SectionHelperFactory<SectionHelper> {
    private static final String FRAME = "frame";
    private static final String CONTROL = "control";
    private static final String HOLE = "\0";
    /** Several times what all the forms need. */
    private static final int MOST_KEPT = 4000;

    /** @param linkLanguage the language that links carry, if one was chosen */
    private record Look(
            Language language,
            @Nullable String linkLanguage,
            boolean embedded,
            @Nullable ControlView control) {}

    /** Markup around a text box's value, or all of it in {@code before}. */
    private static final class Markup extends ResultNode {
        private final String before;
        private final String value;
        private final String after;

        Markup(String before, String value, String after) {
            this.before = before;
            this.value = value;
            this.after = after;
        }

        static Markup of(ResultNode drawn) {
            StringBuilder html = new StringBuilder();
            drawn.process(html::append);
            String[] parts = html.toString().split(HOLE, 2);
            return new Markup(parts[0], "", parts.length > 1 ? parts[1] : "");
        }

        Markup around(String text) {
            return new Markup(before, TableMarkup.escaped(text), after);
        }

        @Override
        public void process(Consumer<String> page) {
            page.accept(before);
            page.accept(value);
            page.accept(after);
        }
    }

    @Override
    public List<String> getDefaultAliases() {
        return List.of("reused");
    }

    @Override
    public ParametersInfo getParameters() {
        return ParametersInfo.builder()
                .addParameter(FRAME)
                .addParameter(Parameter.builder(CONTROL).optional())
                .build();
    }

    @Override
    public Scope initializeBlock(Scope outer, BlockInfo block) {
        block.getParameters().forEach(block::addExpression);
        return outer;
    }

    @Override
    public SectionHelper initialize(SectionInitContext section) {
        Expression frame = section.getExpression(FRAME);
        Expression control = section.getExpression(CONTROL);
        Map<Look, Markup> kept = new ConcurrentHashMap<>();
        return context -> context.evaluate(frame)
                .thenCompose(around -> control == null
                        ? draw(look((Frame) around, null), "", context, kept)
                        : context.evaluate(control)
                                .thenCompose(view -> drawControl((Frame) around, (ControlView) view, context, kept)));
    }

    private static CompletionStage<ResultNode> drawControl(
            Frame frame, ControlView control, SectionResolutionContext context, Map<Look, Markup> kept) {
        if (control.is("text") && control.error().isEmpty()) {
            ControlView holed = new ControlView(
                    control.name(),
                    control.label(),
                    control.help(),
                    HOLE,
                    "",
                    control.widget(),
                    control.traits(),
                    control.options(),
                    control.readings());
            return draw(look(frame, holed), control.value(), context, kept);
        }
        return holdsNothingWritten(control) ? draw(look(frame, control), "", context, kept) : context.execute();
    }

    private static CompletionStage<ResultNode> draw(
            Look look, String value, SectionResolutionContext context, Map<Look, Markup> kept) {
        Markup known = kept.get(look);
        if (known != null) {
            return CompletedStage.of(known.around(value));
        }
        Map<String, ControlView> variables = look.control() == null ? Map.of() : Map.of(CONTROL, look.control());
        return context.execute(context.resolutionContext().createChild(Mapper.wrap(variables), null))
                .thenApply(drawn -> {
                    Markup markup = Markup.of(drawn);
                    if (kept.size() < MOST_KEPT) {
                        kept.put(look, markup);
                    }
                    return markup.around(value);
                });
    }

    private static Look look(Frame frame, @Nullable ControlView control) {
        return new Look(frame.wording().language(), frame.carried().get("lang"), frame.embedded(), control);
    }

    /** It is empty or holds one of its own options, and has no error, which could quote the visitor. */
    private static boolean holdsNothingWritten(ControlView control) {
        boolean offered = control.value().isEmpty();
        for (ControlView.Option option : control.options()) {
            offered |= option.value().equals(control.value());
            for (ControlView revealed : option.revealed()) {
                if (!holdsNothingWritten(revealed)) {
                    return false;
                }
            }
        }
        return offered && control.error().isEmpty();
    }
}
