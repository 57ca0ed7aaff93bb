package dev.vitrine.view.host;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a screen reader says of a viewport. */
public final class AccessibleDescription {
    private static final int MOST_NAMES = 3;

    private AccessibleDescription() {}

    /** Returns a sentence each on the failure that shows, the model and the selection. */
    public static String describe(@Nullable String message, @Nullable Model model, List<SceneNode> selected) {
        var text = new StringJoiner(" ");
        if (message != null) {
            text.add(message);
        }
        text.add(
                model == null
                        ? Messages.get("viewport.scene")
                        : Messages.format("viewport.model", name(model.root(), Messages.get("viewport.unnamedModel"))));
        if (!selected.isEmpty()) {
            String names = selected.stream()
                    .limit(MOST_NAMES)
                    .map(node -> name(node, Messages.get("viewport.unnamedPart")))
                    .collect(Collectors.joining(", "));
            int more = selected.size() - MOST_NAMES;
            text.add(Messages.format(more > 0 ? "viewport.selectedAndMore" : "viewport.selected", names, more));
        }
        return text.toString();
    }

    private static String name(SceneNode node, String otherwise) {
        return node.name().isBlank() ? otherwise : node.name();
    }
}
