package dev.vitrine.draw;

import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.Action.Kind;
import dev.vitrine.draw.internal.tree.NodeState;
import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.gpu.BufferSource;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageSource;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.PassContent;
import dev.vitrine.texture.Sampling;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree that a pass records. It sets a pipeline, bindings and constants for itself and all below it, where
 * the nearest setting of a name wins; then it draws or dispatches, if it is that kind; then come its children, in
 * order. It holds no Vulkan object, and may be in many trees. Commands are recorded once and replayed until a node
 * changes. Any thread may call; a change shows in the next frame, but does not ask for one.
 */
public final class DrawNode implements PassContent {
    static {
        NodeState.ACCESSOR.install(node -> node.state);
    }

    private final NodeState state;

    private DrawNode(@Nullable Action action) {
        state = new NodeState(action);
    }

    /** Makes a node that only holds others. */
    public static DrawNode group(DrawNode... children) {
        return new DrawNode(null).add(children);
    }

    /**
     * Makes a node that records one subtree on a device that has a feature, and the other on one that lacks it.
     *
     * @param with what a device that has the feature records
     * @param without what any other records
     */
    public static DrawNode ifSupported(GpuFeature feature, DrawNode with, DrawNode without) {
        return group(
                group(with).set(Slot.GATE, new Settings.Gate(feature, true)),
                group(without).set(Slot.GATE, new Settings.Gate(feature, false)));
    }

    /**
     * Draws this many vertices.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public static DrawNode draw(int vertices) {
        return new DrawNode(Action.of(Kind.DRAW, null)).count(vertices);
    }

    /**
     * Draws this many of the {@link #indices}.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public static DrawNode drawIndexed(int indices) {
        return new DrawNode(Action.of(Kind.DRAW_INDEXED, null)).count(indices);
    }

    /**
     * Draws commands of four ints each: vertices, instances, first vertex and first instance.
     *
     * @param count how many commands
     * @throws IllegalArgumentException if the count is negative
     */
    public static DrawNode drawIndirect(BufferSource commands, int count) {
        return new DrawNode(Action.of(Kind.DRAW_INDIRECT, commands)).count(count);
    }

    /**
     * Draws commands of five ints each: indices, instances, first index, base vertex and first instance.
     *
     * @param count how many commands
     * @throws IllegalArgumentException if the count is negative
     */
    public static DrawNode drawIndexedIndirect(BufferSource commands, int count) {
        return new DrawNode(Action.of(Kind.DRAW_INDEXED_INDIRECT, commands)).count(count);
    }

    /** Runs a fragment shader over the whole pass. See {@link GraphicsPipeline#fullScreen}. */
    public static DrawNode fullScreen(Shader fragment) {
        return draw(3).pipeline(GraphicsPipeline.fullScreen(fragment));
    }

    /**
     * Runs a compute shader in as many work groups as it takes to cover this many invocations.
     *
     * @throws IllegalArgumentException if a size is negative
     */
    public static DrawNode dispatch(Shader compute, int x, int y, int z) {
        return new DrawNode(Action.of(Kind.DISPATCH, null)).compute(compute).invocations(x, y, z);
    }

    /** Runs a compute shader over each pixel of an image that the pass declares; Z counts its layers or slices. */
    public static DrawNode dispatchOver(Shader compute, GraphImage image) {
        return new DrawNode(Action.of(Kind.DISPATCH_OVER, image)).compute(compute);
    }

    /** Runs a compute shader in the work groups that three ints in a buffer give. */
    public static DrawNode dispatchIndirect(Shader compute, BufferSource groups) {
        return new DrawNode(Action.of(Kind.DISPATCH_INDIRECT, groups)).compute(compute);
    }

    /** Calls {@code recorder} in each frame, to record Vulkan commands of its own: on any thread, but on one at a time. */
    public static DrawNode raw(Consumer<RawContext> recorder) {
        return new DrawNode(Action.of(Kind.RAW, new Action.Raw(recorder)));
    }

    /** Adds children after those so far. */
    public DrawNode add(DrawNode... children) {
        for (DrawNode child : children) {
            state.add(child.state);
        }
        return this;
    }

    /** Takes a child out; of one that was added twice, the first. */
    public DrawNode remove(DrawNode child) {
        state.remove(child.state);
        return this;
    }

    /** Replaces all children at once. */
    public DrawNode setChildren(List<DrawNode> children) {
        state.setChildren(children.stream().map(child -> child.state).toList());
        return this;
    }

    /** Sets whether it and all below it are recorded. */
    public DrawNode setEnabled(boolean on) {
        state.setEnabled(on);
        return this;
    }

    /**
     * Gives it and all below it a command buffer of their own, which is recorded in parallel with the others, and not
     * again when only they change.
     */
    public DrawNode cached() {
        state.setCached();
        return this;
    }

    /** Sets the pipeline of the draws and raw nodes from here down. */
    public DrawNode pipeline(GraphicsPipeline pipeline) {
        return set(Slot.PIPELINE, pipeline.model);
    }

