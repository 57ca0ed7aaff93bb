package dev.vitrine.view.host;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.view.internal.panel.PropertyRows;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A property table with no toolkit: it gives the rows for the selected parts, whenever those differ. */
public final class PropertyPanelModel extends PanelModel<List<PropertyRow>> {
    private List<PropertyRow> told = List.of();

    public PropertyPanelModel(Source source, Consumer<List<PropertyRow>> panel) {
        super(source, panel);
    }

    @Override
    @Nullable
    List<PropertyRow> read(@Nullable World world) {
        List<SceneNode> selected = world == null ? List.of() : world.selection().nodes();
        List<PropertyRow> rows = PropertyRows.of(
                selected.stream().map(SceneNode::part).distinct().toList());
        if (rows.equals(told)) {
            return null;
        }
        told = rows;
        return rows;
    }
}
