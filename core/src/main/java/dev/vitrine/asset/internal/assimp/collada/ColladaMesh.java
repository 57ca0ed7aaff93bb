package dev.vitrine.asset.internal.assimp.collada;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.assimp.source.NumberSpellings;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.asset.internal.assimp.source.Splices;
import dev.vitrine.asset.internal.assimp.source.SurveyPoints;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.Triangulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.joml.Vector3d;

/** Restates one {@code mesh} element where Assimp would refuse it or round it off. */
final class ColladaMesh {
    private final XmlElement mesh;
    private final Splices splices;

    /** The source of its positions. */
    private final Optional<XmlElement> source;

    ColladaMesh(XmlElement mesh, Splices splices) {
        this.mesh = mesh;
        this.splices = splices;
        source = mesh.child("vertices")
                .flatMap(vertices -> input(vertices, "POSITION"))
                .flatMap(input -> mesh.children("source")
                        .filter(each -> each.attribute("id").equals(input.reference("source")))
                        .findFirst());
    }

    private static Optional<XmlElement> input(XmlElement owner, String semantic) {
        return owner.children("input")
                .filter(input -> input.attribute("semantic").equals(semantic))
                .findFirst();
    }

    private Optional<XmlElement> array() {
        return source.flatMap(each -> each.child("float_array"));
    }

    private int accessor(String attribute, int fallback) {
        return source.flatMap(each -> each.child("technique_common"))
                .flatMap(technique -> technique.child("accessor"))
                .map(accessor -> accessor.number(attribute, fallback))
                .orElse(fallback);
    }

    /** Moves a mesh in survey coordinates to an origin of its own, and returns that. */
    Optional<Vector3d> moveToZero() {
        return array().filter(array -> SurveyPoints.startFarOut(array.numbers(3))
                        && accessor("stride", 3) == 3
                        && accessor("offset", 0) == 0)
                .map(array -> {
                    var origin = new LocalOrigin();
                    float[] moved = SurveyPoints.relative(array.numbers(Integer.MAX_VALUE), origin);
                    splices.replace(array.contentStart, array.contentEnd, NumberSpellings.join(moved, " "));
                    return origin.get();
                });
    }

    /** Puts triangles in the place of each polygon with holes. */
    void triangulateHoles(Omissions omissions) {
        List<XmlElement> groups = mesh.children("polygons")
                .filter(group -> group.child("ph").isPresent())
                .toList();
        if (groups.isEmpty()) {
            return;
        }
        double[] positions =
                array().map(array -> array.numbers(Integer.MAX_VALUE)).orElse(new double[0]);
        for (XmlElement group : groups) {
            // A corner has one index for each offset of the inputs.
            int width = 1
                    + group.children("input")
                            .mapToInt(input -> input.number("offset", 0))
                            .max()
                            .orElse(0);
            int vertex = input(group, "VERTEX")
                    .map(input -> input.number("offset", 0))
                    .orElse(0);
            long count = group.children("p").count();
            for (XmlElement polygon : group.children("ph").toList()) {
                count += triangulate(polygon, positions, width, vertex, omissions);
            }
            int[] stated = group.attributeRange("count");
            if (stated.length > 0) {
                splices.replace(stated[0], stated[1], Long.toString(count));
            }
        }
    }

    /** Returns how many triangles the polygon has become. */
    private int triangulate(XmlElement polygon, double[] positions, int width, int vertex, Omissions omissions) {
        int stride = accessor("stride", 3);
        int offset = accessor("offset", 0);
        var triangulator = new Triangulator();
        var corners = new ArrayList<String>();
        for (XmlElement ring : polygon.children) {
            if (ring.name.equals("h")) {
                triangulator.beginHole();
            }
            double[] indices = ring.numbers(Integer.MAX_VALUE);
            for (int first = 0; first + width <= indices.length; first += width) {
                double place = offset + Math.floor(indices[first + vertex]) * stride;
                if (!(place >= 0 && place + 3 <= positions.length)) {
                    throw ImportException.damaged("a polygon with holes refers to a vertex that its mesh lacks");
                }
                int at = (int) place;
                triangulator.add(corners.size(), positions[at], positions[at + 1], positions[at + 2]);
                corners.add(Arrays.stream(indices, first, first + width)
                        .mapToObj(index -> Long.toString((long) index))
                        .collect(Collectors.joining(" ")));
            }
        }
        var triangles = new IntList();
        if (!triangulator.triangulate(triangles)) {
            omissions.add("Polygons that cross themselves may be filled wrongly");
        }
        var text = new StringBuilder();
        for (int i = 0; i < triangles.size(); i++) {
            text.append(i % 3 == 0 ? "<p>" : " ")
                    .append(corners.get(triangles.get(i)))
                    .append(i % 3 == 2 ? "</p>" : "");
        }
        splices.replace(polygon.start, polygon.end, text.toString());
        return triangles.size() / 3;
    }
}
