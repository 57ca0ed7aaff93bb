package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.scene.Geometry.Primitive;
import java.util.Arrays;

/** Polygons, polylines or points in the form of an IndexedFaceSet, to which every geometry node is brought. */
final class Faces {
    final Primitive primitive;
    final double[] points;

    /** Indices of points, with -1 behind each face. */
    final int[] corners;

    Attribute colors = Attribute.NONE;
    Attribute normals = Attribute.NONE;
    Attribute uvs = Attribute.NONE;
    boolean counterClockwise = true;
    double creaseAngle = Normals.CREASE_ANGLE;

    Faces(Primitive primitive, double[] points, int[] corners) {
        this.primitive = primitive;
        this.points = points;
        this.corners = corners;
    }

    /** Takes the fields that say which way a node's faces look, and how smooth they are. */
    Faces shadedAs(X3dNode node) {
        counterClockwise = node.flag("ccw", true);
        creaseAngle = node.flag("normalPerVertex", true) ? node.angle("creaseAngle", Normals.CREASE_ANGLE) : 0;
        return this;
    }

    /** Takes a node's own colours, normals and texture coordinates too. */
    Faces withAttributesOf(X3dNode node, X3dWarnings warnings) {
        colors = Attribute.colors(node);
        if (primitive == Primitive.TRIANGLES) {
            normals = Attribute.normals(node);
            uvs = Attribute.uvs(node, warnings);
        }
        return shadedAs(node);
    }

    static void addQuad(IntList corners, int first, int second, int third, int fourth) {
        corners.add(first, second, third);
        corners.add(fourth);
        corners.add(-1);
    }

    /** Returns the corners that take the points in order, so many to a face. */
    static int[] inOrder(int points, int each) {
        int[] corners = new int[each == 0 ? 0 : points / each * (each + 1)];
        Arrays.setAll(corners, i -> i % (each + 1) == each ? -1 : i - i / (each + 1));
        return corners;
    }
}
