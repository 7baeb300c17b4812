package org.redito.settlement;

/**
 * A change from one stretch to the next. At the change, each rate's unpaid interest either goes on growing, or is set
 * aside and earns nothing more. By default it goes on growing only if the same compounding rate or index continues.
 *
 * @param keepCompounding whether it also goes on growing when a different compounding rate or index takes over
 */
public record RateChange(Stretch before, Stretch after, boolean keepCompounding) {
    /** Whether the first rate's unpaid interest goes on growing. */
    public boolean firstGoesOn() {
        return goesOn(before.rate(), after.rate());
    }

    public boolean secondGoesOn() {
        return bothHaveSecondRate()
                && goesOn(before.secondRate().orElseThrow(), after.secondRate().orElseThrow());
    }

    /**
     * Whether one agreed effective rate follows a different one, as the first or as the second rate. A contract may or
     * may not mean that the unpaid interest keeps compounding, so a form must ask for {@code keepCompounding}.
     */
    public boolean changesEffectiveRate() {
        return areDifferentEffectiveRates(before.rate(), after.rate())
                || (bothHaveSecondRate()
                        && areDifferentEffectiveRates(
                                before.secondRate().orElseThrow(),
                                after.secondRate().orElseThrow()));
    }

    /** Whether either rate compounds both before and after the change, so that its unpaid interest could go on growing. */
    boolean anyCouldGoOn() {
        RateChange kept = new RateChange(before, after, true);
        return kept.firstGoesOn() || kept.secondGoesOn();
    }

    private boolean bothHaveSecondRate() {
        return before.secondRate().isPresent() && after.secondRate().isPresent();
    }

    private boolean goesOn(Rate old, Rate next) {
        if (!old.compounds() || !next.compounds()) {
            return false;
        } else if (keepCompounding) {
            return true;
        } else if (old instanceof Rate.Indexed oldIndex && next instanceof Rate.Indexed nextIndex) {
            return oldIndex.index().equals(nextIndex.index());
        }
        return old.isSameAs(next);
    }

    private static boolean areDifferentEffectiveRates(Rate old, Rate next) {
        return old instanceof Rate.Agreed
                && next instanceof Rate.Agreed
                && old.compounds()
                && next.compounds()
                && !old.isSameAs(next);
    }
}
