package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.ViewUniforms;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.internal.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A world's lights, as lighting.glsl lays them out. */
public final class LightTable {
    private static final int HEADER_BYTES = 16;
    private static final int LIGHT_BYTES = 64;

    private final Map<Placement, Integer> indices = new HashMap<>();
    private final List<Placement> placements = new ArrayList<>();
    private final List<float[]> records = new ArrayList<>();
    private final List<SceneLight> lights = new ArrayList<>();
    private final Vector3d direction = new Vector3d();
    private GpuBuffer buffer = GpuBuffer.allocate("Lights", HEADER_BYTES + 16 * LIGHT_BYTES);

    /** Takes a node's light, or its lack of one, and returns whether the number or kinds of lights have changed. */
    boolean update(Placement placement, Matrix4dc world) {
        SceneLight light = placement.shown ? placement.light() : null;
        Integer known = indices.isEmpty() ? null : indices.get(placement);
        if (light == null) {
            if (known != null) {
                remove(known);
            }
            return known != null;
        }
        int index = known == null ? add(placement, light) : known;
        SceneLight old = lights.set(index, light);
        describe(light, world, records.get(index));
        write(index);
        return known == null || old.kind() != light.kind();
    }

    private int add(Placement placement, SceneLight light) {
        lights.add(light);
        indices.put(placement, placements.size());
        placements.add(placement);
        records.add(new float[LIGHT_BYTES / Float.BYTES]);
        if (buffer.size() < HEADER_BYTES + count() * LIGHT_BYTES) {
            buffer.release();
            buffer = GpuBuffer.allocate(buffer.name(), buffer.size() * 2);
            IntStream.range(0, count()).forEach(this::write);
        }
        buffer.write(0, new int[] {count()});
        return count() - 1;
    }

    private void remove(int index) {
        int last = count() - 1;
        Collections.swap(placements, index, last);
        Collections.swap(records, index, last);
        Collections.swap(lights, index, last);
        lights.remove(last);
        indices.put(placements.get(index), index);
        write(index);
        indices.remove(placements.remove(last));
        records.remove(last);
        buffer.write(0, new int[] {count()});
    }

    private void write(int index) {
        buffer.write(HEADER_BYTES + index * LIGHT_BYTES, records.get(index));
    }

    private void describe(SceneLight light, Matrix4dc world, float[] dest) {
        ViewUniforms.split(world.m30(), world.m31(), world.m32(), dest, 0, 4);
        // Not infinite, and with a square that is not: a driver may assume that no value is.
        dest[3] = Math.min(light.range(), 0x1p60f);
        dest[7] = light.kind() == SceneLight.Kind.DIRECTIONAL ? 1 : 0;
        world.transformDirection(0, 0, -1, direction).div(Math.max(direction.length(), Double.MIN_NORMAL));
        dest[8] = (float) direction.x;
        dest[9] = (float) direction.y;
        dest[10] = (float) direction.z;
        dest[12] = light.color().red() * light.intensity();
        dest[13] = light.color().green() * light.intensity();
        dest[14] = light.color().blue() * light.intensity();
        boolean spot = light.kind() == SceneLight.Kind.SPOT;
        double edge = Math.cos(light.outerAngle());
        dest[11] = spot ? (float) (1 / Math.max(0.001, Math.cos(light.innerAngle()) - edge)) : 0;
        dest[15] = spot ? (float) (-edge * dest[11]) : 1;
    }

    public SceneLight get(int index, Vector3d position, Vector3d shining) {
        float[] values = records.get(index);
        position.set(values[0], values[1], values[2]).add(values[4], values[5], values[6]);
        shining.set(values[8], values[9], values[10]);
        return lights.get(index);
    }

    /** Returns a bit for each directional light, if there are no more than four lights. */
    public int directionalMask() {
        return count() > 4
                ? 0
                : IntStream.range(0, count())
                        .map(i -> lights.get(i).kind() == SceneLight.Kind.DIRECTIONAL ? 1 << i : 0)
                        .sum();
    }

    public int count() {
        return placements.size();
    }

    public GpuBuffer buffer() {
        return buffer;
    }
}
