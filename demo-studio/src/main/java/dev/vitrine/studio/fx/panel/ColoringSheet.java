package dev.vitrine.studio.fx.panel;

import javafx.scene.layout.VBox;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.scene.ColorLegend;
import java.util.WeakHashMap;
import dev.vitrine.texture.Rgba;
import dev.vitrine.scene.PropertyColoring;
import java.util.Comparator;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.scene.SceneNode;
import java.util.Optional;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.studio.fx.control.SwitchEditor;
import java.util.List;
import java.util.stream.Stream;
import java.util.Map;
import static java.util.Objects.requireNonNull;

import dev.vitrine.studio.fx.control.Choice;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** Colours a model by a property, and explains the colours. It offers the selected part's properties, or else the model's. */
final class ColoringSheet {
    private static final int MOST_CLASSES = 40;
    private static final int RANGE_STEPS = 4;

    private final Workspace workspace;
    private final Map<DocumentModel, List<PropertyColoring>> known = new WeakHashMap<>();
    private final VBox legend = new VBox(3);
    private Optional<ColorLegend> explained = Optional.empty();

    ColoringSheet(Workspace workspace) {
        this.workspace = workspace;
    }

    Sheet sheet() {
        legend.setId("legend");
        var property = new Choice<Optional<PropertyColoring>>(
                "Property",
                this::options,
                this::chosen,
                next -> colorBy(next.map(each -> each.withOthersGhosted(ghostsOthers()))));
        return new Sheet("Colour by Property")
                .shownWhen(() -> workspace.modelInFocus(this::hasProperties) != null)
                .add(property, "Gives each value of the property a colour")
                .add("Ghost others", "Ghosts the parts that lack the property", new SwitchEditor(), this::ghostsOthers,
                        on -> colorBy(model().coloring().map(each -> each.withOthersGhosted(on))))
                .append(legend, this::explain);
    }

    private DocumentModel model() {
        return requireNonNull(workspace.modelInFocus(this::hasProperties));
    }

    private boolean hasProperties(DocumentModel model) {
        return !propertiesOf(model).isEmpty();
    }

    /** The root's own properties describe the file, and tell no parts apart. */
    private List<PropertyColoring> propertiesOf(DocumentModel model) {
        return known.computeIfAbsent(model, any -> colorings(model.model().root().subtree().stream().skip(1)));
    }

    private static List<PropertyColoring> colorings(Stream<SceneNode> nodes) {
        return nodes.flatMap(node -> node.properties().stream())
                .map(property -> PropertyColoring.of(property.group(), property.name()))
                .distinct()
                .sorted(Comparator.comparing(ColoringSheet::text, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private Map<String, Optional<PropertyColoring>> options() {
        List<PropertyColoring> own = colorings(workspace.selected().stream().limit(1).map(SceneNode::part));
        Stream<Optional<PropertyColoring>> offered = (own.isEmpty() ? propertiesOf(model()) : own).stream().map(Optional::of);
        return Choice.texts(
                Stream.concat(Stream.of(Optional.<PropertyColoring>empty()), Stream.concat(offered, Stream.of(chosen())))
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
        if (coloring.isPresent() && coloring.get().legendOf(model().model().root()).isEmpty()) {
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

    private void explain() {
        if (model().legend().equals(explained)) {
            return;
        }
        explained = model().legend();
        legend.getChildren().clear();
        ColorLegend shown = explained.orElse(null);
        if (shown instanceof ColorLegend.Classes classes) {
            classes.entries().stream().limit(MOST_CLASSES).forEach(entry -> addKey(entry.label(), entry.color()));
            if (classes.entries().size() > MOST_CLASSES) {
                addKey("and " + (classes.entries().size() - MOST_CLASSES) + " more", Rgba.TRANSPARENT);
            }
        } else if (shown instanceof ColorLegend.Range range) {
            int steps = range.low() == range.high() ? 0 : RANGE_STEPS;
            for (int i = steps; i >= 0; i--) {
                double share = steps == 0 ? 0.5 : (double) i / steps;
                double value = range.low() * (1 - share) + range.high() * share;
                addKey(LengthUnit.NONE.format(value) + " " + range.unit(), range.map().colorAt(share));
            }
        }
    }

    private void addKey(String text, Rgba color) {
        int argb = color.toArgb();
        Color fill = Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, color.alpha());
        legend.getChildren().add(new Label(FileNames.oneLine(text), new Rectangle(12, 12, fill)));
    }
}
