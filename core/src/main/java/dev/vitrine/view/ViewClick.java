package dev.vitrine.view;

import java.util.Optional;
import java.util.Set;

/** A button that went down and up in one place. Immutable. Not to be implemented. */
public interface ViewClick {
    /** Returns the place in the picture's pixels, from its left. */
    double x();

    /** Returns the place in the picture's pixels, from its top. */
    double y();

    /** Returns the button, which is never {@code NONE}. */
    ViewInput.Button button();

    /** Returns 1 for a single click, 2 for the second of a double click, and so on. */
    int count();

    /** Returns the keys that were held. */
    Set<ViewInput.Modifier> modifiers();

    /** Returns what was clicked; empty for the background. */
    Optional<ViewPick> pick();
}
