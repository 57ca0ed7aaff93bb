package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Tangents;
import dev.vitrine.asset.internal.assimp.Draco;
import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads mesh primitives. Those with the same data share one geometry. */
final class GltfMeshes {
    private static final String DRACO = "KHR_draco_mesh_compression";

    private final GltfFile file;
    private final ModelBuilder model;
    private final Map<Shape, Optional<MeshData.Placed>> geometries = new HashMap<>();

    /** Primitives may each use a part of the same large accessors. Nothing changes these arrays. */
    private final Map<Integer, float[]> accessors = new HashMap<>();

    /** All that a geometry is made from. */
    private record Shape(String data, List<Integer> uvSets, int tangentSet) {}

    GltfMeshes(GltfFile file, ModelBuilder model) {
        this.file = file;
        this.model = model;
    }

    /** Returns a primitive's geometry, unless it has nothing to draw. */
    Optional<MeshData.Placed> get(Json primitive, GltfMaterials.Look look) {
        MaterialTexture normalMap = look.material().texture(PbrMaterial.Slot.NORMAL);
        var shape = new Shape(
                Stream.of("attributes", "indices", "mode", "targets")
                        .map(key -> primitive.get(key).value().toString())
                        .collect(Collectors.joining(
                                " ", "", primitive.extension(DRACO).value().toString())),
                look.uvSets(),
                normalMap == null ? -1 : normalMap.uvSet());
        return geometries.computeIfAbsent(shape, unused -> read(primitive, shape));
    }

    private Optional<MeshData.Placed> read(Json primitive, Shape shape) {
        Json attributes = primitive.get("attributes");
        if (!attributes.get("POSITION").exists()) {
            return Optional.empty();
        }
        String uv0 = "TEXCOORD_" + shape.uvSets.get(0);
        String uv1 = "TEXCOORD_" + shape.uvSets.get(1);
        List<String> names = Stream.of(
                        "NORMAL", uv0, "COLOR_0", "JOINTS_0", "WEIGHTS_0", "TANGENT", uv1, "JOINTS_1", "WEIGHTS_1")
                .filter(name -> attributes.get(name).exists())
                .toList();
        var values = new HashMap<String, float[]>();
        MeshData mesh = primitive.extension(DRACO).exists()
                ? unpack(primitive, names, values)
                : plain(primitive, names, values);
        if (mesh.indices.length == 0) {
            return Optional.empty();
        }
        int count = mesh.vertexCount();
        BiFunction<String, Integer, float[]> attribute = (name, width) -> {
            float[] found = values.getOrDefault(name, new float[0]);
            if (name.equals("COLOR_0") && found.length == count * 3) {
                return MeshData.resize(found, 3, 4);
            } else if (found.length != 0 && found.length != count * width) {
                throw attributes
                        .get(name)
                        .wrong("does not have " + width + " numbers for each of the " + count + " vertices");
            }
            return found;
        };
        mesh.normals = attribute.apply("NORMAL", 3);
        mesh.tangents = mesh.normals.length > 0 ? attribute.apply("TANGENT", 4) : mesh.tangents;
        mesh.uv0 = attribute.apply(uv0, 2);
        mesh.uv1 = attribute.apply(uv1, 2);
        mesh.colors = attribute.apply("COLOR_0", 4);
        addWeights(mesh, name -> attribute.apply(name, 4));
        addMorphTargets(mesh, primitive, values);
        mesh.dropNonFinite(model);
        mesh.dropUnusedVertices();
        // Primitives that share accessors in the file each get their own arrays.
        long bytes = mesh.byteSize();
        model.reserveMemory(bytes);
        Tangents.complete(mesh, shape.tangentSet);
        model.reserveMemory(Math.max(0, mesh.byteSize() - bytes));
        return mesh.indices.length == 0 ? Optional.empty() : Optional.of(mesh.buildNearZero());
    }

