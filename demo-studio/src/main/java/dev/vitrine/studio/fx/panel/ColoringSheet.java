package dev.vitrine.studio.fx.panel;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.scene.PropertyColoring;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SwitchEditor;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Colours a model by a property. It offers the selected part's properties, or else the model's. */
final class ColoringSheet {
    private final Workspace workspace;
    private final Map<DocumentModel, List<PropertyColoring>> known = new WeakHashMap<>();

    ColoringSheet(Workspace workspace) {
        this.workspace = workspace;
    }

    Sheet sheet() {
        var property = new Choice<Optional<PropertyColoring>>(
                "Property",
                this::options,
                this::chosen,
                next -> colorBy(next.map(each -> each.withOthersGhosted(ghostsOthers()))));
        return new Sheet("Colour by Property")
                .shownWhen(() -> workspace.modelInFocus(this::hasProperties) != null)
                .add(property, "Gives each value of the property a colour")
                .add(
                        "Ghost others",
                        "Ghosts the parts that lack the property",
                        new SwitchEditor(),
                        this::ghostsOthers,
                        on -> colorBy(model().coloring().map(each -> each.withOthersGhosted(on))));
    }

    private DocumentModel model() {
        return requireNonNull(workspace.modelInFocus(this::hasProperties));
    }

    private boolean hasProperties(DocumentModel model) {
        return !propertiesOf(model).isEmpty();
    }

    /** The root's own properties describe the file, and tell no parts apart. */
    private List<PropertyColoring> propertiesOf(DocumentModel model) {
        return known.computeIfAbsent(
                model, any -> colorings(model.model().root().subtree().stream().skip(1)));
    }

    private static List<PropertyColoring> colorings(Stream<SceneNode> nodes) {
        return nodes.flatMap(node -> node.properties().stream())
                .map(property -> PropertyColoring.of(property.group(), property.name()))
                .distinct()
                .sorted(Comparator.comparing(ColoringSheet::text, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private Map<String, Optional<PropertyColoring>> options() {
        List<PropertyColoring> own =
                colorings(workspace.selected().stream().limit(1).map(SceneNode::part));
        Stream<Optional<PropertyColoring>> offered =
                (own.isEmpty() ? propertiesOf(model()) : own).stream().map(Optional::of);
        return Choice.texts(
                Stream.concat(
                                Stream.of(Optional.<PropertyColoring>empty()),
                                Stream.concat(offered, Stream.of(chosen())))
                        .distinct()
                        .toList(),
                coloring -> coloring.map(ColoringSheet::text).orElse("None"));
    }

    private Optional<PropertyColoring> chosen() {
        return model().coloring().map(coloring -> coloring.withOthersGhosted(false));
    }

    private boolean ghostsOthers() {
        return model().coloring().filter(PropertyColoring::ghostsOthers).isPresent();
    }

    private void colorBy(Optional<PropertyColoring> coloring) {
        if (coloring.isPresent()
                && coloring.get().legendOf(model().model().root()).isEmpty()) {
            workspace.setFailure("No part with geometry has the property " + text(coloring.get()) + ".");
        } else {
            workspace.document().nodes().colorBy(model(), coloring.orElse(null));
            workspace.changed();
        }
    }

    private static String text(PropertyColoring coloring) {
        String group = coloring.group();
        return FileNames.oneLine(coloring.name() + (group == null || group.isEmpty() ? "" : " (" + group + ")"));
    }
}