    /** Sets the compute shader of the dispatches and raw nodes from here down. */
    public DrawNode compute(Shader shader) {
        return set(Slot.PIPELINE, shader);
    }

    /** Binds a buffer to the uniform or storage block with this block name. Some shader below must have it. */
    public DrawNode bind(String name, BufferSource buffer) {
        return set(Slot.binding(name), buffer);
    }

    /** Binds an image; if sampled, a {@link GpuImage} repeats and a graph's image is clamped. Some shader below must have it. */
    public DrawNode bind(String name, ImageSource image) {
        return bind(name, image, image instanceof GpuImage ? Sampling.REPEAT : Sampling.CLAMP);
    }

    /** Binds an image that is sampled in a chosen way. Some shader below must have it. */
    public DrawNode bind(String name, ImageSource image, Sampling sampling) {
        return set(Slot.binding(name), new Settings.Sampled(image, sampling));
    }

    /** Sets a member of the push constant block. It is converted to the member's type, and must fill it. */
    public DrawNode push(String name, double... values) {
        return set(Slot.push(name), DoubleBuffer.wrap(values.clone()));
    }

    /** Sets a {@code mat4} member of the push constant block. */
    public DrawNode push(String name, Matrix4fc matrix) {
        return push(name, new Matrix4d(matrix).get(new double[16]));
    }

    /**
     * Sets a specialisation constant, converted to its type. Each value makes a pipeline of its own. One with no name, as
     * from {@code local_size_x_id = 7}, goes by its id: {@code "#7"}.
     */
    public DrawNode constant(String name, double value) {
        return set(Slot.constant(name), value);
    }

    /** Sets a {@code bool} specialisation constant. */
    public DrawNode constant(String name, boolean value) {
        return constant(name, value ? 1 : 0);
    }

    /** Lets this node's bindings and constants go unused, where a name that no shader below has is otherwise refused. */
    public DrawNode optional() {
        return set(Slot.OPTIONAL, true);
    }

    /** Adds a buffer of vertex or instance attributes, in place of any that this node has with an equal layout. */
    public DrawNode vertices(VertexLayout layout, BufferSource buffer) {
        return set(Slot.stream(layout.model), buffer);
    }

    /** Sets the buffer of 32-bit indices. */
    public DrawNode indices(BufferSource buffer) {
        return set(Slot.INDICES, new Settings.Indices(buffer, Integer.BYTES));
    }

    /** Sets the buffer of 16-bit indices. */
    public DrawNode shortIndices(BufferSource buffer) {
        return set(Slot.INDICES, new Settings.Indices(buffer, Short.BYTES));
    }

    /**
     * Draws into a part of the pass, given in fractions of its size from the top left.
     *
     * @throws IllegalArgumentException if the part is empty, or does not lie within 0 to 1
     */
    public DrawNode viewport(double x, double y, double width, double height) {
        if (!(x >= 0 && y >= 0 && width > 0 && height > 0 && x + width < 1.0001 && y + height < 1.0001)) {
            throw new IllegalArgumentException("A viewport lies within 0 to 1, but this is " + width + " by " + height
                    + " at " + x + ", " + y + ".");
        }
        return set(Slot.VIEWPORT, new Settings.Viewport(x, y, width, height));
    }

    /**
     * Sets how many vertices, indices or indirect commands a draw has.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if this node is no draw
     */
    public DrawNode count(int count) {
        state.act("count", Kind::draws, action -> action.withSize(count, action.y(), 1));
        return this;
    }

    /**
     * Sets how many instances a direct draw has; 1 by default.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if this node is no direct draw
     */
    public DrawNode instances(int count) {
        state.act("instances", Kind::drawsDirectly, action -> action.withSize(action.x(), count, 1));
        return this;
    }

    /**
     * Sets a draw's first vertex, index or indirect command.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if this node is no draw
     */
    public DrawNode first(int first) {
        state.act("first", Kind::draws, action -> action.withStart(first, action.baseVertex(), action.firstInstance()));
        return this;
    }

    /**
     * Sets what an indexed draw adds to each index.
     *
     * @throws IllegalStateException if this node is no {@link #drawIndexed}
     */
    public DrawNode baseVertex(int base) {
        state.act(
                "baseVertex",
                Kind.DRAW_INDEXED::equals,
                action -> action.withStart(action.first(), base, action.firstInstance()));
        return this;
    }

    /**
     * Sets the {@code gl_InstanceIndex} of a direct draw's first instance; 0 by default.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if this node is no direct draw
     */
    public DrawNode firstInstance(int first) {
        state.act(
                "firstInstance",
                Kind::drawsDirectly,
                action -> action.withStart(action.first(), action.baseVertex(), first));
        return this;
    }

    /**
     * Sets how many invocations a {@link #dispatch} covers.
     *
     * @throws IllegalArgumentException if a size is negative
     * @throws IllegalStateException if this node is no {@link #dispatch}
     */
    public DrawNode invocations(int x, int y, int z) {
        state.act("invocations", Kind.DISPATCH::equals, action -> action.withSize(x, y, z));
        return this;
    }

    private DrawNode set(Slot slot, Object value) {
        state.set(slot, value);
        return this;
    }
}
