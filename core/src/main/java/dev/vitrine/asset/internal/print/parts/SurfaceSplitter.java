package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Splits a mesh into one geometry for each material. The mesh has its normals already, so that a change of colour
 * leaves no crease.
 */
public final class SurfaceSplitter {
    /** How many of a vertex's copies are searched for an equal one. A hub of many colours must not cost their square. */
    private static final int SEARCHED_COPIES = 8;

    private final MeshData mesh;
    private final Map<PbrMaterial, Batch> batches = new LinkedHashMap<>();

    // The vertices of pieces, which are numbered after the mesh's own.
    private final FloatList addedPositions = new FloatList();
    private final FloatList addedNormals = new FloatList();

    private static final class Batch {
        final IntList corners = new IntList();
        final List<Finish> finishes = new ArrayList<>();

        void add(int vertex, Finish finish) {
            corners.add(vertex);
            finishes.add(finish);
        }
    }

    public SurfaceSplitter(MeshData mesh) {
        this.mesh = mesh;
    }

    /** Adds one of the mesh's triangles, in the material of its first corner. */
    public void add(int triangle, Finish first, Finish second, Finish third) {
        Batch batch = batch(first);
        batch.add(mesh.indices[triangle * 3], first);
        batch.add(mesh.indices[triangle * 3 + 1], second);
        batch.add(mesh.indices[triangle * 3 + 2], third);
    }

    /** Adds a piece of a triangle, whose three corners are given as barycentric coordinates. */
    public void addPiece(int triangle, List<Vector3fc> corners, Finish finish) {
        Batch batch = batch(finish);
        for (Vector3fc weights : corners) {
            batch.add(mesh.vertexCount() + addedPositions.size() / 3, finish);
            Vector3f position = interpolate(mesh.positions, triangle, weights);
            Vector3f normal = interpolate(mesh.normals, triangle, weights);
            normal.div(Math.max(normal.length(), Float.MIN_NORMAL));
            addedPositions.add(position.x, position.y, position.z);
            addedNormals.add(normal.x, normal.y, normal.z);
        }
    }

    /** Returns the surfaces, in the order in which their materials first came, and counts their memory. */
    public List<Surface> build(Surface.FormerMaterial former, ModelBuilder model) {
        int[] latest = new int[mesh.vertexCount() + addedPositions.size() / 3];
        Arrays.fill(latest, -1);
        var surfaces = new ArrayList<Surface>();
        batches.forEach((material, batch) -> {
            MeshData part = gather(batch, latest, material.texture(PbrMaterial.Slot.BASE_COLOR) != null);
            model.reserveMemory(part.byteSize() + MemoryBudget.NODE_BYTES);
            surfaces.add(new Surface(part.build(), material, former));
        });
        return surfaces;
    }

    private Batch batch(Finish finish) {
        return batches.computeIfAbsent(finish.material(), unused -> new Batch());
    }

    private Vector3f interpolate(float[] values, int triangle, Vector3fc weights) {
        var sum = new Vector3f();
        for (int corner = 0; corner < 3; corner++) {
            int at = mesh.indices[triangle * 3 + corner] * 3;
            sum.fma(weights.get(corner), new Vector3f(values[at], values[at + 1], values[at + 2]));
        }
        return sum;
    }

    /** Makes a vertex for each pair of a source and a finish. {@code latest} has -1 for each source, before and after. */
    private MeshData gather(Batch batch, int[] latest, boolean textured) {
        var sources = new IntList();
        var earlier = new IntList();
        var finishes = new ArrayList<Finish>();
        int[] indices = new int[batch.corners.size()];
        for (int i = 0; i < indices.length; i++) {
            int source = batch.corners.get(i);
            Finish finish = batch.finishes.get(i);
            int vertex = latest[source];
            for (int searched = 1; vertex >= 0 && !finishes.get(vertex).equals(finish); searched++) {
                vertex = searched < SEARCHED_COPIES ? earlier.get(vertex) : -1;
            }
            if (vertex < 0) {
                vertex = sources.size();
                sources.add(source);
                finishes.add(finish);
                earlier.add(latest[source]);
                latest[source] = vertex;
            }
            indices[i] = vertex;
        }
        for (int i = 0; i < sources.size(); i++) {
            latest[sources.get(i)] = -1;
        }
        var part = new MeshData(Geometry.Primitive.TRIANGLES, pick(sources, mesh.positions, addedPositions), indices);
        part.normals = pick(sources, mesh.normals, addedNormals);
        if (textured) {
            part.uv0 = uvs(finishes);
        }
        if (finishes.stream().anyMatch(finish -> !finish.tint().equals(Rgba.WHITE))) {
            part.colors = colors(finishes);
        }
        return part;
    }

    private static float[] pick(IntList sources, float[] own, FloatList added) {
        float[] picked = new float[sources.size() * 3];
        for (int i = 0; i < picked.length; i++) {
            int at = sources.get(i / 3) * 3 + i % 3;
            picked[i] = at < own.length ? own[at] : added.get(at - own.length);
        }
        return picked;
    }

    private static float[] uvs(List<Finish> finishes) {
        FloatBuffer uvs = FloatBuffer.allocate(finishes.size() * 2);
        finishes.forEach(finish -> uvs.put(finish.u()).put(finish.v()));
        return uvs.array();
    }

    private static float[] colors(List<Finish> finishes) {
        FloatBuffer colors = FloatBuffer.allocate(finishes.size() * 4);
        for (Finish finish : finishes) {
            Rgba tint = finish.tint();
            colors.put(tint.red()).put(tint.green()).put(tint.blue()).put(tint.alpha());
        }
        return colors.array();
    }
}
