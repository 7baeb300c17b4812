package org.redito.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redito.core.Roots;

/** The function {@code Σ amount × e^(−time × x)}: the present value of some flows at a force of interest x. */
final class ExponentialSum {
    private final double[] times;
    private final double[] amounts;

    /** The times rise strictly, and no amount is zero. */
    ExponentialSum(double[] times, double[] amounts) {
        this.times = times;
        this.amounts = amounts;
    }

    /**
     * Every root between the bounds. By Rolle's theorem the function is monotonic between the roots of a derivative,
     * and each derivative has one term fewer; by Descartes's rule, one change of sign means at most one root.
     */
    List<Double> roots(double low, double high) {
        List<Double> marks = new ArrayList<>(List.of(low));
        if (signChanges() > 1) {
            marks.addAll(derivative().roots(low, high));
        }
        marks.add(high);
        List<Double> roots = new ArrayList<>();
        for (int i = 1; i < marks.size(); i++) {
            if (i < marks.size() - 1 && touchesZero(marks.get(i))) {
                roots.add(marks.get(i));
            } else if (i == 1 || !touchesZero(marks.get(i - 1))) {
                Roots.between(this::relativeValue, marks.get(i - 1), marks.get(i))
                        .ifPresent(roots::add);
            }
        }
        return roots;
    }

    private boolean touchesZero(double x) {
        return Math.abs(relativeValue(x)) < 1e-15;
    }

    /** The sum over the sum of its terms' sizes. It has the same sign, and cannot overflow. */
    private double relativeValue(double x) {
        double anchor = x < 0 ? times[times.length - 1] : times[0];
        double sum = 0;
        double size = 0;
        for (int i = 0; i < times.length; i++) {
            double term = amounts[i] * Math.exp((anchor - times[i]) * x);
            sum += term;
            size += Math.abs(term);
        }
        return sum / size;
    }

    private long signChanges() {
        return IntStream.range(1, amounts.length)
                .filter(i -> Math.signum(amounts[i]) != Math.signum(amounts[i - 1]))
                .count();
    }

    /** Of this sum times {@code e^(first time × x)}, up to a constant factor. */
    private ExponentialSum derivative() {
        double[] slopes = IntStream.range(1, times.length)
                .mapToDouble(i -> amounts[i] * (times[i] - times[0]))
                .toArray();
        double largest = Arrays.stream(slopes).map(Math::abs).max().orElse(1);
        return new ExponentialSum(
                Arrays.copyOfRange(times, 1, times.length),
                Arrays.stream(slopes).map(slope -> slope / largest).toArray());
    }
}
