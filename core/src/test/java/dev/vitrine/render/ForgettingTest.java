package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.TextureData;
import java.lang.ref.WeakReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a view has shown is not kept by the graphs of settings that it had then. */
@NeedsDevice
class ForgettingTest {
    private static WeakReference<TextureData> showAndChangeSettings(Stage stage) {
        var picture = TextureData.ofArgb(1, 1, new int[] {0xff00ff00});
        stage.square(Shapes.unlit("#ffffff").setTexture(PbrMaterial.Slot.BASE_COLOR, MaterialTexture.of(picture)));
        for (int samples : new int[] {1, 4}) {
            stage.view.changeSettings(settings -> settings.withSamples(samples));
            assertThat(stage.center()).isEqualTo(0xff00ff00);
        }
        return new WeakReference<>(picture);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTextureThatIsNoLongerShownIsCollected(boolean inAnotherWorld) {
        try (var stage = new Stage()) {
            stage.view.setWorld(new World());
            WeakReference<TextureData> picture = showAndChangeSettings(stage);
            if (inAnotherWorld) {
                stage.view.setWorld(new World());
            } else {
                stage.view.world().root().children().forEach(SceneNode::detach);
            }
            for (int frame = 0; frame < 12 && !picture.refersTo(null); frame++) {
                assertThat(stage.center()).isEqualTo(0xff000000);
                System.gc();
            }
            assertThat(picture.get()).isNull();
        }
    }
}
