package dev.vitrine.asset.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelOutput;
import dev.vitrine.asset.ModelWriter;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes binary PLY, with positions in doubles and a colour for each vertex. */
public final class PlyWriter implements ModelWriter {
    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Stanford PLY", "ply"));
    }

    @Override
    public void write(SceneNode top, ModelOutput output) throws IOException {
        List<ShownMesh> meshes = ShownMesh.below(top, output);
        long vertices =
                meshes.stream().mapToLong(mesh -> mesh.geometry().vertexCount()).sum();
        if (vertices > Integer.MAX_VALUE) {
            throw new IOException("the model has " + vertices + " vertices, more than PLY can number; choose GLB");
        }
        warnOfLosses(meshes, output);
        boolean normals =
                meshes.stream().allMatch(mesh -> mesh.geometry().normals().limit() > 0);
        var out = new BinaryOutput(output.stream());
        out.put(header(meshes, vertices, normals, output.unit()).getBytes(UTF_8));
        for (ShownMesh mesh : meshes) {
            vertices(mesh, normals, out);
        }
        elements(meshes, Geometry.Primitive.TRIANGLES, out);
        elements(meshes, Geometry.Primitive.LINES, out);
        out.flush();
    }

    private static void warnOfLosses(List<ShownMesh> meshes, ModelOutput output) {
        long textured = meshes.stream()
                .map(ShownMesh::material)
                .distinct()
                .filter(material -> material.texture(PbrMaterial.Slot.BASE_COLOR) != null)
                .count();
        if (textured > 0) {
            output.warn("Materials whose textures are left out of the PLY file: " + textured + ".");
        }
        if (meshes.stream().map(mesh -> mesh.geometry().primitive()).distinct().count() > 1) {
            output.warn("The model mixes triangles, lines or points, and most readers of PLY show only one kind.");
        }
    }

    private static String header(List<ShownMesh> meshes, long vertices, boolean normals, @Nullable ModelUnit unit) {
        long triangles = ShownMesh.count(meshes, Geometry.Primitive.TRIANGLES);
        long lines = ShownMesh.count(meshes, Geometry.Primitive.LINES);
        return "ply\nformat binary_little_endian 1.0\ncomment Written by Vitrine\n"
                + (unit == null ? "" : "comment units: " + unit.symbol() + "\n")
                + "element vertex " + vertices + "\n"
                + properties("double", "x", "y", "z")
                + (normals ? properties("float", "nx", "ny", "nz") : "")
                + properties("uchar", "red", "green", "blue", "alpha")
                + (triangles == 0
                        ? ""
                        : "element face " + triangles + "\n" + properties("list uchar int", "vertex_indices"))
                + (lines == 0 ? "" : "element edge " + lines + "\n" + properties("int", "vertex1", "vertex2"))
                + "end_header\n";
    }

    private static String properties(String type, String... names) {
        return Stream.of(names)
                .map(name -> "property " + type + " " + name + "\n")
                .collect(Collectors.joining());
    }

    private static void vertices(ShownMesh mesh, boolean normals, BinaryOutput out) throws IOException {
        var posed = new PosedMesh(mesh);
        boolean colored = mesh.colors().limit() > 0;
        int argb = 0;
        for (int i = 0; i < posed.positions.length; i += 3) {
            ByteBuffer vertex = out.next();
            vertex.putDouble(posed.positions[i])
                    .putDouble(posed.positions[i + 1])
                    .putDouble(posed.positions[i + 2]);
            if (normals) {
                vertex.putFloat(posed.normals[i]).putFloat(posed.normals[i + 1]).putFloat(posed.normals[i + 2]);
            }
            if (colored || i == 0) {
                argb = mesh.color(i / 3).toArgb();
            }
            vertex.putInt(Integer.reverseBytes(Integer.rotateLeft(argb, 8)));
        }
    }

    private static void elements(List<ShownMesh> meshes, Geometry.Primitive kind, BinaryOutput out) throws IOException {
        int first = 0;
        for (ShownMesh mesh : meshes) {
            int[] indices =
                    mesh.geometry().primitive() == kind ? PosedMesh.indices(mesh.geometry(), mesh.world()) : new int[0];
            for (int i = 0; i < indices.length; i++) {
                if (kind == Geometry.Primitive.TRIANGLES && i % 3 == 0) {
                    out.next().put((byte) 3);
                }
                out.next().putInt(first + indices[i]);
            }
            first += mesh.geometry().vertexCount();
        }
    }
}
