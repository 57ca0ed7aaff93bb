package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A click selects a node, and with Shift, Control or Meta adds or removes one. */
public class SelectTool implements Tool {
    @Override
    public void click(ToolEvent event, int count) {
        if (event.button() == ViewInput.Button.LEFT) {
            boolean toggling = event.modifiers().stream().anyMatch(key -> key != ViewInput.Modifier.ALT);
            event.pick(pick -> select(
                    event.context().view().world(), pick.map(ViewPick::node).orElse(null), toggling));
        }
    }

    private static void select(World world, @Nullable SceneNode node, boolean toggling) {
        NodeSelection selection = world.selection();
        try {
            if (!toggling) {
                selection.set(node == null ? List.of() : List.of(node));
            } else if (node != null && selection.contains(node)) {
                selection.remove(node);
            } else if (node != null) {
                selection.add(node);
            }
        } catch (IllegalArgumentException notInWorld) {
            // The node has left since the frame that showed it, which another thread can cause at any moment.
            select(world, null, toggling);
        }
    }
}
