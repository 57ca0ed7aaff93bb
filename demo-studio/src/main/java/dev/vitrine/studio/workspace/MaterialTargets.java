package dev.vitrine.studio.workspace;

import dev.vitrine.document.NodeEdits.Scope;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a change of material applies to: the selected parts, one of their materials, or whole models. */
public final class MaterialTargets {
    /** More are of no use in a list. */
    private static final int MOST_LISTED = 100;

    private final Workspace workspace;
    private final SelectionEdits edits;
    private Scope scope = Scope.PART;
    private List<Object> searched = List.of();
    private List<SceneNode> users = List.of();
    private @Nullable SceneNode chosen;

    public MaterialTargets(Workspace workspace) {
        this.workspace = workspace;
        edits = new SelectionEdits(workspace);
    }

    public List<Scope> scopes() {
        return edits.targetsModels() ? List.of(Scope.MODEL) : List.of(Scope.values());
    }

    public Scope scope() {
        return edits.targetsModels() ? Scope.MODEL : scope;
    }

    public void setScope(Scope next) {
        scope = next;
        choiceChanged();
    }

    /** Returns a node for each material to choose from; only one unless a change applies to a single material. */
    public List<SceneNode> choices() {
        return scope() == Scope.MATERIAL ? users() : users().stream().limit(1).toList();
    }

    /** Returns the node whose material is shown. There must be {@link #choices}. */
    public SceneNode chosen() {
        return chosen != null && choices().contains(chosen) ? chosen : users().get(0);
    }

    public void choose(SceneNode user) {
        chosen = user;
        choiceChanged();
    }

    /** Returns the nodes to edit with {@link #scope}. */
    public List<SceneNode> nodes() {
        return scope() == Scope.MATERIAL ? List.of(chosen()) : edits.targets();
    }

    /** Names all that a change reaches when this one of the {@link #choices} is chosen. */
    public String name(SceneNode user) {
        if (scope() == Scope.MODEL) {
            return "All materials";
        } else if (scope() == Scope.PART && users().size() > 1) {
            return "Several materials";
        }
        PbrMaterial material = Objects.requireNonNull(user.material());
        String name = material.name().isBlank() ? "Unnamed" : FileNames.oneLine(material.name());
        boolean more = user.subtree().stream()
                .map(SceneNode::material)
                .anyMatch(each -> each != null && !each.equals(material));
        return more ? name + " and those below it" : name;
    }

    private void choiceChanged() {
        workspace.document().endAdjustment();
        workspace.changed();
    }

    private List<SceneNode> users() {
        List<Object> subject = List.of(edits.targets(), workspace.shapeRevision());
        if (!subject.equals(searched)) {
            searched = subject;
            int wanted = edits.targetsModels() ? 1 : MOST_LISTED;
            Map<PbrMaterial, SceneNode> found = new LinkedHashMap<>();
            var open = new ArrayDeque<>(edits.targets());
            while (!open.isEmpty() && found.size() < wanted) {
                SceneNode node = open.pop();
                PbrMaterial material = node.material();
                if (material != null) {
                    // An edit reaches the materials below its node too, so a leaf stands for a material best.
                    found.merge(
                            material, node, (first, next) -> first.children().isEmpty() ? first : next);
                }
                open.addAll(node.children());
            }
            users = List.copyOf(found.values());
        }
        return users;
    }
}
