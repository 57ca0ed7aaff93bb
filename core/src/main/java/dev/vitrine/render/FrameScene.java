package dev.vitrine.render;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * A world at one frame's moment, whatever has been done to its nodes since. It is good only within that frame, on its
 * thread. Not to be implemented.
 */
public interface FrameScene {
    /** A node's content that the frame shows. Not to be implemented. */
    interface Content {
        /** Returns the node, which may have changed since the frame's moment. */
        SceneNode node();

        /** Returns what the node holds. */
        NodeContent content();

        /** Stores the matrix from the node's space to the world's in {@code dest}. */
        Matrix4d transform(Matrix4d dest);

        /** Returns the buffer to bind to the block {@code Content} of {@code <vitrine/content.glsl>}. It follows the node. */
        GpuBuffer placement();

        /** Returns whether the node, or one above it, is selected. */
        boolean isSelected();
    }

    /** Returns the content that is shown. It is the same list until content comes, goes, or is selected or mirrored. */
    List<? extends Content> contents();

    /** Returns a box around all that is shown, as posed. After a change it visits every object. */
    Bounds3 bounds();

    /** Returns a box around all that is shown, which for a world of thousands of objects is quicker and may be larger. */
    Bounds3 looseBounds();

    /** Returns how many lights shine. */
    int lightCount();

    /**
     * Returns one of the lights that shaders have, and stores where it is in the world and where it shines.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to below {@link #lightCount}
     */
    SceneLight light(int index, Vector3d position, Vector3d direction);

    /** Returns whether any geometry is blended, by its material, its node's appearance or the model colour of these settings. */
    boolean hasTransparency(RenderSettings settings);

    /** Returns whether any material lets light through. */
    boolean hasTransmission();

    /** Returns whether any geometry that is shown knows its real edges, as a CAD solid does. */
    boolean hasBrepEdges();

    /** Returns whether all surfaces that are shown know their real edges, so that no crease has to be found in the picture. */
    boolean hasOnlyBrepEdges();

    /** Returns whether anything that is shown is selected. */
    boolean hasSelection();

    /** Returns whether occlusion culling is likely to pay: with over 300,000 triangles, and an overdraw of three or more. */
    boolean suitsOcclusionCulling();
}
