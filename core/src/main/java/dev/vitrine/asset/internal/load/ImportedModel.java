package dev.vitrine.asset.internal.load;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.FileFacts;
import dev.vitrine.scene.internal.SceneAccess;
import java.util.List;
import java.util.stream.Stream;

/** What a reader made of a file. Unlike a {@link Model} it is not measured yet, and shows all its scenes' parts. */
public record ImportedModel(SceneNode root, List<AnimationClip> clips, FileFacts facts, ModelOptions options) {
    public Model toModel() {
        return SceneAccess.get()
                .model(root, clips, facts, options.scenes(), options.shown(), options.cameras(), options.variants());
    }

    public ImportedModel withWarnings(List<String> more) {
        List<String> all = Stream.concat(facts.warnings().stream(), more.stream())
                .distinct()
                .sorted()
                .toList();
        return new ImportedModel(root, clips, facts.withWarnings(all), options);
    }

    /** Returns the nodes of all scenes: the root first, and each parent before its children. */
    public List<SceneNode> nodes() {
        Stream<SceneNode> hidden = options.scenes().stream()
                .flatMap(scene -> scene.nodes().stream())
                .filter(top -> top.parent() == null)
                .distinct();
        return Stream.concat(Stream.of(root), hidden)
                .flatMap(top -> top.subtree().stream())
                .toList();
    }
}
