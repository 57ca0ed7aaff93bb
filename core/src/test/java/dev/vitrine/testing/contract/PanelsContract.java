package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Rig;
import java.awt.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tree, the property table and the toolbar, under real input. */
public abstract class PanelsContract extends ViewportContract {
    protected PanelsContract(Kit kit) {
        super(kit);
    }

    /** Shows the three panels for the rig's viewport in a window, and returns what closes that. For the UI thread. */
    protected abstract Runnable showPanels(Rig<?> rig);

    /** Returns the middle of the row, cell or button with this text on screen, or {@code null}. For the UI thread. */
    protected abstract Point find(String text);

    private Point await(Rig<?> rig, String text) {
        Await.until(() -> assertThat(rig.get(() -> find(text))).as(text).isNotNull());
        return rig.get(() -> find(text));
    }

    @Test
    void thePanelsAndTheWorldFollowEachOther() {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            World world = rig.port().view().world();
            Runnable close = rig.get(() -> showPanels(rig));
            try {
                var floor = new SceneNode("floor");
                IntStream.range(0, 20_000).forEach(i -> floor.add(new SceneNode("wall " + i)));
                var piece = new SceneNode("");
                SceneNode door = new SceneNode("<html>_door").add(piece);
                door.setProperties(List.of(new NodeProperty("Size", "Width", 900, "mm")));
                world.add(new SceneNode("house").add(floor.add(door)).add(new SceneNode("roof")));
                await(rig, "roof");

                world.selection().set(List.of(piece));
                await(rig, "900");
                await(rig, "mm");
                Point wall = await(rig, "wall 19998");
                assertThat(rig.get(() -> find("Group")))
                        .as("the nameless piece")
                        .isNull();

                SceneNode clicked = floor.children().get(19_998);
                SceneNode below = floor.children().get(19_999);
                rig.hand().click(wall);
                Await.until(() -> assertThat(world.selection().nodes()).containsExactly(clicked));
                rig.hand().type(Key.DOWN);
                Await.until(() -> assertThat(world.selection().nodes()).containsExactly(below));
                rig.hand().type(Key.SPACE);
                Await.until(() -> assertThat(below.isVisible()).isFalse());
                rig.hand().click(await(rig, "Show All"));
                Await.until(() -> assertThat(below.isVisible()).isTrue());
                rig.hand().click(await(rig, "Isolate"));
                Await.until(() -> assertThat(world.selection().isolated()).containsExactly(below));
            } finally {
                rig.run(close);
            }
        }
    }
}
