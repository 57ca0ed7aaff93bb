package dev.vitrine.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.draw.internal.text.FontChain;
import dev.vitrine.draw.internal.text.FontFile;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.draw.internal.text.ShapedText;
import dev.vitrine.draw.internal.text.StrokeGlyphs;
import dev.vitrine.draw.internal.text.SystemFonts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the DejaVu fonts, which the test script installs. */
class ShapingTest {
    private static final Path DEJAVU = Path.of("/usr/share/fonts/truetype/dejavu");
    private static final SystemFonts NO_FONTS = new SystemFonts(List.of());
    private static final int BOX = 0x25a1;

    private static FontChain sans() throws IOException {
        assumeTrue(Files.exists(DEJAVU), "DejaVu is not installed");
        return new FontChain(FontFile.read(DEJAVU.resolve("DejaVuSans.ttf")), NO_FONTS);
    }

    private static List<Integer> glyphs(FontChain fonts, String text) {
        return fonts.shape(text, 20).glyphs().stream()
                .map(ShapedText.Placed::glyph)
                .toList();
    }

    /** Returns the glyph of each character on its own, which is the font's plain mapping. */
    private static List<Integer> oneByOne(FontChain fonts, String text) {
        return text.codePoints()
                .mapToObj(c -> glyphs(fonts, Character.toString(c)).get(0))
                .toList();
    }

    @Test
    void arabicJoinsAsItsPresentationFormsDo() throws IOException {
        FontChain sans = sans();
        // Beh, yeh, teh; from the left: final teh, medial yeh, initial beh.
        assertThat(glyphs(sans, "\u0628\u064a\u062a")).isEqualTo(oneByOne(sans, "\ufe96\ufef4\ufe91"));
        assertThat(glyphs(sans, "\u0644\u0627")).isEqualTo(oneByOne(sans, "\ufefb"));
    }

    @Test
    void mixedLinesAreInVisualOrder() throws IOException {
        FontChain sans = sans();
        assertThat(glyphs(sans, "a \u05d0\u05d1 12 \u05d2 b")).isEqualTo(oneByOne(sans, "a \u05d2 12 \u05d1\u05d0 b"));
        assertThat(glyphs(sans, "\u05d0 (\u05d1) xy")).isEqualTo(oneByOne(sans, "xy (\u05d1) \u05d0"));
        assertThat(glyphs(sans, "\u05d0\t\u05d1")).isEqualTo(oneByOne(sans, "\u05d1\u05d0"));

        ShapedText lines = sans.shape("a long first line\n\u05d0", 20);
        assertThat(lines.glyphs().get(lines.glyphs().size() - 1).x()).isGreaterThan(lines.width() - 20.0);
    }

    @Test
    void lettersAreKernedAndMarksComposed() throws IOException {
        FontChain sans = sans();
        assertThat(sans.shape("AV", 100).width())
                .isLessThan(sans.shape("A", 100).width() + sans.shape("V", 100).width() - 4);
        assertThat(glyphs(sans, "e\u0301")).isEqualTo(glyphs(sans, "\u00e9"));
    }

    @Test
    void whatAFontLacksComesFromAnotherPastDamagedOnes(@TempDir Path folder) throws IOException {
        FontChain sans = sans();
        Files.writeString(folder.resolve("arial.ttf"), "not a font at all");
        Files.copy(DEJAVU.resolve("DejaVuSans.ttf"), folder.resolve("other.ttf"));
        var fonts = new FontChain(StrokeGlyphs.FONT, new SystemFonts(List.of(folder.toString())));
        assertThat(glyphs(fonts, "a\u0416\u4e2d"))
                .containsExactly((int) 'a', glyphs(sans, "\u0416").get(0), BOX);
    }

    @Test
    void withNoFontsThereAreAsciiAndBoxes() {
        var fonts = new FontChain(NO_FONTS.sansSerif(), NO_FONTS);
        assertThat(glyphs(fonts, "A\u200d\u0416\ud83d\ude00\ufe0f?")).containsExactly((int) 'A', BOX, BOX, (int) '?');
    }

    @Test
    void linesWrapBetweenWords() throws IOException {
        FontChain sans = sans();
        ShapedText expected = sans.shape("one two\nthree\n\nfour", 20);
        assertThat(sans.wrap("one two three\n\nfour", 20, expected.width())).isEqualTo(expected);

        // The second line begins with a Latin word, and still reads from the right.
        ShapedText hebrew = sans.wrap(
                "\u05d0".repeat(10) + " x \u05d1",
                20,
                sans.shape("\u05d0".repeat(10), 20).width());
        assertThat(hebrew.glyphs().stream().map(ShapedText.Placed::glyph))
                .containsSubsequence(oneByOne(sans, "\u05d0\u05d1x"));
    }

    @Test
    void anyStringIsSet() throws IOException {
        FontChain sans = sans();
        var atlas = new GlyphAtlas();
        var random = new Random(17);
        String pool =
                "a1 (\t\n\r\0\u0301\u05d0\u0628\u0644\u200d\u202e\u202c\u2067\u2029\u0915\u094d\ud83d\ude00\uffff";
        for (int i = 0; i < 500; i++) {
            var text = new StringBuilder("x");
            random.ints(random.nextInt(12), 0, pool.length()).forEach(at -> text.append(pool.charAt(at)));
            GlyphAtlas.Layout layout = atlas.layOut(sans.shape(text.toString(), 20));
            assertThat(layout.height()).isEqualTo(23 * text.toString().lines().count());
            assertThat(layout.glyphs())
                    .isNotEmpty()
                    .allMatch(glyph -> glyph.left() > -20 && glyph.left() < layout.width() + 20);
        }
    }

    @Test
    void aDamagedFontIsRefusedOrStillDraws(@TempDir Path folder) throws IOException {
        sans();
        byte[] valid = Files.readAllBytes(DEJAVU.resolve("DejaVuSansMono.ttf"));
        ByteBuffer directory = ByteBuffer.wrap(valid);
        Path file = folder.resolve("mutant.ttf");
        var random = new Random(17);
        int refused = 0;
        for (int i = 0; i < 150; i++) {
            byte[] mutant = valid.clone();
            // Each table in turn, as most of a font's bytes are outlines that no text here uses.
            int entry = 12 + 16 * (i % directory.getChar(4));
            int reach = Math.min(directory.getInt(entry + 12), 4000);
            for (int left = 1 + random.nextInt(40); left > 0; left--) {
                mutant[directory.getInt(entry + 8) + random.nextInt(reach)] = (byte) random.nextInt();
            }
            Files.write(file, mutant);
            try {
                var fonts = new FontChain(FontFile.read(file), NO_FONTS);
                for (int size : new int[] {14, 60}) {
                    assertThat(new GlyphAtlas()
                                    .layOut(fonts.shape("!#$%&AVe\u0301 \u0628\u064a\u4e2d", size))
                                    .glyphs())
                            .isNotEmpty();
                }
            } catch (IOException e) {
                assertThat(e).hasMessageStartingWith("Cannot read the font " + file);
                refused++;
            }
        }
        assertThat(refused).isBetween(10, 140);
    }
}
