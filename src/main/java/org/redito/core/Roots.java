package org.redito.core;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Root finding, always within a bracket. */
public final class Roots {
    private static final BrentSolver BRENT = new BrentSolver(1e-15, 1e-15, 0);

    private Roots() {}

    /** The root of a function that is monotonic between the bounds, or nothing if it keeps its sign there. */
    public static OptionalDouble between(DoubleUnaryOperator function, double low, double high) {
        // An overflow still tells the sign, which is all that the bracket needs.
        DoubleUnaryOperator bounded = x -> Math.max(-1e100, Math.min(1e100, function.applyAsDouble(x)));
        double signs = Math.signum(bounded.applyAsDouble(low)) * Math.signum(bounded.applyAsDouble(high));
        return signs <= 0 ? OptionalDouble.of(BRENT.findRoot(bounded, low, high)) : OptionalDouble.empty();
    }
}
