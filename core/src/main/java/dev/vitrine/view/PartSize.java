package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.internal.mesh.PartSizes;
import java.util.OptionalDouble;

/**
 * The surface area and the volume of a part's triangles, in the world's units. Immutable.
 *
 * @param area that of one side of each triangle
 * @param volume what they enclose; empty if they are not closed, or some face the other way than their neighbours
 * @param approximate whether triangles stand in for a CAD solid's curved faces, so that its true figures differ a little
 */
public record PartSize(double area, OptionalDouble volume, boolean approximate) {
    /**
     * Makes one.
     *
     * @throws IllegalArgumentException if a figure is negative or not finite
     */
    public PartSize {
        double enclosed = volume.orElse(0);
        if (!(area >= 0 && enclosed >= 0 && Double.isFinite(area) && Double.isFinite(enclosed))) {
            throw new IllegalArgumentException(
                    "An area and a volume must be finite and 0 or more, not " + area + " and " + enclosed + ".");
        }
    }

    /**
     * Measures a node with all visible nodes below it, as they are now placed and posed. Sections take nothing away, and
     * solids that reach into each other are both counted in full. Any thread may call, with no view; it visits every
     * triangle, so keep a large part off the UI thread.
     *
     * @param node the part, or an assembly
     */
    public static PartSize of(SceneNode node) {
        return PartSizes.of(requireNonNull(node));
    }
}
