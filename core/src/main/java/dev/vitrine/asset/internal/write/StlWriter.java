package dev.vitrine.asset.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelOutput;
import dev.vitrine.asset.ModelWriter;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;

/** Writes binary STL. */
public final class StlWriter implements ModelWriter {
    /** Floats that are off by more than this share of the model's size are worth a warning. */
    private static final double TOLERANCE = 1e-5;

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("STL", "stl"));
    }

    @Override
    public void write(SceneNode top, ModelOutput output) throws IOException {
        List<ShownMesh> meshes = ShownMesh.below(top, output);
        long triangles = ShownMesh.count(meshes, Geometry.Primitive.TRIANGLES);
        if (triangles == 0 || triangles >> 32 != 0) {
            throw new IOException("STL holds from 1 to 4 billion triangles, and the model has " + triangles
                    + "; choose another format");
        }
        long others =
                ShownMesh.count(meshes, Geometry.Primitive.LINES) + ShownMesh.count(meshes, Geometry.Primitive.POINTS);
        if (others > 0) {
            output.warn("Lines and points are left out, as STL holds only triangles: " + others + ".");
        }
        var out = new BinaryOutput(output.stream());
        ModelUnit unit = output.unit();
        out.put(String.format(Locale.ROOT, "%-80s", "Vitrine" + (unit == null ? "" : "; UNITS=" + unit.symbol()))
                .getBytes(UTF_8));
        out.next().putInt((int) triangles);
        double error = 0;
        for (ShownMesh mesh : meshes) {
            if (mesh.geometry().primitive() == Geometry.Primitive.TRIANGLES) {
                var posed = new PosedMesh(mesh);
                facets(posed, PosedMesh.indices(mesh.geometry(), mesh.world()), out);
                for (double coordinate : posed.positions) {
                    error = Math.max(error, Math.abs(coordinate - (float) coordinate));
                }
            }
        }
        out.flush();
        if (error > TOLERANCE * 2 * top.bounds().radius()) {
            output.warn(String.format(
                    Locale.ROOT,
                    "The model lies so far out that STL's numbers move its vertices by up to %.2g; PLY, OBJ and GLB keep them.",
                    error));
        }
    }

    private static void facets(PosedMesh mesh, int[] indices, BinaryOutput out) throws IOException {
        var first = new Vector3d();
        var normal = new Vector3d();
        var other = new Vector3d();
        for (int i = 0; i < indices.length; i += 3) {
            mesh.position(indices[i], first);
            mesh.position(indices[i + 1], normal)
                    .sub(first)
                    .cross(mesh.position(indices[i + 2], other).sub(first));
            ByteBuffer facet = out.next();
            put(normal.normalize().isFinite() ? normal : normal.zero(), facet);
            for (int corner = 0; corner < 3; corner++) {
                put(mesh.position(indices[i + corner], other), facet);
            }
            facet.putShort((short) 0);
        }
    }

    private static void put(Vector3d vector, ByteBuffer dest) {
        dest.putFloat((float) vector.x).putFloat((float) vector.y).putFloat((float) vector.z);
    }
}
