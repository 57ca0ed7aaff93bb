package dev.vitrine.render;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.scene.World;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * The frame being drawn. It is good only within {@link SceneRenderer#render}, on that thread. Its camera, settings and
 * time reach every shader through {@code <vitrine/view.glsl>} and {@code <vitrine/clock.glsl>}. Not to be implemented.
 */
public interface RenderFrame {
    /** Returns the output's width in pixels. */
    int width();

    /** Returns the output's height in pixels. */
    int height();

    /** Returns the device that draws the frame. */
    Gpu gpu();

    /** Returns the world to draw. Its nodes may be newer than the frame; {@link #scene} and {@link WorldDraws} have the frame's moment. */
    World world();

    /** Returns the world as it is at this frame's moment. */
    default FrameScene scene() {
        return SceneFrame.of(this).mirror().scene();
    }

    /** Returns the view's settings, or a snapshot's own. */
    RenderSettings settings();

    /** Returns the samples for each pixel that the settings, the device and the camera's moving make right for now. */
    int samples();

    /** Returns the time since the view's first frame. */
    double seconds();

    /** Stores the camera's place in the world in {@code dest}. Positions in shaders are relative to it. */
    Vector3d cameraPosition(Vector3d dest);

    /** Stores the point in the world that the camera looks at in {@code dest}. */
    Vector3d cameraTarget(Vector3d dest);

    /** Returns the height of a pixel at the camera's target, in the world's units. */
    double pixelSize();

    /** Returns the pixels for each logical pixel of the screen, by which lines and text should grow: 1 or more. */
    double scale();

    /** Returns the camera's up axis. */
    UpAxis upAxis();

    /** Stores the matrix from camera-relative positions to clip space in {@code dest}. */
    Matrix4d viewProjection(Matrix4d dest);

    /**
     * Submits a graph, with its buffers and draw nodes as they are now. A frame may run several, each once.
     *
     * @throws dev.vitrine.graph.GraphException if the graph is refused
     * @throws dev.vitrine.gpu.ShaderException if one of its shaders does not compile
     */
    void run(RenderGraph graph);

    /** Runs a graph that fills imported images or buffers, unless any view has already run it on this device. */
    void runOnce(RenderGraph graph);

    /** Frees this view's images and buffers for a graph that it has done with, without waiting for the collector. */
    void release(RenderGraph graph);

    /** Asks for another frame after this one, as an animation does. */
    void requestFrame();
}
