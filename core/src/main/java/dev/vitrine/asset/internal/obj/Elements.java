package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.scene.Geometry;

/** The faces, the lines or the points of one mesh, by the file's indices, counted from 0. */
final class Elements {
    /** The index of a UV or a normal that a corner does not name. */
    static final int ABSENT = -1;

    final Geometry.Primitive primitive;

    /** For each element, how many corners it has. */
    final IntList sizes = new IntList();

    final IntList positions = new IntList();

    // These end with the last corner that names one, and with the last element that is in a smoothing group.
    private final IntList uvs = new IntList();
    private final IntList normals = new IntList();
    private final IntList smoothingGroups = new IntList();

    Elements(Geometry.Primitive primitive) {
        this.primitive = primitive;
    }

    /** Adds an element, whose {@code corners} are each a position, a UV and a normal. */
    void add(IntList corners, int smoothingGroup) {
        if (smoothingGroup != 0) {
            put(smoothingGroups, sizes.size(), smoothingGroup, 0);
        }
        sizes.add(corners.size() / 3);
        for (int i = 0; i < corners.size(); i += 3) {
            if (corners.get(i + 1) != ABSENT) {
                put(uvs, positions.size(), corners.get(i + 1), ABSENT);
            }
            if (corners.get(i + 2) != ABSENT) {
                put(normals, positions.size(), corners.get(i + 2), ABSENT);
            }
            positions.add(corners.get(i));
        }
    }

    int uv(int corner) {
        return corner < uvs.size() ? uvs.get(corner) : ABSENT;
    }

    int normal(int corner) {
        return corner < normals.size() ? normals.get(corner) : ABSENT;
    }

    int smoothingGroup(int element) {
        return element < smoothingGroups.size() ? smoothingGroups.get(element) : 0;
    }

    private static void put(IntList list, int place, int value, int filler) {
        while (list.size() < place) {
            list.add(filler);
        }
        list.add(value);
    }
}
