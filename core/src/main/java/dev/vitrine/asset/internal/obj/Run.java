package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Elements that follow each other in one group, with one material. */
final class Run {
    final Group group;

    /** As the file spells it; empty for none. */
    final String material;

    /** The points, the lines and the faces, in this order, as far as it has them. */
    final List<Elements> kinds = new ArrayList<>(1);

    /** An object and a group in it. Either name may be absent, which is not the same as empty. */
    record Group(@Nullable String object, @Nullable String name) {}

    Run(Group group, String material) {
        this.group = group;
        this.material = material;
    }

    Elements of(Geometry.Primitive primitive) {
        for (int i = 0; i < kinds.size(); i++) {
            if (kinds.get(i).primitive == primitive) {
                return kinds.get(i);
            }
        }
        var added = new Elements(primitive);
        kinds.add(added);
        kinds.sort(Comparator.comparingInt(kind -> MeshData.cornersOf(kind.primitive)));
        return added;
    }
}
