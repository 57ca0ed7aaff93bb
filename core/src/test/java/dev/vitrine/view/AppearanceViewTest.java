package dev.vitrine.view;

import static dev.vitrine.scene.NodeAppearance.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Balls;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Appearances in a viewport's own frames, which unlike snapshots have levels of detail. */
@NeedsDevice
class AppearanceViewTest {
    @Test
    void coloursStayWithTheirNodesAtEveryLevelOfDetail() {
        try (var screen = new Screen()) {
            Geometry ball = Balls.of(100);
            PbrMaterial material = Shapes.unlit("#ffffff");
            double[][] places = {{0, 0, 0.8}, {1.5, 1.5, 0.1}, {-1.5, -1.5, 0.3}};
            List<Integer> colors = List.of(0xffff0000, 0xff00ff00, 0xff0000ff);
            for (int i = 0; i < places.length; i++) {
                screen.view
                        .world()
                        .add(new SceneNode(ball, material))
                        .setPosition(places[i][0], places[i][1], 0)
                        .setScale(places[i][2], places[i][2], places[i][2])
                        .setAppearance(NONE.withColor(Rgba.ofArgb(colors.get(i))));
            }
            screen.view.setContinuous(true);
            Screen.await(
                    "levels",
                    () -> screen.frames.size() > 3 && screen.view.statistics().pendingContent() == 0);
            int known = screen.frames.size();
            Screen.await("a later frame", () -> screen.frames.size() > known + 3);
            TextureData frame = screen.frames.get(known + 3);
            assertThat(List.of(frame.argb(32, 32), frame.argb(56, 8), frame.argb(8, 56)))
                    .isEqualTo(colors);
        }
    }

    @Test
    void aPickFindsAGhostButPassesThroughWhatIsNotPickable() {
        try (var screen = new Screen()) {
            SceneNode back = screen.view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")));
            SceneNode front = new SceneNode(back.geometry(), back.material()).setPosition(0, 0, 0.5);
            SceneNode group = screen.view.world().add(new SceneNode("group").add(front));
            group.setAppearance(NONE.withGhosted(true));
            Screen.await("the ghost", () -> screen.frames.stream()
                    .anyMatch(frame -> (frame.argb(32, 32) >> 16 & 255) == 250));
            assertThat(screen.view.tools().pick(32, 32).join().orElseThrow().node())
                    .isSameAs(front);

            group.setAppearance(NONE.withPickable(false).withColor(Rgba.hex("#ff0000")));
            screen.awaitCenter(0xffff0000);
            assertThat(screen.view.tools().pick(32, 32).join().orElseThrow().node())
                    .isSameAs(back);
        }
    }
}
