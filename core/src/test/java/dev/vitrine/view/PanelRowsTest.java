package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.PropertyRow;
import dev.vitrine.view.internal.panel.PropertyRows;
import dev.vitrine.view.internal.panel.TreeIndex;
import dev.vitrine.view.internal.panel.TreeOutline;
import dev.vitrine.view.internal.panel.TreeQuery;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PanelRowsTest {
    @Test
    void aCopiedTableHasNoFormulaAndKeepsItsNumbers() {
        var part = new SceneNode("@wall")
                .setProperties(List.of(
                        new NodeProperty("+Set", "Note", " =1+1\t=2"), new NodeProperty("+Set", "\"=A1\"", -3, "m")));
        assertThat(PropertyRow.copy(PropertyRows.of(List.of(part))))
                .isEqualTo("\tName\t'@wall\t\n'+Set\tNote\t' =1+1 =2\t\n'+Set\t'\"=A1\"\t-3\tm");
    }

    @Test
    void aSearchListsWhatItFindsAndTheWayThere() {
        var door = new SceneNode("door").setId("2O2Fr4t4X7").setProperties(List.of(new NodeProperty("", "Fire", 60)));
        var outline = new TreeOutline();
        outline.setIndex(new TreeIndex(
                List.of(new SceneNode("house").add(new SceneNode("roof")).add(new SceneNode("floor").add(door)))));
        for (String query : List.of("DOO", "2O2Fr4", "fire=60", "door 60", "fire=6")) {
            outline.setQuery(new TreeQuery(query));
            outline.search(() -> false);
            assertThat(IntStream.of(outline.rows())
                            .mapToObj(outline.index()::label)
                            .toList())
                    .as(query)
                    .isEqualTo(query.equals("fire=6") ? List.of() : List.of("house", "floor", "door"));
        }
    }
}
