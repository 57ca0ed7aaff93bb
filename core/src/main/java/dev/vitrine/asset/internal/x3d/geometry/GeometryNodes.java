package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.Tangents;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import dev.vitrine.scene.Geometry.Primitive;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Makes the mesh of each geometry node once, however many shapes use it. */
public final class GeometryNodes {
    /** The solids, which are equal if their few numbers are. Generated scenes spell out thousands of them. */
    private static final Set<String> SOLIDS = Set.of("Box", "Sphere", "Cylinder", "Cone");

    private final ModelBuilder model;
    private final X3dWarnings warnings;
    private final Mesher mesher;
    private final Map<Use, Optional<ShapeMesh>> made = new HashMap<>();

    /** What a material needs of a mesh. */
    public enum Mapping {
        NONE,
        UVS,
        TANGENTS
    }

    private record Use(Object source, Mapping mapping, boolean back) {}

    public GeometryNodes(ModelBuilder model, X3dWarnings warnings) {
        this.model = model;
        this.warnings = warnings;
        mesher = new Mesher(warnings);
    }

    /** Returns nothing for a node that is empty or cannot be drawn; with {@code back}, the faces look the other way. */
    public Optional<ShapeMesh> mesh(X3dNode node, Mapping mapping, boolean back) {
        Object source = SOLIDS.contains(node.type()) ? dimensions(node) : node;
        return made.computeIfAbsent(new Use(source, mapping, back), use -> Optional.ofNullable(make(node, use)));
    }

    private static List<Object> dimensions(X3dNode solid) {
        return List.of(
                solid.type(),
                solid.vector("size", 2, 2, 2),
                solid.number("radius", 1),
                solid.number("bottomRadius", 1),
                solid.number("height", 2),
                Stream.of("side", "top", "bottom", "solid")
                        .map(field -> solid.flag(field, true))
                        .toList());
    }

    private @Nullable Faces faces(X3dNode node) {
        return switch (node.type()) {
            case "Box" -> Solids.box(node);
            case "Sphere" -> Solids.sphere(node);
            case "Cylinder" -> Solids.cylinder(node);
            case "Cone" -> Solids.cone(node);
            case "ElevationGrid" -> ElevationGrid.of(node, warnings);
            case "Extrusion" -> Extrusion.of(node, BuilderAccess.get().budget(model));
            default -> node.type().endsWith("2D") ? PlaneShapes.of(node) : CoordinateSets.of(node, warnings);
        };
    }

    private @Nullable ShapeMesh make(X3dNode node, Use use) {
        model.progress(0);
        X3dNode coordinates = node.node("coord");
        if (coordinates != null && !coordinates.type().startsWith("Coordinate")) {
            warnings.add(Omission.NOT_DRAWN, node.type() + " with " + coordinates.type());
            return null;
        }
        Faces faces = faces(node);
        if (faces == null) {
            warnings.add(Omission.NOT_DRAWN, node.type());
            return null;
        }
        faces.counterClockwise ^= use.back;
        var origin = new LocalOrigin();
        MeshData mesh = mesher.mesh(node, faces, origin);
        mesh.dropNonFinite(model);
        if (mesh.indices.length == 0) {
            return null;
        }
        mesh.dropUnusedVertices();
        mesh.decodeSrgbColors();
        if (mesh.primitive == Primitive.TRIANGLES) {
            finishSurface(mesh, faces.creaseAngle, use);
        }
        model.reserveMemory(mesh.byteSize());
        boolean translucent = false;
        for (int i = 3; i < mesh.colors.length; i += 4) {
            translucent |= mesh.colors[i] < 1;
        }
        return new ShapeMesh(
                mesh.build(), origin.get(), node.flag("solid", !node.type().endsWith("2D")), translucent);
    }

    private static void finishSurface(MeshData mesh, double creaseAngle, Use use) {
        if (mesh.uv0.length == 0 && use.mapping != Mapping.NONE) {
            mesh.uv0 = defaultUvs(mesh.positions);
        }
        for (int i = 1; i < mesh.uv0.length; i += 2) {
            mesh.uv0[i] = 1 - mesh.uv0[i];
        }
        float[] normals = mesh.normals;
        for (int i = 0; i < normals.length; i += 3) {
            float length = Vector3f.length(normals[i], normals[i + 1], normals[i + 2]) * (use.back ? -1 : 1);
            for (int j = i; length != 0 && j < i + 3; j++) {
                normals[j] /= length;
            }
        }
        Normals.complete(mesh, creaseAngle);
        Tangents.complete(mesh, use.mapping == Mapping.TANGENTS ? 0 : -1);
    }

    /** U runs from 0 to 1 along the longest side of the bounds, and V at the same scale along the second longest. */
    private static float[] defaultUvs(float[] positions) {
        float[] low = Arrays.copyOf(positions, 3);
        float[] high = Arrays.copyOf(positions, 3);
        for (int i = 0; i < positions.length; i++) {
            low[i % 3] = Math.min(low[i % 3], positions[i]);
            high[i % 3] = Math.max(high[i % 3], positions[i]);
        }
        List<Integer> axes = Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> low[axis] - high[axis]))
                .toList();
        float size = Math.max(high[axes.get(0)] - low[axes.get(0)], Float.MIN_NORMAL);
        float[] uvs = new float[positions.length / 3 * 2];
        for (int i = 0; i < uvs.length; i++) {
            int axis = axes.get(i % 2);
            uvs[i] = (positions[i / 2 * 3 + axis] - low[axis]) / size;
        }
        return uvs;
    }
}
