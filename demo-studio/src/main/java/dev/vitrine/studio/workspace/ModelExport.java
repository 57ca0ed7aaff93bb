package dev.vitrine.studio.workspace;

import dev.vitrine.asset.ModelExporter;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Writes the scene or the selection as a model file, in the background. */
public final class ModelExport {
    private final Workspace workspace;

    public ModelExport(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Writes nodes and all that is visible below them, in the format of the file's extension.
     *
     * @param done gets sentences on what the format could not hold, on the UI thread; a failure goes to the workspace
     */
    public void start(List<SceneNode> nodes, Path file, Consumer<List<String>> done) {
        ModelUnit unit = workspace.units().modelUnit().orElse(null);
        List<Path> own = ownFiles();
        List<String> clips = workspace.document().models().stream()
                .flatMap(ModelExport::labelsOfAddedClips)
                .toList();
        String name = FileNames.nameOf(file);
        workspace.setRemark("Exporting " + name + "…");
        Runnable write = () -> {
            try {
                requireNotAmong(own, file);
                requireNoClipFile(clips, file);
                List<String> losses = new ModelExporter().write(asOne(nodes), unit, file);
                workspace.ui().execute(() -> {
                    workspace.setRemark("Exported " + name);
                    done.accept(losses);
                });
            } catch (IOException | RuntimeException e) {
                fail(Objects.requireNonNullElse(e.getMessage(), e.toString()));
            } catch (OutOfMemoryError e) {
                fail("Cannot write " + file + ": there is not enough memory.");
            }
        };
        new Thread(write, "vitrine-studio-export").start();
    }

    private void fail(String sentence) {
        workspace.ui().execute(() -> workspace.setFailure(sentence));
    }

    private List<Path> ownFiles() {
        SceneDocument document = workspace.document();
        List<Path> files = new ArrayList<>();
        document.file().ifPresent(files::add);
        document.settings().environment().ifPresent(files::add);
        Stream.concat(document.models().stream(), document.missingModels().stream())
                .forEach(model -> files.add(model.file()));
        return files;
    }

    private static void requireNotAmong(List<Path> own, Path target) throws IOException {
        for (Path file : own) {
            if (Files.exists(target) && Files.exists(file) && Files.isSameFile(file, target)) {
                throw new IOException("Cannot write " + target + ": the scene uses that file. Choose another name.");
            }
        }
    }

    private static Stream<String> labelsOfAddedClips(DocumentModel model) {
        return model.clips().entrySet().stream()
                .filter(clip -> !model.model().clips().contains(clip.getValue()))
                .map(Map.Entry::getKey);
    }

    /** A document tells only the name of a clip's file, which begins its label, so any file of that name is kept. */
    private static void requireNoClipFile(List<String> labels, Path target) throws IOException {
        String name = FileNames.nameOf(target);
        if (Files.exists(target) && labels.stream().anyMatch(label -> label.startsWith(name))) {
            throw new IOException("Cannot write " + target
                    + ": the scene has an animation from a file of that name. Choose another name.");
        }
    }

    /** A writer takes one tree, so several nodes are copied below a new one, each where it stands in the world. */
    private static SceneNode asOne(List<SceneNode> nodes) {
        if (nodes.size() == 1) {
            return nodes.get(0);
        }
        var top = new SceneNode("Selection");
        Set<SceneNode> all = new HashSet<>(nodes);
        for (SceneNode node : nodes) {
            if (Stream.iterate(node.parent(), Objects::nonNull, SceneNode::parent)
                    .noneMatch(all::contains)) {
                top.add(copyTree(node).setTransform(node.worldTransform(new Matrix4d())));
            }
        }
        return top;
    }

    private static SceneNode copyTree(SceneNode top) {
        Map<SceneNode, SceneNode> copies = new HashMap<>();
        for (SceneNode node : top.subtree()) {
            SceneNode copy = new SceneNode(node.name())
                    .setTransform(node.transform(new Matrix4d()))
                    .setVisible(node.isVisible())
                    .setProperties(node.properties())
                    .setGeometry(node.geometry())
                    .setMaterial(node.material())
                    .setSkin(node.skin())
                    .setMorphWeights(node.morphWeights())
                    .setLight(node.light());
            if (node.content() != null) {
                copy.setContent(node.content());
            }
            if (!node.id().isEmpty()) {
                copy.setId(node.id());
            }
            SceneNode parent = copies.get(node.parent());
            if (parent != null) {
                parent.add(copy);
            }
            copies.put(node, copy);
        }
        return Objects.requireNonNull(copies.get(top));
    }
}
