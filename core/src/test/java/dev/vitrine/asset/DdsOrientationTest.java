package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.joml.Vector2f;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DdsOrientationTest {
    private static final int SIDE = 32;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDdsPictureLiesRightWhicheverRowComesFirst(boolean bottomFirst) throws IOException {
        // Two strips meet along x = 1. Their islands lie apart in the upper half, which is a ramp; the rest is noise.
        var obj = new StringBuilder("mtllib strips.mtl\nusemtl skin\n");
        for (int row = 0; row < SIDE; row++) {
            int[][] corners = {{0, 1}, {1, 5}, {1, 9}, {2, 13}};
            for (int[] corner : corners) {
                obj.append("v " + corner[0] + " " + row + " 0\nvt " + (row + 0.5) / SIDE + " "
                        + (1 - (corner[1] + 0.5) / SIDE) + "\n");
            }
            for (int at = 4 * row + 1; row > 0 && at < 4 * row + 5; at += 2) {
                obj.append("f %1$d/%1$d %2$d/%2$d %3$d/%3$d %4$d/%4$d\n".formatted(at - 4, at - 3, at + 1, at));
            }
        }
        ByteBuffer dds = ByteBuffer.allocate(128 + 4 * SIDE * SIDE).order(ByteOrder.LITTLE_ENDIAN);
        dds.put("DDS ".getBytes(UTF_8))
                .putInt(124)
                .putInt(0x100f)
                .putInt(SIDE)
                .putInt(SIDE)
                .putInt(4 * SIDE);
        dds.position(76).putInt(32).putInt(0x41).putInt(0).putInt(32);
        dds.putInt(0xff0000)
                .putInt(0xff00)
                .putInt(0xff)
                .putInt(0xff000000)
                .putInt(0x1000)
                .position(128);
        var noise = new Random(1);
        for (int i = 0; i < SIDE * SIDE; i++) {
            int fromTop = bottomFirst ? SIDE - 1 - i / SIDE : i / SIDE;
            dds.putInt(0xff000000 | (fromTop < SIDE / 2 ? i % SIDE * 8 : noise.nextInt()));
        }
        Files.write(folder.resolve("skin.dds"), dds.array());
        Files.writeString(folder.resolve("strips.mtl"), "newmtl skin\nmap_Kd skin.dds\n");

        Model model = new ModelLoader().load(Files.writeString(folder.resolve("strips.obj"), obj));

        MaterialTexture skin = model.materials().get(0).texture(PbrMaterial.Slot.BASE_COLOR);
        Vector2f at = skin.transform()
                .transformPosition(new Vector2f(10.5f, 3.5f).div(SIDE))
                .mul(SIDE);
        assertThat(skin.data().argb((int) at.x, (int) at.y)).isEqualTo(0xff000000 | 80);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wmale1_lod1", "wmale1_lod2", "wmale3_lod0", "wmale3_lod1", "wmale3_lod2"})
    void skinsMadeForOpenGlAreTurnedOver(String name) throws IOException {
        Model model = new ModelLoader().load(TestFiles.corpus("people/" + name + ".dae"));

        assertThat(model.materials()).isNotEmpty().allSatisfy(material -> assertThat(
                        material.texture(PbrMaterial.Slot.BASE_COLOR)
                                .transform()
                                .m11())
                .isEqualTo(-1));
    }
}
