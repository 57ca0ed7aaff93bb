package dev.vitrine.view;

/** Which parts a rectangle or a lasso takes. What is hidden, cut away or not pickable is never taken. */
public enum RegionRule {
    /** Those that can be seen somewhere in it. */
    TOUCHING_VISIBLE,
    /** Those that reach into it, also behind others. */
    TOUCHING_THROUGH,
    /** Those that lie wholly in it, and of which something can be seen. */
    ENCLOSED_VISIBLE,
    /** Those that lie wholly in it, also behind others. */
    ENCLOSED_THROUGH;

    /** Returns whether a part must lie wholly in the region. */
    public boolean isEnclosed() {
        return this == ENCLOSED_VISIBLE || this == ENCLOSED_THROUGH;
    }

    /** Returns whether parts behind others are taken too. */
    public boolean isThrough() {
        return this == TOUCHING_THROUGH || this == ENCLOSED_THROUGH;
    }
}
