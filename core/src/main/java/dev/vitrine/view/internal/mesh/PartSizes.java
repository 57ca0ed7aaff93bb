package dev.vitrine.view.internal.mesh;

import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.PartSize;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Measures a subtree. Each part in it is closed by itself if it can be, and the open ones are then tried together. */
public final class PartSizes {
    /** Open parts with more triangles between them are not tried together, which would take gigabytes. */
    private static final long MOST_MERGED = 10_000_000;

    /** Each geometry's volume in its own space, for all its instances. */
    private final Map<Geometry, OptionalDouble> known = new HashMap<>();

    private PartSizes() {}

    public static PartSize of(SceneNode top) {
        return new PartSizes().measure(meshesByPart(top));
    }

    private static Collection<List<PlacedMesh>> meshesByPart(SceneNode top) {
        Map<SceneNode, List<PlacedMesh>> parts = new LinkedHashMap<>();
        var open = new ArrayDeque<SceneNode>(List.of(top));
        while (!open.isEmpty()) {
            SceneNode node = open.remove();
            Geometry geometry = node.geometry();
            if (geometry != null && geometry.primitive() == Geometry.Primitive.TRIANGLES) {
                parts.computeIfAbsent(node.part(), part -> new ArrayList<>()).add(PlacedMesh.of(node, geometry));
            }
            node.children().stream().filter(SceneNode::isVisible).forEach(open::add);
        }
        return parts.values();
    }

    private PartSize measure(Collection<List<PlacedMesh>> parts) {
        double area = 0;
        double volume = 0;
        boolean approximate = false;
        List<PlacedMesh> open = new ArrayList<>();
        int openParts = 0;
        for (List<PlacedMesh> part : parts) {
            for (PlacedMesh mesh : part) {
                area += mesh.area();
                approximate = approximate || isCurved(mesh.geometry());
            }
            OptionalDouble enclosed = volume(part);
            volume += enclosed.orElse(0);
            if (enclosed.isEmpty()) {
                open.addAll(part);
                openParts++;
            }
        }
        OptionalDouble rest = openParts == 0 && volume > 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        if (openParts > 1
                && open.stream()
                                .mapToLong(mesh -> mesh.geometry().primitiveCount())
                                .sum()
                        <= MOST_MERGED) {
            rest = volume(open);
        }
        return new PartSize(area, rest.isEmpty() ? rest : OptionalDouble.of(volume + rest.getAsDouble()), approximate);
    }

    private OptionalDouble volume(List<PlacedMesh> meshes) {
        PlacedMesh first = meshes.get(0);
        if (meshes.size() > 1 || first.pose() != null) {
            return Shells.volume(PlacedMesh.merge(meshes));
        }
        return known.computeIfAbsent(first.geometry(), geometry -> Shells.volume(WeldedMesh.of(geometry))).stream()
                .map(own -> own * Math.abs(first.transform().determinant3x3()))
                .filter(Double::isFinite)
                .findAny();
    }

    private static boolean isCurved(Geometry geometry) {
        return geometry.faces().stream().anyMatch(face -> face.shape().kind() != ExactShape.Kind.PLANE)
                || geometry.edges().stream().anyMatch(edge -> edge.shape().kind() == ExactShape.Kind.CIRCLE);
    }
}
