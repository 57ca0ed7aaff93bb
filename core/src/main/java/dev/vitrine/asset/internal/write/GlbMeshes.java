package dev.vitrine.asset.internal.write;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Adds meshes to a GLB file. Nodes that show the same geometry share its accessors. */
final class GlbMeshes {
    private final GlbFile file;
    private final GlbMaterials materials;
    private final Map<Shape, JsonObject> primitives = new HashMap<>();
    private final Map<Map.Entry<Shape, PbrMaterial>, Integer> meshes = new HashMap<>();

    /** A geometry with a transform baked in; {@code deformer} is the node whose skin or weights are too. */
    private record Shape(
            Geometry geometry,
            boolean colored,
            Matrix4dc baked,
            @Nullable SceneNode deformer) {}

    GlbMeshes(GlbFile file, GlbMaterials materials) {
        this.file = file;
        this.materials = materials;
    }

    /** Returns the index of a mesh whose vertices have gone through {@code baked}. */
    int indexOf(ShownMesh mesh, Matrix4dc baked) throws IOException {
        var shape =
                new Shape(mesh.geometry(), mesh.colors().limit() > 0, baked, mesh.isDeformed() ? mesh.node() : null);
        Integer index = meshes.get(Map.entry(shape, mesh.material()));
        if (index == null) {
            JsonObject primitive = primitives
                    .computeIfAbsent(shape, any -> primitive(mesh, baked))
                    .deepCopy();
            primitive.addProperty("material", materials.indexOf(mesh.material()));
            padUvs(mesh, primitive.getAsJsonObject("attributes"));
            JsonObject item = GlbFile.named(mesh.node().name());
            var list = new JsonArray();
            list.add(primitive);
            item.add("primitives", list);
            index = file.add("meshes", item);
            meshes.put(Map.entry(shape, mesh.material()), index);
        }
        return index;
    }

    private JsonObject primitive(ShownMesh mesh, Matrix4dc baked) {
        Geometry geometry = mesh.geometry();
        var posed = new PosedMesh(mesh, baked);
        var attributes = new JsonObject();
        attributes.addProperty("POSITION", positions(posed.positions));
        add(attributes, "NORMAL", posed.normals, 3);
        add(attributes, "TANGENT", posed.tangents, 4);
        add(attributes, "TEXCOORD_0", copy(geometry.uvs(0)), 2);
        add(attributes, "TEXCOORD_1", copy(geometry.uvs(1)), 2);
        float[] colors = copy(mesh.colors().duplicate());
        for (int i = 0; i < colors.length; i++) {
            colors[i] = ShownMesh.fraction(colors[i]);
        }
        add(attributes, "COLOR_0", colors, 4);
        var primitive = new JsonObject();
        primitive.add("attributes", attributes);
        primitive.addProperty("indices", file.indices(PosedMesh.indices(geometry, baked)));
        primitive.addProperty(
                "mode",
                switch (geometry.primitive()) {
                    case POINTS -> 0;
                    case LINES -> 1;
                    case TRIANGLES -> 4;
                });
        return primitive;
    }

    private int positions(double[] exact) {
        float[] values = new float[exact.length];
        double[] min = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] max = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isFinite((float) exact[i]) ? (float) exact[i] : 0;
            min[i % 3] = Math.min(min[i % 3], values[i]);
            max[i % 3] = Math.max(max[i % 3], values[i]);
        }
        JsonObject accessor = file.attribute(values, 3);
        accessor.add("min", GlbFile.numbers(min));
        accessor.add("max", GlbFile.numbers(max));
        return file.add("accessors", accessor);
    }

    /** In glTF every set up to the highest that is there, or that the material reads, must be there. */
    private void padUvs(ShownMesh mesh, JsonObject attributes) {
        int highest = Stream.of(PbrMaterial.Slot.values())
                .map(mesh.material()::texture)
                .filter(Objects::nonNull)
                .mapToInt(MaterialTexture::uvSet)
                .reduce(attributes.has("TEXCOORD_1") ? 1 : -1, Math::max);
        for (int set = 0; set <= highest; set++) {
            if (!attributes.has("TEXCOORD_" + set)) {
                add(attributes, "TEXCOORD_" + set, new float[mesh.geometry().vertexCount() * 2], 2);
            }
        }
    }

    private void add(JsonObject attributes, String name, float[] values, int width) {
        if (values.length > 0) {
            attributes.addProperty(name, file.add("accessors", file.attribute(values, width)));
        }
    }

    private static float[] copy(FloatBuffer values) {
        float[] copy = new float[values.limit()];
        values.get(copy);
        return copy;
    }
}
