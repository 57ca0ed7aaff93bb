package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.scene.Geometry.Primitive;

/** A field of heights over the plane y = 0. */
final class ElevationGrid {
    private ElevationGrid() {}

    static Faces of(X3dNode node, X3dWarnings warnings) {
        double[] heights = node.tuples("height", 1);
        int columns = Math.max(0, node.integer("xDimension", 0));
        int rows = Math.max(0, node.integer("zDimension", 0));
        if ((long) columns * rows > heights.length) {
            node.warnOf("height");
            rows = heights.length / columns;
        }
        double xSpacing = node.number("xSpacing", 1);
        double zSpacing = node.number("zSpacing", 1);
        double[] points = new double[columns * rows * 3];
        double[] uvs = new double[columns * rows * 2];
        var corners = new IntList();
        for (int i = 0; i < columns * rows; i++) {
            int column = i % columns;
            int row = i / columns;
            points[i * 3] = column * xSpacing;
            points[i * 3 + 1] = heights[i];
            points[i * 3 + 2] = row * zSpacing;
            uvs[i * 2] = column / (columns - 1.0);
            uvs[i * 2 + 1] = row / (rows - 1.0);
            if (column + 1 < columns && row + 1 < rows) {
                Faces.addQuad(corners, i, i + columns, i + columns + 1, i + 1);
            }
        }
        Faces faces = new Faces(Primitive.TRIANGLES, points, corners.toArray()).withAttributesOf(node, warnings);
        faces.uvs = faces.uvs.count() > 0 ? faces.uvs : Attribute.perPoint(uvs, 2);
        return faces;
    }
}
