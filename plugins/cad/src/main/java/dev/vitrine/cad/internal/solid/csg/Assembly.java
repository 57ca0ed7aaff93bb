package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.PointWelder;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.SolidMeshBuilder;
import dev.vitrine.cad.internal.solid.Triangulation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Triangulates stitched pieces into one mesh. */
final class Assembly {
    private final SolidMeshBuilder builder = new SolidMeshBuilder();
    private final PointWelder welder;
    private final BitSet needless;
    private final Budget budget;

    private Assembly(PointWelder welder, BitSet needless, Budget budget) {
        this.welder = welder;
        this.needless = needless;
        this.budget = budget;
    }

    /** Returns the mesh of some pieces, without the needless points. */
    static SolidMesh of(List<Piece> pieces, PointWelder welder, BitSet needless, Budget budget) {
        var assembly = new Assembly(welder, needless, budget);
        for (Piece piece : pieces) {
            if (piece.whole) {
                assembly.copy(piece);
            } else {
                assembly.triangulate(piece);
            }
        }
        return assembly.builder.build();
    }

    private void copy(Piece piece) {
        for (Triangle triangle : piece.face.triangles) {
            int a = welder.add(triangle.corners[0]);
            int b = welder.add(triangle.corners[1]);
            int c = welder.add(triangle.corners[2]);
            if (a != b && b != c && c != a) {
                List<Vector3dc> points = welder.points();
                add(piece, List.of(points.get(a), points.get(b), points.get(c)), k -> triangle.normals[k]);
            }
        }
    }

    private void triangulate(Piece piece) {
        var rings = new ArrayList<List<Vector3dc>>();
        for (List<Integer> loop : Loops.trace(piece.edges)) {
            loop.removeIf(needless::get);
            if (loop.size() >= 3) {
                rings.add(loop.stream().map(welder.points()::get).toList());
            }
        }
        Face face = piece.face;
        boolean flat = face.isShadedFlat();
        for (List<List<Vector3dc>> polygon : Loops.polygons(rings, face.normal, budget)) {
            List<Vector3dc> corners = Triangulation.of(polygon, face.normal);
            budget.spend((long) corners.size() * (flat ? 1 : face.triangles.size()));
            for (int i = 0; i < corners.size(); i += 3) {
                List<Vector3dc> triangle = corners.subList(i, i + 3);
                add(piece, triangle, k -> flat ? face.normal : face.shadingNormal(triangle.get(k)));
            }
        }
    }

    private void add(Piece piece, List<Vector3dc> corners, IntFunction<Vector3dc> normals) {
        var vertices = new int[3];
        var normal = new Vector3d();
        for (int k = 0; k < 3; k++) {
            vertices[piece.flipped ? 2 - k : k] =
                    builder.vertex(corners.get(k), normals.apply(k).mul(piece.flipped ? -1 : 1, normal));
        }
        builder.triangle(vertices[0], vertices[1], vertices[2], piece.style);
    }
}
