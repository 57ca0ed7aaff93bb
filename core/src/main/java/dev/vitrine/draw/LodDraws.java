package dev.vitrine.draw;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.shader.ShaderText;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.model.Culler;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.joml.Vector3dc;

/**
 * Many objects of several kinds, drawn by one indirect call. Compute passes leave out those that the view's camera
 * cannot see, and pick each one's level of detail by its distance. The vertex shader includes {@code
 * <vitrine/lod.glsl>} and calls {@code lodObject()}. A device that lacks {@link
 * GpuFeature#DRAW_INDIRECT_FIRST_INSTANCE} or {@link GpuFeature#MULTI_DRAW_INDIRECT} takes one call for each level.
 * Any thread may call; a change shows in the next frame with no recording, but does not ask for one.
 */
public final class LodDraws {
    private static final int OBJECT_WORDS = 8;
    private static final int KIND_WORDS = 4;
    private static final int LEVEL_WORDS = 4;
    private static final int COMMAND_BYTES = 20;
    private static final int UNIFORM_ALIGNMENT = 256;
    /** As many as 65,535 work groups of 64 reach. */
    private static final int MOST_OBJECTS = 4_000_000;

    private static final Shader CHOOSE = shader("choose.comp");
    private static final Shader COMMANDS = shader("commands.comp");
    private static final Shader LIST = shader("list.comp");

    private final String name;
    private final int capacity;
    private final int kindCount;
    private final int levelCount;
    private final GpuBuffer objects;
    private final GpuBuffer kinds;
    private final GpuBuffer levels;
    private final Culler culler = new Culler();

    /** In full detail: those of each kind, and those of each object that is set. */
    private final int[] trianglesOfKind;

    private final AtomicIntegerArray trianglesOfObject;

    /**
     * One level of detail: a range of the index buffer.
     *
     * @param distance how far from the camera an object's position may be for this level; it may be infinite
     */
    public record Level(int firstIndex, int indices, int baseVertex, double distance) {
        /** Refuses a negative range, and a distance that is not above 0. */
        public Level {
            if (firstIndex < 0 || indices < 0 || !(distance > 0)) {
                throw new IllegalArgumentException("A level cannot have " + indices + " indices from " + firstIndex
                        + " up to a distance of " + distance + ".");
            }
        }
    }

    /**
     * A kind of object. One that is beyond its last level's distance is not drawn.
     *
     * @param radius that of a sphere about the object's position that holds it, at a scale of 1
     * @param levels nearest first
     */
    public record Kind(double radius, List<Level> levels) {
        /** Refuses a negative radius, no levels, and levels out of order. */
        public Kind {
            levels = List.copyOf(levels);
            boolean fine = radius >= 0 && !levels.isEmpty();
            for (int i = 1; i < levels.size(); i++) {
                fine &= levels.get(i - 1).distance() < levels.get(i).distance();
            }
            if (!fine) {
                throw new IllegalArgumentException(
                        "A kind needs a radius of 0 or above and levels of rising distance, not " + radius + " and "
                                + levels + ".");
            }
        }
    }

    /**
     * Makes room for up to 4,000,000 objects, none of which is set. The name shows in errors and in the plan.
     *
     * @param capacity how many objects there is room for
     * @throws IllegalArgumentException if there is no kind, or the capacity is not from 1 to 4,000,000
     */
    public LodDraws(String name, int capacity, List<Kind> kindsOfObject) {
        if (capacity < 1 || capacity > MOST_OBJECTS || kindsOfObject.isEmpty()) {
            throw new IllegalArgumentException(
                    "'" + name + "' needs a kind, and room for 1 to 4,000,000 objects; it has " + kindsOfObject.size()
                            + " and " + capacity + ".");
        }
        this.name = name;
        this.capacity = capacity;
        kindCount = kindsOfObject.size();
        trianglesOfKind = kindsOfObject.stream()
                .mapToInt(kind -> kind.levels().get(0).indices() / 3)
                .toArray();
        trianglesOfObject = new AtomicIntegerArray(capacity);
        levelCount =
                kindsOfObject.stream().mapToInt(kind -> kind.levels().size()).sum();
        objects = GpuBuffer.allocate(name + " objects", capacity * OBJECT_WORDS * Integer.BYTES);
        IntBuffer kindWords = IntBuffer.allocate(kindCount * KIND_WORDS);
        IntBuffer levelWords = IntBuffer.allocate(levelCount * LEVEL_WORDS);
        for (Kind kind : kindsOfObject) {
            kindWords.put(new int[] {
                bits(kind.radius()),
                levelWords.position() / LEVEL_WORDS,
                kind.levels().size(),
                0
            });
            for (Level level : kind.levels()) {
                levelWords.put(
                        new int[] {level.firstIndex(), level.indices(), level.baseVertex(), bits(level.distance())});
            }
        }
        kinds = GpuBuffer.ofInts(name + " kinds", kindWords.array());
        levels = GpuBuffer.ofInts(name + " levels", levelWords.array());
    }

