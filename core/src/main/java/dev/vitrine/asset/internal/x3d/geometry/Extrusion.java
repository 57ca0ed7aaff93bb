package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.Geometry.Primitive;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** A cross-section that is swept along a spine, scaled and turned at each of its points. */
final class Extrusion {
    /** What each point of the surface takes while the mesh is made. */
    private static final int POINT_BYTES = 300;

    private final X3dNode node;
    private final double[] section;
    private final double[] path;
    private final int around;
    private final int along;
    private final IntList corners = new IntList();
    private final IntList uvIndex = new IntList();
    private final DoubleList uvs = new DoubleList();

    private Extrusion(X3dNode node) {
        this.node = node;
        section = tuples("crossSection", 2, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1);
        path = tuples("spine", 3, 0, 0, 0, 0, 1, 0);
        around = section.length / 2;
        along = path.length / 3;
    }

    static Faces of(X3dNode node, MemoryBudget budget) {
        var extrusion = new Extrusion(node);
        long points = (long) extrusion.around * extrusion.along;
        budget.requireScratch((long) POINT_BYTES * Limits.require(points, Limits.ELEMENTS, "vertices in a mesh"));
        return extrusion.faces();
    }

    private double[] tuples(String field, int width, double... fallback) {
        double[] values = node.tuples(field, width);
        return values.length < width ? fallback : values;
    }

    private Faces faces() {
        addSides();
        if (node.flag("beginCap", true)) {
            addCap(0);
        }
        if (along > 1 && node.flag("endCap", true)) {
            addCap(along - 1);
        }
        Faces faces = new Faces(Primitive.TRIANGLES, points(), corners.toArray()).shadedAs(node);
        faces.uvs = new Attribute(uvs.toArray(), 2, uvIndex.toArray(), true);
        return faces;
    }

    private double[] points() {
        var spine = new Spine(path);
        double[] scales = tuples("scale", 2, 1, 1);
        double[] turns = tuples("orientation", 4, 0, 0, 1, 0);
        var points = new DoubleList(around * along * 3);
        var point = new Vector3d();
        for (int i = 0; i < along; i++) {
            int scale = Math.min(i, scales.length / 2 - 1) * 2;
            Matrix3d axes = new Matrix3d(spine.plane(i))
                    .rotate(node.rotation(turns, Math.min(i, turns.length / 4 - 1) * 4))
                    .scale(scales[scale], 1, scales[scale + 1]);
            for (int j = 0; j < around; j++) {
                axes.transform(point.set(section[j * 2], 0, section[j * 2 + 1])).add(spine.point(i));
                points.add(point.x, point.y, point.z);
            }
        }
        return points.toArray();
    }

    private void addSides() {
        double[] us = fractionsOfLength(section, 2);
        double[] vs = fractionsOfLength(path, 3);
        for (int i = 0; i < around * along; i++) {
            uvs.add(us[i % around]);
            uvs.add(vs[i / around]);
            if (i % around + 1 < around && i / around + 1 < along) {
                Faces.addQuad(corners, i, i + 1, i + around + 1, i + around);
                Faces.addQuad(uvIndex, i, i + 1, i + around + 1, i + around);
            }
        }
    }

    /** The longer side of the cross-section's bounds spans the texture. */
    private void addCap(int ring) {
        var xs = new DoubleSummaryStatistics();
        var zs = new DoubleSummaryStatistics();
        for (int j = 0; j < around; j++) {
            xs.accept(section[j * 2]);
            zs.accept(section[j * 2 + 1]);
        }
        double size = Math.max(xs.getMax() - xs.getMin(), zs.getMax() - zs.getMin());
        boolean closed = section[0] == section[around * 2 - 2] && section[1] == section[around * 2 - 1];
        int count = closed ? around - 1 : around;
        for (int i = 0; i < count; i++) {
            int j = ring == 0 ? count - 1 - i : i;
            corners.add(ring * around + j);
            uvIndex.add(uvs.size() / 2);
            uvs.add((section[j * 2] - xs.getMin()) / size);
            uvs.add((section[j * 2 + 1] - zs.getMin()) / size);
        }
        corners.add(-1);
        uvIndex.add(-1);
    }

    private static double[] fractionsOfLength(double[] points, int width) {
        double[] lengths = new double[points.length / width];
        for (int i = 1; i < lengths.length; i++) {
            double step = 0;
            for (int at = i * width; at < (i + 1) * width; at++) {
                step = Math.hypot(step, points[at] - points[at - width]);
            }
            lengths[i] = lengths[i - 1] + step;
        }
        double total = lengths[lengths.length - 1];
        return Arrays.stream(lengths).map(length -> length / total).toArray();
    }
}
