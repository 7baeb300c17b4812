package org.redito.http.page;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;

/**
 * Finds a template's variable in the loops and includes around it. Qute finds the same one by itself, but offers the name
 * to every resolver that it has at each level on the way out, which was the largest cost of a page.
 */
@EngineConfiguration
public class VariableResolver implements ValueResolver {
    private static final int BEFORE_QUTES_OWN = 100;

    @Override
    public int getPriority() {
        return BEFORE_QUTES_OWN;
    }

    /** The first name of an expression is looked up in its scope's own data. */
    @Override
    public boolean appliesTo(EvalContext name) {
        return name.getBase() == name.resolutionContext().getData()
                && name.getParams().isEmpty();
    }

    /** Whatever is not found here is left to Qute. */
    @Override
    public CompletionStage<Object> resolve(EvalContext name) {
        for (ResolutionContext scope = name.resolutionContext(); scope != null; scope = scope.getParent()) {
            if (scope.getData() instanceof Mapper variables) {
                if (variables.appliesTo(name.getName())) {
                    CompletionStage<Object> value = variables.getAsync(name.getName());
                    if (!(value instanceof CompletedStage<Object> ready && Results.isNotFound(ready.get()))) {
                        return value;
                    }
                }
            } else if (scope.getData() != null) {
                break;
            }
        }
        return Results.notFound(name);
    }
}
