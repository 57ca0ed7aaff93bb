package dev.vitrine.view;

import dev.vitrine.render.SectionPlane;
import java.util.List;

/**
 * A change that the user has made to a view's section planes. Immutable.
 *
 * @param before all planes as they were; setting them again undoes the change
 * @param after all planes as they are now
 */
public record SectionEdit(List<SectionPlane> before, List<SectionPlane> after) {
    /** Copies both lists. */
    public SectionEdit {
        before = List.copyOf(before);
        after = List.copyOf(after);
    }
}
