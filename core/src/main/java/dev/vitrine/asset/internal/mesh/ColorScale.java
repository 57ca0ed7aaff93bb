package dev.vitrine.asset.internal.mesh;

import dev.vitrine.asset.ModelBuilder;

/** Finds out from their values whether a file's colours run to 1, to 255 or to 65,535. */
public final class ColorScale {
    /** Colours to 1 overshoot a little after filtering or lighting. */
    private static final double HIGHEST_FRACTION = 2;

    private double highest;
    private boolean whole = true;

    /** Takes a channel's value into account, and returns it. */
    public float note(double value) {
        if (Double.isFinite(value)) {
            highest = Math.max(highest, value);
            whole &= value == Math.rint(value);
        }
        return (float) value;
    }

    /** Returns whether all values were whole numbers. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the value of a channel at full strength. */
    public float full() {
        if (highest <= HIGHEST_FRACTION) {
            return 1;
        }
        return highest > 256 && whole ? 65_535 : 255;
    }

    /** Warns if the scale is in doubt: colours that pass 1 and are not whole may also be bright ones. */
    public void report(ModelBuilder model) {
        if (highest > HIGHEST_FRACTION && !whole) {
            model.warn("Its colours reach " + (float) highest + ", and are taken to run from 0 to 255.");
        }
    }
}
