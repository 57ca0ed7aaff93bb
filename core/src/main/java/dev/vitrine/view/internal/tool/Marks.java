package dev.vitrine.view.internal.tool;

import dev.vitrine.view.internal.ViewState;

/** The former name of {@link ViewOverlays}. */
public final class Marks extends ViewOverlays {
    public Marks(ViewState state, Ruler ruler) {
        super(state, ruler);
    }
}
