package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.ifc.schema.Links;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.ifc.style.SurfaceStyle;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.ValueKind;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Meshes triangulated and polygonal face sets, with the colours of their faces. */
final class FaceSets {
    private static final Failures.Kind DAMAGED = new Failures.Kind(
            "face set has faces that cannot be meshed and are left out",
            "face sets have faces that cannot be meshed and are left out");

    private final Styles styles;
    private final Failures failures;
    private final Links colourMaps;
    private final Map<Entity, double[]> sharedLists = new ConcurrentHashMap<>();

    /** A face set's points, reached through its {@code PnIndex} if it has one. */
    private static final class Points {
        final Entity set;
        final double[] coordinates;
        final int[] indirect;

        Points(Entity set, double[] coordinates, int[] indirect) {
            this.set = set;
            this.coordinates = coordinates;
            this.indirect = indirect;
        }

        int place(int index) {
            int direct =
                    indirect.length == 0 ? index : index >= 1 && index <= indirect.length ? indirect[index - 1] : 0;
            if (direct < 1 || direct > coordinates.length / 3) {
                throw set.error("has no point with the index " + index);
            }
            return 3 * (direct - 1);
        }

        List<Vector3dc> ring(int[] indices) {
            var ring = new ArrayList<Vector3dc>(indices.length);
            for (int index : indices) {
                ring.add(vector(coordinates, place(index)));
            }
            return ring;
        }
    }

    FaceSets(Part21File file, Styles styles, Failures failures) {
        this.styles = styles;
        this.failures = failures;
        colourMaps = new Links(file.ofType("IFCINDEXEDCOLOURMAP"), 0, Links.ITSELF, failures);
    }

    SolidMesh triangulated(Entity set) {
        Parameters triangles = set.list(3);
        // In the first IFC4 the fifth parameter lists the normals of each triangle, and drafts of 4.3 swap two others.
        boolean hasNormalIndex = set.list(4).kind(0) == ValueKind.LIST;
        boolean swapped = set.kind(1) == ValueKind.ENUMERATION || set.kind(2) == ValueKind.LIST;
        Points points = points(set, hasNormalIndex ? new int[0] : set.integers(4), triangles.size());
        double[] normals = hasNormalIndex ? new double[0] : set.rows(swapped ? 2 : 1, 3);
        boolean hasNormals = points.indirect.length == 0 && normals.length == points.coordinates.length;
        IntUnaryOperator colours = colours(set);
        int[] flags = set.integers(5);
        var facets = new Facets();

        // A negative flag marks a hole in a terrain.
        forEachFace(set, triangles.size(), t -> {
            if (t >= flags.length || flags[t] >= 0) {
                int[] corners = triangles.integers(t);
                if (hasNormals && corners.length == 3) {
                    List<Vector3d> given = Arrays.stream(corners)
                            .mapToObj(corner -> vector(normals, points.place(corner)))
                            .toList();
                    facets.addShaded(points.ring(corners), given, colours.applyAsInt(t));
                } else {
                    facets.add(List.of(points.ring(corners)), colours.applyAsInt(t));
                }
            }
        });
        SolidMesh mesh = facets.build();
        return set.bool(swapped ? 1 : 2, false) ? mesh.outward() : mesh;
    }

    SolidMesh polygonal(Entity set) {
        Parameters faces = set.list(2);
        Points points = points(set, set.integers(3), faces.size());
        IntUnaryOperator colours = colours(set);
        var facets = new Facets();
        forEachFace(set, faces.size(), f -> {
            Entity face = faces.ref(f);
            var rings = new ArrayList<>(List.of(points.ring(face.integers(0))));
            Parameters holes = face.list(1);
            for (int h = 0; h < holes.size(); h++) {
                rings.add(points.ring(holes.integers(h)));
            }
            int colour = colours.applyAsInt(f);
            facets.add(rings, colour != Styles.NONE ? colour : styles.ofItem(face));
        });
        return set.bool(1, false) ? facets.build().outward() : facets.build();
    }

    private void forEachFace(Entity set, int count, IntConsumer work) {
        for (int i = 0; i < count; i++) {
            Parallel.checkCancelled();
            int face = i;
            failures.run(DAMAGED, set, () -> work.accept(face));
        }
    }

    /** A list with far more points than the set needs serves other sets too, and is kept for them. */
    private Points points(Entity set, int[] indirect, int faces) {
        Entity list = set.ref(0);
        double[] coordinates = sharedLists.get(list);
        if (coordinates == null) {
            coordinates = list.rows(0, 3);
            if (coordinates.length / 3 > 100 + 6L * faces) {
                sharedLists.put(list, coordinates);
            }
        }
        return new Points(set, coordinates, indirect);
    }

    /** Returns the tag of each face's colour. */
    private IntUnaryOperator colours(Entity set) {
        Entity map = colourMaps.first(set);
        int[] tags = map == null ? null : failures.attempt(Styles.UNREADABLE, map, () -> colourTags(map));
        return face -> tags != null && face < tags.length ? tags[face] : Styles.NONE;
    }

    private int[] colourTags(Entity map) {
        double[] rgb = map.ref(2).rows(0, 3);
        double opacity = map.number(1, 1);
        int[] palette = IntStream.range(0, rgb.length / 3)
                .map(i -> styles.tag(SurfaceStyle.faceColor(rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2], opacity)))
                .toArray();
        return Arrays.stream(map.integers(3))
                .map(index -> {
                    if (index < 1 || index > palette.length) {
                        throw map.error("has no colour with the index " + index);
                    }
                    return palette[index - 1];
                })
                .toArray();
    }

    private static Vector3d vector(double[] values, int at) {
        return new Vector3d(values[at], values[at + 1], values[at + 2]);
    }
}