    private MeshData plain(Json primitive, List<String> names, Map<String, float[]> values) {
        Json attributes = primitive.get("attributes");
        int count = new Accessor(file, attributes.get("POSITION")).require(3).count;
        float[] positions = floats(attributes.get("POSITION"));
        names.forEach(name -> values.put(name, floats(attributes.get(name))));
        Json indices = primitive.get("indices");
        int[] order = indices.exists()
                ? MeshData.requireIndices(new Accessor(file, indices).require(1).integers(), count)
                : MeshData.sequentialIndices(count);
        int n = order.length;
        return switch (primitive.get("mode").count(4)) {
            case 0 -> new MeshData(Primitive.POINTS, positions, order);
            case 1 -> new MeshData(Primitive.LINES, positions, n % 2 == 0 ? order : Arrays.copyOf(order, n - 1));
            case 2 -> new MeshData(Primitive.LINES, positions, pick(order, n * 2, i -> (i + 1) / 2 % n));
            case 3 -> new MeshData(Primitive.LINES, positions, pick(order, (n - 1) * 2, i -> (i + 1) / 2));
            case 4 ->
                new MeshData(Primitive.TRIANGLES, positions, n % 3 == 0 ? order : Arrays.copyOf(order, n - n % 3));
            // Every other triangle of a strip swaps its last two corners, to keep facing the same way.
            case 5 ->
                new MeshData(
                        Primitive.TRIANGLES,
                        positions,
                        pick(order, (n - 2) * 3, i -> i / 3 + (i / 3 % 2 == 0 ? i % 3 : (3 - i % 3) % 3)));
            case 6 ->
                new MeshData(
                        Primitive.TRIANGLES, positions, pick(order, (n - 2) * 3, i -> i % 3 == 0 ? 0 : i / 3 + i % 3));
            default -> throw primitive.get("mode").wrong("is not a mode from 0 to 6");
        };
    }

    private static int[] pick(int[] order, int count, IntUnaryOperator place) {
        return IntStream.range(0, count).map(i -> order[place.applyAsInt(i)]).toArray();
    }

    private MeshData unpack(Json primitive, List<String> names, Map<String, float[]> values) {
        Json draco = primitive.extension(DRACO);
        Json ids = draco.get("attributes");
        Json attributes = primitive.get("attributes");
        var wanted = new LinkedHashMap<String, Draco.Attribute>();
        names.stream()
                .filter(name -> ids.get(name).exists())
                .limit(8)
                .forEach(name -> wanted.put(
                        name,
                        new Draco.Attribute(ids.get(name).count(), new Accessor(file, attributes.get(name)).width)));
        int count = new Accessor(file, attributes.get("POSITION")).count;
        int indices = primitive.get("indices").exists() ? new Accessor(file, primitive.get("indices")).count : count;
        MeshData mesh = Draco.decode(
                file.view(draco.get("bufferView")),
                count,
                indices,
                ids.get("POSITION").count(),
                wanted,
                values);
        names.stream()
                .filter(name -> !ids.get(name).exists())
                .forEach(name -> values.put(name, inMeshOrder(attributes.get(name), values)));
        return mesh;
    }

    /** Reads an accessor that is not compressed. Draco's vertices come back in an order of their own, which it follows. */
    private float[] inMeshOrder(Json reference, Map<String, float[]> values) {
        float[] stored = floats(reference);
        float[] order = values.get(Draco.ORDER);
        if (order == null) {
            return stored;
        }
        int width = new Accessor(file, reference).width;
        float[] gathered = new float[order.length / 3 * width];
        for (int vertex = 0; vertex < order.length / 3; vertex++) {
            int source = Draco.storedPlace(order, vertex);
            if ((source + 1L) * width > stored.length) {
                throw reference.wrong("does not have a value for each vertex");
            }
            System.arraycopy(stored, source * width, gathered, vertex * width, width);
        }
        return gathered;
    }

    private float[] floats(Json reference) {
        return accessors.computeIfAbsent(reference.count(), unused -> new Accessor(file, reference).floats());
    }

    private static void addWeights(MeshData mesh, Function<String, float[]> attribute) {
        int sets = 0;
        while (sets < 2
                && attribute.apply("JOINTS_" + sets).length > 0
                && attribute.apply("WEIGHTS_" + sets).length > 0) {
            sets++;
        }
        mesh.joints = new int[mesh.vertexCount() * sets * 4];
        mesh.weights = new float[mesh.joints.length];
        for (int set = 0; set < sets; set++) {
            float[] joints = attribute.apply("JOINTS_" + set);
            float[] weights = attribute.apply("WEIGHTS_" + set);
            for (int i = 0; i < joints.length; i++) {
                int place = (i / 4 * sets + set) * 4 + i % 4;
                mesh.joints[place] = (int) joints[i];
                mesh.weights[place] = weights[i];
            }
        }
        mesh.normalizeWeights(0);
    }

    private void addMorphTargets(MeshData mesh, Json primitive, Map<String, float[]> values) {
        for (Json target : primitive.get("targets").items()) {
            for (String name : List.of("POSITION", "NORMAL", "TANGENT")) {
                boolean moves = target.get(name).exists()
                        && primitive.get("attributes").get(name).exists();
                float[] offsets = moves ? inMeshOrder(target.get(name), values) : new float[0];
                if (moves && offsets.length != mesh.positions.length) {
                    throw target.get(name).wrong("does not have an offset for each vertex");
                }
                mesh.morphOffsets.add(offsets);
            }
        }
    }
}