    /**
     * Sets an object's kind, as an index in the list of kinds, its place in the world and its scale.
     *
     * @param object from 0 to below the capacity
     * @throws IllegalArgumentException if there is no such kind, the position is not finite, or the scale is not finite and above 0
     * @throws IndexOutOfBoundsException if there is no such object
     */
    public LodDraws set(int object, int kind, Vector3dc position, double scale) {
        if (kind < 0 || kind >= kindCount || !position.isFinite() || !(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("Object " + object + " of '" + name + "' needs a kind below " + kindCount
                    + ", a finite place and a scale above 0, not " + kind + ", " + position + " and " + scale + ".");
        }
        return write(
                object,
                trianglesOfKind[kind],
                bits(position.x()),
                bits(position.y()),
                bits(position.z()),
                bits(scale),
                rest(position.x()),
                rest(position.y()),
                rest(position.z()),
                kind + 1);
    }

    /**
     * Stops drawing an object, until it is set again.
     *
     * @throws IndexOutOfBoundsException if there is no such object
     */
    public LodDraws remove(int object) {
        return write(object, 0, new int[OBJECT_WORDS]);
    }

    /**
     * Adds the passes that choose to the graph, declares their results in one of its passes, and returns what draws
     * there. Set the pipeline, vertices and indices on that node or above it.
     */
    public DrawNode drawIn(RenderGraph graph, GraphicsPass pass) {
        return drawIn(graph, pass, GpuFeature.DRAW_INDIRECT_FIRST_INSTANCE);
    }

    /** Takes the feature that decides on the fallback, so that devices with first instances can test that too. */
    DrawNode drawIn(RenderGraph graph, GraphicsPass pass, GpuFeature firstInstance) {
        GraphBuffer counts = graph.buffer(name + " counts", (long) levelCount * Integer.BYTES);
        GraphBuffer choices = graph.buffer(name + " choices", 2L * capacity * Integer.BYTES);
        GraphBuffer commands = graph.buffer(name + " commands", (long) levelCount * COMMAND_BYTES);
        GraphBuffer list = graph.buffer(name + " list", (levelCount + 2L * capacity) * Integer.BYTES);

        culler.fills(commands, false);
        GraphBuffer zeroed = graph.zero(name + " reset", counts).result(counts);
        ComputePass choose = graph.compute(name + " choose").updates(zeroed).writes(choices);
        choose.dispatches(shared(DrawNode.dispatch(CHOOSE, capacity, 1, 1), list)
                .bind("LodCounts", counts)
                .bind("LodChoices", choices));

        ComputePass count = graph.compute(name + " commands")
                .reads(choose.result(counts))
                .writes(commands)
                .writes(list);
        DrawNode either = DrawNode.ifSupported(
                firstInstance,
                DrawNode.dispatch(COMMANDS, 1, 1, 1),
                DrawNode.dispatch(COMMANDS, 1, 1, 1).constant("FIRST_INSTANCE", false));
        count.dispatches(shared(either, list).bind("LodCounts", counts).bind("LodCommands", commands));

        ComputePass sort =
                graph.compute(name + " list").reads(choose.result(choices)).updates(count.result(list));
        sort.dispatches(shared(DrawNode.dispatch(LIST, capacity, 1, 1), list).bind("LodChoices", choices));

        pass.indirect(count.result(commands)).reads(sort.result(list));
        return DrawNode.group(shared(draws(commands, firstInstance), list));
    }

    /** Without first instances, each call is told by a uniform which level it draws, and so where its objects start. */
    private DrawNode draws(GraphBuffer commands, GpuFeature firstInstance) {
        GpuBuffer numbers = GpuBuffer.allocate(name + " calls", (levelCount + 1) * UNIFORM_ALIGNMENT);
        DrawNode each = DrawNode.group();
        for (int level = 0; level < levelCount; level++) {
            int offset = (level + 1) * UNIFORM_ALIGNMENT;
            numbers.write(offset, new int[] {level + 1});
            each.add(DrawNode.drawIndexedIndirect(commands, 1)
                    .first(level)
                    .bind("LodCall", numbers.range(offset, UNIFORM_ALIGNMENT))
                    .optional());
        }
        DrawNode all = DrawNode.drawIndexedIndirect(commands, levelCount)
                .bind("LodCall", numbers)
                .optional();
        return DrawNode.ifSupported(firstInstance, all, each);
    }

    private DrawNode shared(DrawNode node, GraphBuffer list) {
        return node.optional()
                .bind("LodObjects", objects)
                .bind("LodKinds", kinds)
                .bind("LodLevels", levels)
                .bind("LodList", list);
    }

    private LodDraws write(int object, int triangles, int... words) {
        if (object < 0 || object >= capacity) {
            throw new IndexOutOfBoundsException(
                    "'" + name + "' has room for " + capacity + " objects, and so no object " + object + ".");
        }
        objects.write(object * OBJECT_WORDS * Integer.BYTES, words);
        culler.triangles.addAndGet((long) triangles - trianglesOfObject.getAndSet(object, triangles));
        return this;
    }

    private static int bits(double value) {
        return Float.floatToRawIntBits((float) value);
    }

    /** Returns what a float loses of a coordinate. */
    private static int rest(double value) {
        return bits(value - (float) value);
    }

    private static Shader shader(String file) {
        return Shader.resource(LodDraws.class, ShaderText.LIBRARY + "lod/" + file);
    }
}
