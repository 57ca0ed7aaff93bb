package dev.vitrine.texture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExrTest {
    private static void attribute(ByteBuffer file, String name, String type, String hex) {
        byte[] value = HexFormat.of().parseHex(hex);
        file.put((name + "\0" + type + "\0").getBytes(UTF_8))
                .putInt(value.length)
                .put(value);
    }

    /** One column of two pixels in half floats: (4, 2, 1) above (0.5, 0, 1024). */
    private static ByteBuffer column(boolean tiled) {
        ByteBuffer file = ByteBuffer.allocate(1000)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(20000630)
                .putInt(tiled ? 0x202 : 2);
        String half = "00" + "01000000000000000100000001000000";
        attribute(file, "channels", "chlist", "42" + half + "47" + half + "52" + half + "00");
        attribute(file, "compression", "compression", "00");
        attribute(file, "dataWindow", "box2i", "00".repeat(12) + "01000000");
        attribute(file, "displayWindow", "box2i", "00".repeat(12) + "01000000");
        attribute(file, "lineOrder", "lineOrder", "00");
        attribute(file, "pixelAspectRatio", "float", "0000803f");
        attribute(file, "screenWindowCenter", "v2f", "00".repeat(8));
        attribute(file, "screenWindowWidth", "float", "0000803f");
        if (tiled) {
            attribute(file, "tiles", "tiledesc", "010000000100000000");
        }
        long first = file.put((byte) 0).position() + 16L;
        file.putLong(first).putLong(first + (tiled ? 26 : 14));
        for (int y = 0; y < 2; y++) {
            (tiled ? file.putInt(0).putInt(y).putLong(0) : file.putInt(y))
                    .putInt(6)
                    .put(HexFormat.of().parseHex(y == 0 ? "003c00400044" : "006400000038"));
        }
        return file.flip();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsRowsAndTiles(boolean tiled) throws IOException {
        float[] values = new float[8];
        TextureData.decode(column(tiled)).pixels().asFloatBuffer().get(values);
        assertThat(values).containsExactly(4, 2, 1, 1, 0.5f, 0, 1024, 1);
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 4; length < column(false).limit(); length++) {
            ByteBuffer part = column(false).limit(length);
            assertThatThrownBy(() -> TextureData.decode(part)).hasMessageContaining("cut short");
        }
    }
}
