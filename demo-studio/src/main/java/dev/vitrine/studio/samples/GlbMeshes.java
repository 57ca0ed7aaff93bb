package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.GlbFile.floats;
import static dev.vitrine.studio.samples.GlbFile.object;

import dev.vitrine.studio.samples.GlbFile.Component;
import dev.vitrine.studio.samples.GlbFile.Use;
import dev.vitrine.studio.samples.Shape.Binding;
import dev.vitrine.studio.samples.Shape.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Vector3dc;

/** Writes bodies and their finishes, each once. */
final class GlbMeshes {
    private final GlbFile file;
    private final Map<Body, Integer> meshes = new HashMap<>();
    private final Map<Finish, Integer> materials = new HashMap<>();

    GlbMeshes(GlbFile file) {
        this.file = file;
    }

    static float[] xyz(Vector3dc vector) {
        return floats(vector.x(), vector.y(), vector.z());
    }

    static float[] linear(int color) {
        return floats(channel(color >> 16), channel(color >> 8), channel(color));
    }

    private static double channel(int bits) {
        double encoded = (bits & 255) / 255.0;
        return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
    }

    int indexOf(Body body) {
        return meshes.computeIfAbsent(body, key -> {
            var primitives = new ArrayList<Object>();
            body.shapes.forEach((finish, shape) -> primitives.add(primitive(finish, shape)));
            return file.add("meshes", object("name", body.name, "primitives", primitives));
        });
    }

    private Map<String, Object> primitive(Finish finish, Shape shape) {
        List<Vertex> vertices = shape.vertices();
        if (vertices.size() > 0xffff) {
            throw new IllegalArgumentException(
                    "A shape in " + finish.name() + " has too many vertices for 16-bit indices; split its body.");
        }
        Map<String, Object> attributes = object();
        attributes.put("POSITION", file.accessor(Use.POSITIONS, Component.FLOAT, vertices, v -> xyz(v.position())));
        attributes.put("NORMAL", attribute(vertices, v -> xyz(v.normal())));
        Pattern pattern = finish.pattern();
        if (pattern != null) {
            attributes.put("TEXCOORD_0", attribute(vertices, v -> floats(v.u(), v.v())));
            if (pattern.relief()) {
                attributes.put("TANGENT", attribute(Tangents.of(shape), t -> floats(t.x, t.y, t.z, t.w)));
            }
        }
        if (vertices.get(0).binding() != null) {
            List<Binding> bindings = vertices.stream()
                    .map(v -> Objects.requireNonNull(v.binding()))
                    .toList();
            attributes.put("JOINTS_0", file.accessor(Use.ATTRIBUTE, Component.BYTE, bindings, GlbMeshes::joints));
            attributes.put("WEIGHTS_0", attribute(bindings, b -> floats(1 - b.share(), b.share(), 0, 0)));
        }
        int indices = file.accessor(Use.INDICES, Component.SHORT, shape.indices(), index -> floats(index));
        return object(
                "attributes",
                attributes,
                "indices",
                indices,
                "material",
                materials.computeIfAbsent(finish, this::material));
    }

    /** glTF wants joint 0 wherever the weight is 0. */
    private static float[] joints(Binding binding) {
        float[] weights = floats(1 - binding.share(), binding.share());
        return floats(weights[0] > 0 ? binding.first() : 0, weights[1] > 0 ? binding.second() : 0, 0, 0);
    }

    private <T> int attribute(List<T> elements, Function<T, float[]> values) {
        return file.accessor(Use.ATTRIBUTE, Component.FLOAT, elements, values);
    }

    private int material(Finish finish) {
        float[] color = linear(finish.color());
        Map<String, Object> pbr = object("baseColorFactor", floats(color[0], color[1], color[2], 1));
        pbr.putAll(object("metallicFactor", finish.metallic(), "roughnessFactor", finish.roughness()));
        Map<String, Object> material = object("name", finish.name(), "pbrMetallicRoughness", pbr);
        if (finish.glow() != 0) {
            material.put("emissiveFactor", linear(finish.glow()));
        }
        Pattern pattern = finish.pattern();
        if (pattern != null) {
            pbr.put("baseColorTexture", texture(pattern.name(), pattern.colorJpeg()));
            if (pattern.relief()) {
                material.put("normalTexture", texture(pattern.name() + " normals", pattern.normalJpeg()));
            }
        }
        return file.add("materials", material);
    }

    private Map<String, Object> texture(String name, byte[] jpeg) {
        return object("index", file.add("textures", object("source", file.jpeg(name, jpeg))));
    }
}
