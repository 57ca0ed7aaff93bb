package dev.vitrine.texture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadianceTest {
    /** Returns the red of each pixel as a letter. An exponent of 136 leaves a byte's value as it is. */
    private static String reds(String resolution, String scanlines) throws IOException {
        String file = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n" + resolution + "\n" + scanlines;
        TextureData picture = TextureData.decode(ByteBuffer.wrap(file.getBytes(ISO_8859_1)));
        var letters = new StringBuilder();
        for (int i = 0; i < picture.width() * picture.height(); i++) {
            letters.append(i > 0 && i % picture.width() == 0 ? "/" : "");
            letters.append((char) picture.pixels().getFloat(16 * i));
        }
        return letters.toString();
    }

    private static String flat(String letters) {
        return letters.replaceAll("[a-z]", "$0\0\0\u0088");
    }

    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 3,abc/def", "-Y 2 -X 3,cba/fed", "+Y 2 +X 3,def/abc", "+Y 2 -X 3,fed/cba",
        "+X 2 -Y 3,ad/be/cf", "-X 2 -Y 3,da/eb/fc", "+X 2 +Y 3,cf/be/ad", "-X 2 +Y 3,fc/eb/da"
    })
    void turnsEachOrientationUpright(String resolution, String rows) throws IOException {
        assertThat(reds(resolution, flat("abcdef"))).isEqualTo(rows);
    }

    @Test
    void eachScanlineHasItsOwnPacking() throws IOException {
        String packed = "\2\2\0\10" + "\2xy\u0086z" + "\u0088\0".repeat(2) + "\u0088\u0088";
        String old = flat("p") + "\1\1\1\6" + flat("q");
        assertThat(reds("-Y 3 +X 8", flat("abcdefgh") + packed + old)).isEqualTo("abcdefgh/xyzzzzzz/pppppppq");
        assertThat(reds("-Y 1 +X 259", flat("a") + "\1\1\1\2\1\1\1\1")).isEqualTo("a".repeat(259));
    }

    @Test
    void refusesWhatIsCutShortOrRunsOver() {
        assertThatThrownBy(() -> reds("-Y 8000 +X 8", flat("abcdefgh"))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> reds("-Y 1 +X 8", flat("a") + "\1\1\1\10"))
                .hasMessageContaining("longer than its row");
    }
}
