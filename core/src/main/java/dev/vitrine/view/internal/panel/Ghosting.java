package dev.vitrine.view.internal.panel;

import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ghosts all of a world but what was selected, and undoes that. */
public final class Ghosting {
    private @Nullable World ghosted;
    private List<SceneNode> solid = List.of();

    public boolean isOn() {
        return ghosted != null;
    }

    public void toggle(World world) {
        if (isOn()) {
            end();
            return;
        }
        ghosted = world;
        solid = world.selection().nodes();
        world.edit(() -> {
            world.root().setAppearance(world.root().appearance().withGhosted(true));
            solid.forEach(node -> node.setAppearance(node.appearance().withGhosted(false)));
        });
    }

    /** Ends once the view has another world, or the solid parts have left, as at a load. */
    public void follow(@Nullable World world) {
        if (world != ghosted || solid.stream().noneMatch(node -> node.world() == world)) {
            end();
        }
    }

    public void end() {
        World world = ghosted;
        if (world != null) {
            world.edit(() -> Stream.concat(Stream.of(world.root()), solid.stream())
                    .forEach(node -> node.setAppearance(node.appearance().without(NodeAppearance.Aspect.GHOSTED))));
        }
        ghosted = null;
        solid = List.of();
    }
}
