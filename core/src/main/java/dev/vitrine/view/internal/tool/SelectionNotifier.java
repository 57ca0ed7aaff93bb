package dev.vitrine.view.internal.tool;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the tool and the listeners when the selected nodes have changed. */
public final class SelectionNotifier {
    private final ViewCore core;
    private final AtomicBoolean stale = new AtomicBoolean();

    /** For the input queue. */
    private List<SceneNode> told = List.of();

    public SelectionNotifier(ViewCore core) {
        this.core = core;
    }

    /** Only signals, so it may be called under the scene's lock. */
    public void selectionChanged() {
        if (!stale.getAndSet(true)) {
            var selected =
                    CompletableFuture.supplyAsync(this::read, core.picker().thread());
            core.inputQueue().postAfter(selected, () -> tell(selected.join()));
        }
    }

    private List<SceneNode> read() {
        stale.set(false);
        return core.state().world.selection().nodes();
    }

    private void tell(List<SceneNode> selected) {
        // Also if the list is the same: a node that was deselected and selected again may have changed its shape.
        ActiveTool active = core.toolSlot().active();
        active.call(null, tool -> tool.selectionChanged(active));
        if (!selected.equals(told)) {
            told = selected;
            core.events().selections.publish(selected);
        }
    }
}
