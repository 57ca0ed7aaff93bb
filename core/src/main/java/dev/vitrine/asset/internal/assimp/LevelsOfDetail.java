package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3d;

/** Hides all but the finest of the nodes that are levels of detail of one thing. */
final class LevelsOfDetail {
    /** Game engines take siblings with such names for a group, where the file has none. */
    private static final Pattern LEVEL = Pattern.compile("(?i)(.*)_LOD\\d+");

    private LevelsOfDetail() {}

    /** Call it once the nodes have their meshes. */
    static void keepFinest(List<AssimpNode> nodes, Omissions omissions) {
        var groups = new LinkedHashMap<List<Object>, List<SceneNode>>();
        for (AssimpNode each : nodes) {
            AssimpNode parent = each.parent();
            Matcher level = LEVEL.matcher(each.node().name());
            if (parent != null && (parent.stated().lodGroup || level.matches())) {
                List<Object> key =
                        parent.stated().lodGroup ? List.of(parent.node()) : List.of(parent.node(), level.group(1));
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(each.node());
            }
        }
        groups.forEach((key, levels) -> {
            SceneNode finest = Collections.max(levels, Comparator.comparingLong(LevelsOfDetail::primitives));
            boolean stated = key.size() == 1;
            for (SceneNode level : levels) {
                if (stated) {
                    // The visibility of a level only says which one the author's camera saw last.
                    level.setVisible(level.equals(finest));
                } else if (!level.equals(finest) && coincide(level.bounds(), finest.bounds())) {
                    level.setVisible(false);
                    omissions.add("Nodes that are named as coarser levels of detail are hidden");
                }
            }
        });
    }

    private static long primitives(SceneNode top) {
        return top.subtree().stream()
                .map(SceneNode::geometry)
                .filter(Objects::nonNull)
                .mapToLong(Geometry::primitiveCount)
                .sum();
    }

    /** Levels that stand side by side are meant to be seen together. */
    private static boolean coincide(Bounds3 first, Bounds3 second) {
        return !first.isEmpty()
                && !second.isEmpty()
                && first.center(new Vector3d()).distance(second.center(new Vector3d())) < second.radius() / 4;
    }
}
