package dev.vitrine.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxRig;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.TextureData;
import java.util.Arrays;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A viewport that is larger than JavaFX's largest texture. The window shows the part around the seam. */
@NeedsDevice
class FxLargeViewportTest {
    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @CsvSource({"4300, 260, 4000, 0", "300, 4260, 0, 4000"})
    void showsEveryPixelInImagesThatFitATexture(int width, int height, int left, int top) {
        try (var rig = (FxRig) new FxKit().open(Rig.LEFT)) {
            Port port = rig.port();
            port.place(-left, -top, width, height);
            // A unit is a pixel, and a square on its corner lies in the middle of the window.
            port.addSquare()
                    .setScale(70, 70, 1)
                    .setRotation(new Quaterniond().rotateZ(0.6))
                    .setPosition(left + 130 - width / 2.0, height / 2.0 - top - 130, 0);
            port.view().camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, height / 2.0), new Vector3d());

            for (int color : new int[] {0x00c000, 0xc04000}) {
                port.setModelColor(color);
                TextureData whole = port.view().snapshot(width, height).join();
                int[] expected = new int[300 * 260];
                Arrays.setAll(expected, i -> whole.argb(left + i % 300, top + i / 300) & 0xffffff);
                Await.until(() -> {
                    Shot shot = rig.windowShot();
                    assertThat(shot.box(color).contains(80, 80, 40, 40)).isTrue();
                    assertThat(Arrays.mismatch(shot.pixels(), expected))
                            .as("first pixel that differs")
                            .isEqualTo(-1);
                });
            }

            List<Image> images = rig.get(() -> rig.port().node().lookupAll(".image-view").stream()
                    .map(view -> ((ImageView) view).getImage())
                    .toList());
            assertThat(images).isNotEmpty().allMatch(image -> image.getWidth() <= 4096 && image.getHeight() <= 4096);
        }
    }
}
