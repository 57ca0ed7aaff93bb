package dev.vitrine.benchmarks.side;

import com.jme3.material.Material;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import org.joml.Vector3f;

/** One shape of a forest as one instanced draw. Its instances are written straight to its buffer, with no node for each. */
final class JmeBatch extends InstancedGeometry {
    private static final int FLOATS = 16;

    private final FloatBuffer values;
    private final VertexBuffer[] buffers = {new VertexBuffer(VertexBuffer.Type.InstanceData)};
    private int count;

    JmeBatch(Mesh shape, Material look, int capacity) {
        super("batch");
        setMesh(shape);
        setMaterial(look);
        setCullHint(CullHint.Never);
        values = BufferUtils.createFloatBuffer(FLOATS * capacity);
        buffers[0].setInstanced(true);
        buffers[0].setupData(VertexBuffer.Usage.Stream, FLOATS, VertexBuffer.Format.Float, values);
    }

    void begin() {
        values.clear();
        count = 0;
    }

    /** An instance is a matrix whose last row is the rotation for normals, as a quaternion. */
    void add(Vector3f position, float heading, float scale) {
        float y = (float) Math.sin(heading / 2);
        float w = (float) Math.cos(heading / 2);
        float cos = scale * (w * w - y * y);
        float sin = scale * 2 * y * w;
        values.put(cos).put(0).put(-sin).put(0);
        values.put(0).put(scale).put(0).put(-y);
        values.put(sin).put(0).put(cos).put(0);
        values.put(position.x).put(position.y).put(position.z).put(w);
        count++;
    }

    void end() {
        buffers[0].updateData(values.flip());
    }

    @Override
    public int getNumVisibleInstances() {
        return count;
    }

    @Override
    public VertexBuffer[] getAllInstanceData() {
        return buffers;
    }
}
