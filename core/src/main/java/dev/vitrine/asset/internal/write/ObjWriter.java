package dev.vitrine.asset.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelOutput;
import dev.vitrine.asset.ModelWriter;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Vector2f;

/** Writes OBJ, with an object for each mesh that shows, and a material library beside it. */
public final class ObjWriter implements ModelWriter {
    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Wavefront OBJ", "obj"));
    }

    @Override
    public void write(SceneNode top, ModelOutput output) throws IOException {
        List<ShownMesh> meshes = ShownMesh.below(top, output);
        var library = new MtlLibrary(output);
        Writer out = new BufferedWriter(new OutputStreamWriter(output.stream(), UTF_8));
        ModelUnit unit = output.unit();
        out.write("# Written by Vitrine\n" + (unit == null ? "" : "# Units: " + unit.symbol() + "\n"));
        out.write("mtllib " + library.fileName() + "\n");
        var body = new Body(out, meshes.stream().anyMatch(mesh -> mesh.colors().limit() > 0));
        for (ShownMesh mesh : meshes) {
            out.write("o " + (mesh.name().isEmpty() ? "part" : MtlLibrary.word(mesh.name())) + "\n");
            out.write("usemtl " + library.nameOf(mesh.material()) + "\n");
            body.add(mesh);
        }
        out.flush();
    }

    /** The vertices and the elements, which are numbered through the whole file. */
    private static final class Body {
        private final Writer out;

        /** Most readers want a colour on every vertex or on none. */
        private final boolean colored;

        private long vertices = 1;
        private long uvs = 1;
        private long normals = 1;

        Body(Writer out, boolean colored) {
            this.out = out;
            this.colored = colored;
        }

        void add(ShownMesh mesh) throws IOException {
            Geometry geometry = mesh.geometry();
            var posed = new PosedMesh(mesh);
            positions(posed.positions, mesh.colors());
            boolean faces = geometry.primitive() == Geometry.Primitive.TRIANGLES;
            boolean hasUvs = faces && textureCoordinates(mesh);
            boolean hasNormals = faces && posed.normals.length > 0;
            for (int i = 0; hasNormals && i < posed.normals.length; i += 3) {
                out.write("vn " + posed.normals[i] + " " + posed.normals[i + 1] + " " + posed.normals[i + 2] + "\n");
            }
            int[] indices = PosedMesh.indices(geometry, mesh.world());
            int corners = indices.length / geometry.primitiveCount();
            for (int i = 0; i < indices.length; i += corners) {
                out.write("plf".charAt(corners - 1));
                for (int corner = i; corner < i + corners; corner++) {
                    out.write(" " + (vertices + indices[corner]));
                    out.write(hasUvs ? "/" + (uvs + indices[corner]) : hasNormals ? "/" : "");
                    out.write(hasNormals ? "/" + (normals + indices[corner]) : "");
                }
                out.write('\n');
            }
            vertices += geometry.vertexCount();
            uvs += hasUvs ? geometry.vertexCount() : 0;
            normals += hasNormals ? geometry.vertexCount() : 0;
        }

        private void positions(double[] positions, FloatBuffer colors) throws IOException {
            for (int i = 0; i < positions.length / 3; i++) {
                out.write("v " + positions[i * 3] + " " + positions[i * 3 + 1] + " " + positions[i * 3 + 2]);
                if (colored) {
                    Rgba color = colors.limit() == 0
                            ? Rgba.WHITE
                            : Rgba.linear(
                                    ShownMesh.fraction(colors.get(i * 4)),
                                    ShownMesh.fraction(colors.get(i * 4 + 1)),
                                    ShownMesh.fraction(colors.get(i * 4 + 2)));
                    out.write(" " + MtlLibrary.srgb(color));
                }
                out.write('\n');
            }
        }

        /** Writes those that the base colour's texture follows, with its transform applied, if there are any. */
        private boolean textureCoordinates(ShownMesh mesh) throws IOException {
            MaterialTexture texture = mesh.material().texture(PbrMaterial.Slot.BASE_COLOR);
            FloatBuffer values = mesh.geometry().uvs(texture == null ? 0 : texture.uvSet());
            var uv = new Vector2f();
            for (int i = 0; i < values.limit(); i += 2) {
                uv.set(values.get(i), values.get(i + 1));
                if (texture != null) {
                    texture.transform().transformPosition(uv);
                }
                out.write(uv.isFinite() ? "vt " + uv.x + " " + (1 - uv.y) + "\n" : "vt 0 0\n");
            }
            return values.limit() > 0;
        }
    }
}
