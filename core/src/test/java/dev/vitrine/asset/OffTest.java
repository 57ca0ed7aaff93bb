package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffTest {
    private static final String SQUARE = "OFF~4 2 0~0 0 0~2 0 0~2 2 0~0 2 0~";

    private static Model load(String text) throws IOException {
        return Models.load("a.off", text.replace('~', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# a note~OFF # kind~~3 1 0 # counts~0 0 0~2 0 0 # x~0 3 0~3 0 1 2#end",
                "OFF 3 1~0 0 0~2 0 0~0 3 0~3 0 1 2",
                "OFF3 1 0~0 0 0~2 0 0~0 3 0~3~0 1~2",
                "3 1 3~0 0 0~2 0 0~0 3 0~3 0 1 2",
                "OFF 3 1 0 0 0 0 2 0 0 0 3 0 3 0 1 2",
                "NOFF~3 1 0~0 0 0 0 0 1~2 0 0 0 0 1~0 3 0 0 0 1~3 0 1 2",
                "4OFF~3 1 0~0 0 0 1~4 0 0 2~0 9 0 3~3 0 1 2",
                "nOFF~2~3 1 0~0 0~2 0~0 3~3 0 1 2",
                "4nOFF 2~3 1 0~0 0 1~4 0 2~0 3 1~3 0 1 2",
                "STCNOFF~3 1 0~0 0 0 0 0 1 1 0 0 1 0 0~2 0 0 0 0 1 1 0 0 1 1 0~0 3 0 0 0 1 1 0 0 0 1~3 0 1 2"
            })
    void everyHeaderGivesTheSameTriangle(String text) throws IOException {
        Model model = load(text);
        assertThat(model.bounds()).isEqualTo(new Bounds3(0, 0, 0, 2, 3, 0));
        assertThat(Surfaces.area(model)).isEqualTo(3);
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 0 1 2 255 0 0~3 0 2 3 0 1 128         | ffff0000 ff000180 |
            3 0 1 2 1 0 0~3 0 2 3 0 0 1             | ffff0000 ff0000ff |
            3 0 1 2 1.0 0.0 0.0~3 0 2 3 0 0 255     | ffff0000 ff0000ff |
            3 0 1 2 255 0 0 128~3 0 2 3 0 0 255 255 | 80ff0000 ff0000ff |
            3 0 1 2 255 0 0 0~3 0 2 3               | ffff0000 ffcccccc |
            3 0 1 2 255 0 0~3 0 2 3 7               | ffff0000 ffcccccc | 1 colour is an index
            3 0 1 2 255 0 0~3 0 2 9 0 0 255         | ffff0000          | 1 face or edge has a missing or bad
            3 1 2 3 255 0 0~3 1 3 4 0 0 255         | ffff0000 ff0000ff | counted from 1
            3 0 1 2 1 0 0~3 0 2 3 1 0 0~3 0 1 3     | ffff0000          | more vertices or faces
            """)
    void facesHaveColours(String faces, String colors, String warning) throws IOException {
        Model model = load(SQUARE + faces);
        assertThat(Surfaces.colors(model)).isEqualTo(colors);
        assertThat(model.warnings()).hasSize(warning == null ? 0 : 1).allMatch(found -> found.contains(warning));
    }

    @Test
    void verticesHaveColours() throws IOException {
        assertThat(Surfaces.colors(load("COFF~3 0 0~0 0 0 255 0 0 255~1 0 0 0 128 0~0 1 0 0.0 0.0 1.0 1.0")))
                .isEqualTo("ffff0000 ff008000 ff0000ff");
    }

    private static byte[] binary() {
        ByteBuffer file = ByteBuffer.allocate(200).put("OFF BINARY\n".getBytes(UTF_8));
        file.putInt(5).putInt(1).putInt(0);
        for (float value : new float[] {0, 0, 0, 2, 0, 0, 1, 1, 0, 2, 2, 0, 0, 2, 0}) {
            file.putFloat(value);
        }
        for (int value : new int[] {5, 0, 1, 2, 3, 4, 3}) {
            file.putInt(value);
        }
        return Arrays.copyOf(file.putFloat(0).putFloat(1).putFloat(0).array(), file.position());
    }

    @Test
    void aBinaryFileHasAConcaveColouredFace() throws IOException {
        Model model = Models.load("a.off", binary());
        assertThat(Surfaces.area(model)).isEqualTo(3);
        assertThat(Surfaces.colors(model)).isEqualTo("ff00ff00");
    }

    @Test
    void mutantsLoadOrAreRefused(@TempDir Path folder) throws IOException {
        Mutations.check(
                folder,
                "a.off",
                (SQUARE + "4 0 1 2 3 255 0 0~2 0 2~").replace('~', '\n').getBytes(UTF_8),
                16,
                100);
        Mutations.check(folder, "b.off", binary(), 17, 100);
    }
}
