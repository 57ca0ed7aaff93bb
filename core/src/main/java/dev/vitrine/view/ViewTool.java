package dev.vitrine.view;

import dev.vitrine.view.internal.tool.builtin.MoveTool;
import dev.vitrine.view.internal.tool.builtin.RegionTool;
import dev.vitrine.view.internal.tool.builtin.RotateTool;
import dev.vitrine.view.internal.tool.builtin.ScaleTool;
import dev.vitrine.view.internal.tool.builtin.SectionBoxTool;
import dev.vitrine.view.internal.tool.builtin.SectionPlaneTool;
import dev.vitrine.view.internal.tool.builtin.SelectTool;
import dev.vitrine.view.internal.tool.builtin.measure.AngleTool;
import dev.vitrine.view.internal.tool.builtin.measure.DistanceTool;
import dev.vitrine.view.internal.tool.builtin.measure.PartSizeTool;
import dev.vitrine.view.internal.tool.builtin.measure.RadiusTool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The built-in {@link Tool}s: what the left button does, apart from moving the camera. More may be added. */
public enum ViewTool {
    /** No built-in tool: nothing, or the application's {@linkplain ViewTools#setCustomTool own}. */
    NONE(() -> null),
    /** A click selects a node, and with Shift, Control or Meta adds or removes one. */
    SELECT(SelectTool::new),
    /** Two clicks measure a distance. They {@linkplain ViewTools#snap snap}, unless Shift is held. With Control, it is taken at right angles to the first click's face or straight edge. */
    MEASURE(DistanceTool::new),
    /** Selects, and shows arrows that move the selection. With Control, it goes in steps. */
    MOVE(MoveTool::new),
    /** Selects, and shows rings that turn the selection about its middle. With Control, it goes in steps of 15°. */
    ROTATE(RotateTool::new),
    /** Selects, and shows knobs that scale the selection about its middle. With Control, it goes in tenths. */
    SCALE(ScaleTool::new),
    /**
     * A drag selects the parts in a rectangle, by the view's {@linkplain ViewTools#setRegionRule rule}, and a click one
     * part. Shift adds to the selection, and Control or Meta removes from it.
     */
    SELECT_RECTANGLE(RegionTool.Box::new),
    /** Like {@link #SELECT_RECTANGLE}, for the parts that the drag goes round. */
    SELECT_LASSO(RegionTool.Lasso::new),
    /** Three clicks measure an angle: on one leg, at the vertex, and on the other leg. They snap, unless Shift is held. */
    MEASURE_ANGLE(AngleTool::new),
    /** A click on a round edge, or on a CAD cylinder or sphere, measures its radius. Elsewhere, three clicks give a circle. */
    MEASURE_RADIUS(RadiusTool::new),
    /** A click measures a part's area and volume. */
    MEASURE_PART(PartSizeTool::new),
    /**
     * Shows the section planes, with an arrow that moves one and rings that turn it; with Control, in steps. A view with
     * no plane gets one. A double click adds a plane on a face, X flips the current one, and Delete removes it.
     */
    SECTION(SectionPlaneTool::new),
    /**
     * Shows a section box, with a knob that moves each face. Unless the view's planes already form a box, one around the
     * selection, or else around all, replaces them.
     */
    SECTION_BOX(SectionBoxTool::new);

    @SuppressWarnings("ImmutableEnumChecker") // Constructor references have no state.
    private final Supplier<@Nullable Tool> factory;

    ViewTool(Supplier<@Nullable Tool> factory) {
        this.factory = factory;
    }

    @Nullable
    Tool newTool() {
        return factory.get();
    }
}
