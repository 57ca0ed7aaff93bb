package dev.vitrine.studio.fx.panel;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.workspace.Outline;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.joml.Vector3d;

/** What is selected, how large it is, and the choices that its model offers. */
final class PartFacts {
    private final Workspace workspace;
    private final SelectionEdits edits;
    private final Sheet facts = new Sheet("Selection");
    private List<Object> measured = List.of();
    private boolean measuring;
    private Bounds3 box = Bounds3.EMPTY;
    private long triangles;

    PartFacts(Workspace workspace) {
        this.workspace = workspace;
        edits = new SelectionEdits(workspace);
    }

    List<Sheet> sheets() {
        facts.show("Name", this::name)
                .show("Size", this::size)
                .show("Triangles", () -> String.format(Locale.ROOT, "%,d", triangles));
        return List.of(facts, scenes(), variants());
    }

    private String name() {
        List<SceneNode> nodes = edits.targets();
        if (nodes.size() == 1) {
            return Outline.label(nodes.get(0));
        }
        return nodes.isEmpty()
                ? "No model is open"
                : ModelCounts.count(nodes.size(), "", workspace.selected().isEmpty() ? "models" : "parts");
    }

    private String size() {
        measure();
        Vector3d size = box.size(new Vector3d());
        if (box.isEmpty() || !size.isFinite()) {
            return "";
        }
        return workspace.units().size(size);
    }

    /** Measuring visits every vertex, so it is done in the background, one at a time, and again if it is then out of date. */
    @SuppressWarnings("FutureReturnValueIgnored") // If it fails, the old figures stay.
    private void measure() {
        List<SceneNode> nodes = edits.targets();
        List<Object> subject = List.of(nodes, workspace.shapeRevision());
        if (measuring || subject.equals(measured)) {
            return;
        }
        measuring = true;
        measured = subject;
        CompletableFuture.supplyAsync(() -> Map.entry(
                        nodes.stream().map(SceneNode::bounds).reduce(Bounds3.EMPTY, Bounds3::union),
                        trianglesBelow(nodes)))
                .whenCompleteAsync(
                        (result, failure) -> {
                            measuring = false;
                            if (result != null) {
                                box = result.getKey();
                                triangles = result.getValue();
                                facts.refresh();
                            }
                        },
                        Platform::runLater);
    }

    private static long trianglesBelow(List<SceneNode> nodes) {
        return nodes.stream()
                .flatMap(node -> node.subtree().stream())
                .distinct()
                .map(SceneNode::geometry)
                .filter(geometry -> geometry != null && geometry.primitive() == Geometry.Primitive.TRIANGLES)
                .mapToLong(Geometry::primitiveCount)
                .sum();
    }

    private Sheet scenes() {
        return choice(
                "Scene",
                "The file's scenes",
                model -> model.scenes().size() > 1,
                model -> Choice.texts(model.scenes(), scene -> Choice.label(scene.name(), "Scene")),
                Model::scene,
                (model, scene) -> workspace.document().nodes().selectScene(model, scene));
    }

    private Sheet variants() {
        return this.<Optional<MaterialVariant>>choice(
                "Variant",
                "The file's sets of materials",
                model -> !model.variants().isEmpty(),
                model -> Choice.texts(
                        Stream.concat(
                                        Stream.of(Optional.<MaterialVariant>empty()),
                                        model.variants().stream().map(Optional::of))
                                .toList(),
                        variant -> variant.map(each -> Choice.label(each.name(), "Variant"))
                                .orElse("Default")),
                model -> Optional.ofNullable(model.variant()),
                (model, variant) -> workspace.document().nodes().selectVariant(model, variant.orElse(null)));
    }

    /** Makes a sheet for the model in focus among those that offer a choice. */
    private <T> Sheet choice(
            String kind,
            String hint,
            Predicate<Model> offers,
            Function<Model, Map<String, T>> options,
            Function<Model, T> chosen,
            BiConsumer<DocumentModel, T> choose) {
        Predicate<DocumentModel> fits = each -> offers.test(each.model());
        Supplier<DocumentModel> model = () -> requireNonNull(workspace.modelInFocus(fits));
        return new Sheet(kind + "s")
                .shownWhen(() -> workspace.modelInFocus(fits) != null)
                .add(
                        new Choice<T>(
                                kind,
                                () -> options.apply(model.get().model()),
                                () -> chosen.apply(model.get().model()),
                                next -> choose.accept(model.get(), next)),
                        hint);
    }
}
