package dev.vitrine.scene;

import dev.vitrine.scene.NodeAppearance.Aspect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a subtree with their values of one property. The caller holds the subtree's lock. */
final class PartValues {
    /** Parents before children. */
    private final List<Visit> visits = new ArrayList<>();

    /** A node on the way down. */
    private static final class Visit {
        final SceneNode node;
        final @Nullable Visit parent;

        /** The nearest from here up that has any properties, or the top. */
        final Visit part;

        @Nullable
        NodeProperty value;

        /** Of a part: whether it, or a piece of it, shows anything. */
        boolean shows;

        /** What the colouring gives the node, by itself or from above. */
        NodeAppearance painted = NodeAppearance.NONE;

        Visit(SceneNode node, @Nullable Visit parent) {
            this.node = node;
            this.parent = parent;
            part = parent != null && node.extras.properties.isEmpty() ? parent.part : this;
        }
    }

    PartValues(SceneNode top, PropertyColoring coloring) {
        String group = coloring.group();
        visits.add(new Visit(top, null));
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            SceneNode node = visit.node;
            visit.value = (group == null ? node.property(coloring.name()) : node.property(group, coloring.name()))
                    .orElse(null);
            visit.part.shows |= node.geometry != null || node.extras.content != null;
            node.children().forEach(child -> visits.add(new Visit(child, visit)));
        }
    }

    /** Returns the values that will be seen: a storey's height does not stretch the range of its walls' heights. */
    List<NodeProperty> shown() {
        List<NodeProperty> values = new ArrayList<>();
        for (Visit visit : visits) {
            if (visit.shows && visit.value != null) {
                values.add(visit.value);
            }
        }
        return values;
    }

    /** Sets no more than is needed, so that what is set on an assembly afterwards reaches its parts. */
    void paint(PropertyScale scale, boolean ghostsOthers) {
        for (Visit visit : visits) {
            NodeAppearance inherited = visit.parent == null ? NodeAppearance.NONE : visit.parent.painted;
            NodeAppearance own = NodeAppearance.NONE;
            if (visit.shows) {
                if (visit.value != null) {
                    own = own.withColor(scale.colorOf(visit.value));
                } else if (inherited.color() != null) {
                    own = own.withColor(null);
                }
                boolean ghosted = ghostsOthers && visit.value == null;
                own = ghosted == inherited.isGhosted() ? own : own.withGhosted(ghosted);
            }
            visit.painted = own.over(inherited);
            visit.node.setAppearance(
                    own.over(visit.node.appearance().without(Aspect.COLOR).without(Aspect.GHOSTED)));
        }
    }
}
