package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.Triangulator;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Fault;
import dev.vitrine.scene.Geometry.Primitive;

/** Gives each distinct corner of some faces a vertex, and cuts the faces into triangles, lines or points. */
final class Mesher {
    // A vertex is five ints: the four indices that make it distinct, and the vertex before it at the same point.
    private static final int POINT = 0;
    private static final int COLOR = 1;
    private static final int NORMAL = 2;
    private static final int UV = 3;
    private static final int EARLIER = 4;
    private static final int STRIDE = 5;

    /** How many vertices at a point are tried for reuse, so that the middle of a large fan costs no more than others. */
    private static final int MAX_TRIES = 8;

    private final X3dWarnings warnings;
    private final Triangulator triangulator = new Triangulator();
    private final IntList vertices = new IntList();
    private final IntList indices = new IntList();

    /** The last vertex at each point. It is never cleared, as many small meshes may share one large list of points. */
    private int[] lastAtPoint = {};

    Mesher(X3dWarnings warnings) {
        this.warnings = warnings;
    }

    /** Returns the mesh relative to {@code origin}, with sRGB colours, and with V up as in the file. */
    MeshData mesh(X3dNode node, Faces faces, LocalOrigin origin) {
        vertices.clear();
        indices.clear();
        if (lastAtPoint.length < faces.points.length / 3) {
            lastAtPoint = new int[Math.max(faces.points.length / 3, lastAtPoint.length * 3 / 2)];
        }
        int[] corners = faces.corners;
        for (int start = 0, end = 0, face = 0; start < corners.length; start = ++end) {
            boolean sound = true;
            for (; end < corners.length && corners[end] != -1; end++) {
                sound &= corners[end] >= 0 && corners[end] < faces.points.length / 3;
            }
            if (!sound) {
                warnings.add(Fault.BAD_INDEX, "in " + node.place());
            } else if (!addFace(faces, face, start, end)) {
                warnings.crossingPolygons().add(() -> "in " + node.place());
            }
            face += end > start ? 1 : 0;
        }
        float[] positions = new float[vertices.size() / STRIDE * 3];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = origin.relative(i % 3, faces.points[vertices.get(i / 3 * STRIDE + POINT) * 3 + i % 3]);
        }
        var mesh = new MeshData(faces.primitive, positions, indices.toArray());
        mesh.colors = gather(faces.colors, COLOR, 4, 1);
        mesh.uv0 = gather(faces.uvs, UV, 2, 0);
        if (!lacks(faces.normals, NORMAL)) {
            mesh.normals = gather(faces.normals, NORMAL, 3, 0);
        }
        if (lacks(faces.colors, COLOR) || lacks(faces.normals, NORMAL) || lacks(faces.uvs, UV)) {
            warnings.add(Fault.BAD_ATTRIBUTE, node.place());
        }
        return mesh;
    }

    /** Returns false for a polygon that crosses itself. */
    private boolean addFace(Faces faces, int face, int start, int end) {
        if (faces.primitive == Primitive.POINTS) {
            for (int corner = start; corner < end; corner++) {
                indices.add(vertex(faces, face, corner));
            }
        } else if (faces.primitive == Primitive.LINES) {
            for (int corner = start + 1; corner < end; corner++) {
                indices.add(vertex(faces, face, corner - 1));
                indices.add(vertex(faces, face, corner));
            }
        } else {
            // Some exporters close a polygon by repeating its first point.
            int count =
                    end - start > 3 && faces.corners[start] == faces.corners[end - 1] ? end - start - 1 : end - start;
            for (int i = 0; count >= 3 && i < count; i++) {
                int corner = start + (faces.counterClockwise || i == 0 ? i : count - i);
                int at = faces.corners[corner] * 3;
                triangulator.add(
                        vertex(faces, face, corner), faces.points[at], faces.points[at + 1], faces.points[at + 2]);
            }
            return triangulator.triangulate(indices);
        }
        return true;
    }

    private int vertex(Faces faces, int face, int corner) {
        int point = faces.corners[corner];
        int color = faces.colors.at(face, corner, point);
        int normal = faces.normals.at(face, corner, point);
        int uv = faces.uvs.at(face, corner, point);
        int last = lastAtPoint[point];
        last = last < vertices.size() && vertices.get(last + POINT) == point ? last : -1;
        for (int at = last, tries = 0; at >= 0 && tries < MAX_TRIES; at = vertices.get(at + EARLIER), tries++) {
            if (vertices.get(at + COLOR) == color
                    && vertices.get(at + NORMAL) == normal
                    && vertices.get(at + UV) == uv) {
                return at / STRIDE;
            }
        }
        lastAtPoint[point] = vertices.size();
        vertices.add(point, color, normal);
        vertices.add(uv);
        vertices.add(last);
        return lastAtPoint[point] / STRIDE;
    }

    private boolean lacks(Attribute attribute, int slot) {
        for (int at = slot; attribute.count() > 0 && at < vertices.size(); at += STRIDE) {
            if (vertices.get(at) < 0) {
                return true;
            }
        }
        return false;
    }

    private float[] gather(Attribute attribute, int slot, int width, float absent) {
        float[] values = new float[attribute.count() == 0 ? 0 : vertices.size() / STRIDE * width];
        for (int vertex = 0, at = 0; at < values.length; vertex += STRIDE) {
            int source = vertices.get(vertex + slot);
            for (int i = 0; i < width; i++) {
                float value = source >= 0 && i < attribute.width()
                        ? (float) attribute.values()[source * attribute.width() + i]
                        : absent;
                values[at++] = Float.isFinite(value) ? value : absent;
            }
        }
        return values;
    }
}
