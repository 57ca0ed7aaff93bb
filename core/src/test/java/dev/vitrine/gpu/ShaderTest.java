package dev.vitrine.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TexelFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class ShaderTest {
    private static final String MAIN =
            "#include \"parts/tint.glsl\"\nlayout(location = 0) out vec4 color;\nvoid main() { color = tint(); }\n";

    @TempDir
    Path folder;

    private Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        // Moved into place, so that the watcher never sees half a file.
        return Files.move(Files.writeString(folder.resolve("saving"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static List<String> rowOf(Shader shader) {
        return GraphBench.rowOf(TestGpus.swiftShader(), GraphBench.drawing(DrawNode.fullScreen(shader)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-8, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "ISO-8859-1, false, CRLF"
    })
    void includesAreReadAsEditorsSaveThem(String encoding, boolean marked, String ending) throws IOException {
        Map<String, String> files = Map.of(
                "main.frag", "#version 450\n" + MAIN,
                "parts/tint.glsl",
                        "// Caf\u00e9\n  #  include \"..\\red.glsl\" // why\n#include <vitrine/clock.glsl>\nvec4 tint() { return vec4(RED, 0, 0, 1); }",
                "red.glsl", "/* #include \"absent.glsl\"\n*/\n#define RED \\\n 0.4");
        for (Map.Entry<String, String> file : files.entrySet()) {
            String text =
                    file.getValue().replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
            Files.writeString(save(file.getKey(), ""), (marked ? "\ufeff" : "") + text, Charset.forName(encoding));
        }
        assertThat(rowOf(Shader.file(folder.resolve("main.frag")))).containsOnly("ff660000");
    }

    @Test
    void anErrorGivesItsFileAndLine() throws IOException {
        Path main = save("main.frag", MAIN);
        assertThatThrownBy(Shader.file(main)::compile)
                .isInstanceOf(ShaderException.class)
                .hasMessageContainingAll("main.frag:1:", "tint.glsl", "does not exist");

        save("parts/tint.glsl", "/* two\r\nlines */\r\nvec4 tint() { return oops; }");
        assertThatThrownBy(() -> rowOf(Shader.file(main)))
                .isInstanceOf(ShaderException.class)
                .hasMessageContainingAll("tint.glsl:3:", "oops");

        save("parts/tint.glsl", "\n\n\n\n\n");
        assertThatThrownBy(Shader.file(main).withDefine("MORE", 1)::compile)
                .hasMessageContainingAll("main.frag:3:", "tint");
    }

    @Test
    void aDefineMakesAnotherShader() {
        Shader shader = GraphBench.fragment("", "vec4(LEVEL / 255.0, 0, 0, 1)");
        assertThat(rowOf(shader.withDefine("LEVEL", 7))).containsOnly("ff070000");
        assertThat(rowOf(shader.withDefine("LEVEL", 7).withDefine("LEVEL", 9))).containsOnly("ff090000");
    }

    @Test
    void aSavedIncludeShowsAndAfterAnErrorTheLastGoodShaderStays() throws Exception {
        save("parts/tint.glsl", "vec4 tint() { return vec4(0.2, 0, 0, 1); }");
        BlockingQueue<ShaderException> errors = new LinkedBlockingQueue<>();
        Shader shader = Shader.file(save("main.frag", MAIN)).reloadOnSave(errors::add);
        var graph = new RenderGraph("test");
        GraphImage baked = graph.image("baked", ImageSpec.of(TexelFormat.RGBA8));
        graph.graphics("bake")
                .color(baked)
                .once()
                .draws(DrawNode.fullScreen(shader))
                .keep();
        GraphBuffer runs = graph.persistentBuffer("Runs", 4);
        graph.compute("count")
                .updates(runs)
                .once()
                .dispatches(DrawNode.dispatch(
                        Shader.source(
                                "count.comp",
                                "layout(local_size_x = 1) in; buffer Runs { uint n; }; void main() { n++; }"),
                        1,
                        1,
                        1));
        graph.graphics("show").color(graph.output()).draws(DrawNode.fullScreen(shader));
        try (var bench = new GraphBench(TestGpus.swiftShader(), graph)) {
            assertThat(bench.row()).containsOnly("ff330000");

            save("parts/tint.glsl", "\nvec4 tint() { return oops; }");
            assertThat(errors.poll(60, TimeUnit.SECONDS)).hasMessageContaining("tint.glsl:2:");
            assertThat(bench.row()).containsOnly("ff330000");

            save("parts/tint.glsl", "vec4 tint() { return vec4(0, 0.4, 0, 1.0); }");
            int passes = 1;
            while (passes == 1) {
                Thread.sleep(20);
                passes = bench.figures().passes();
            }
            assertThat(passes)
                    .as("of the two that run once, only the one with that shader runs again")
                    .isEqualTo(2);
            assertThat(bench.row()).containsOnly("ff006600");
        }
    }

    @Test
    void spirvIsTakenAsItIs() throws IOException {
        // Assembled by hand: a fragment shader with no names that writes 0.2, 0.4, 0.2, 1 to location 0.
        int[][] instructions = {
            {17, 1},
            {14, 0, 1},
            {15, 4, 1, 0x6e69616d, 0, 2},
            {16, 1, 7},
            {71, 2, 30, 0},
            {19, 3},
            {33, 4, 3},
            {22, 5, 32},
            {23, 6, 5, 4},
            {32, 7, 3, 6},
            {59, 7, 2, 3},
            {43, 5, 8, Float.floatToIntBits(0.2f)},
            {43, 5, 9, Float.floatToIntBits(0.4f)},
            {43, 5, 10, Float.floatToIntBits(1)},
            {44, 6, 11, 8, 9, 8, 10},
            {54, 3, 1, 0, 4},
            {248, 12},
            {62, 2, 11},
            {253},
            {56}
        };
        ByteBuffer bytes = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0x07230203, 0x10000, 0, 13, 0).forEach(bytes::putInt);
        for (int[] words : instructions) {
            bytes.putInt(words.length << 16 | words[0]);
            IntStream.of(words).skip(1).forEach(bytes::putInt);
        }
        Path file = folder.resolve("plain.SPV");
        assertThat(rowOf(Shader.file(Files.write(file, Arrays.copyOf(bytes.array(), bytes.position())))))
                .containsOnly("ff336633");

        for (int length = 0; length < bytes.position(); length += 2) {
            assertThatThrownBy(
                            Shader.file(Files.write(file, Arrays.copyOf(bytes.array(), length)))::compile,
                            "cut to %d bytes",
                            length)
                    .isInstanceOf(ShaderException.class)
                    .hasMessageContaining("plain.SPV");
        }
    }

    @Test
    void compiledCodeIsCachedOnDisk() throws IOException {
        Path cache = Path.of(System.getProperty("vitrine.cache"));
        Shader shader = GraphBench.fragment("const int unique_" + System.nanoTime() + " = 0;", "vec4(1)");
        Set<Path> before = spirvIn(Files.createDirectories(cache));
        shader.compile();

        assertThat(spirvIn(cache)).hasSize(before.size() + 1);
    }

    private static Set<Path> spirvIn(Path cache) throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(file -> file.toString().endsWith(".spv")).collect(Collectors.toSet());
        }
    }
}
