package dev.vitrine.asset;

import static dev.vitrine.asset.TestReader.named;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.scene.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderChoiceTest {
    private static final String STL = """
            solid stl
            facet normal 0 0 1
            outer loop
            vertex 0 0 0
            vertex 1 0 0
            vertex 0 1 0
            endloop
            endfacet
            endsolid
            """;

    private static Model load(ModelLoader loader, String name, byte[] content) throws LoadException {
        return loader.load(new ByteArrayInputStream(content), name);
    }

    private static Model load(ModelLoader loader, String name, String content) throws LoadException {
        return load(loader, name, content.getBytes(ISO_8859_1));
    }

    private static String author(Model model) {
        return model.root().children().get(0).name();
    }

    @Test
    void theExtensionsAreThoseThatWereReleased() {
        assertThat(String.join(" ", ModelLoader.extensions()))
                .isEqualTo("3ds 3mf ac amf ase b3d blend bvh cob dae dxf fbx glb gltf ifc iqm lwo lws lxo md2 md3"
                        + " md5mesh ms3d obj off ogex ply pmx smd stl vrm vrml wrl wrz x x3d x3dv x3dvz x3dz zae zip");
    }

    @Test
    void aLoaderListsItsOwnFormatsByName() {
        List<ModelFormat> usual = new ModelLoader().formats();
        assertThat(usual).contains(new ModelFormat("glTF 2.0", "gltf", "glb"), new ModelFormat("Wavefront OBJ", "obj"));
        assertThat(usual.stream().flatMap(format -> format.extensions().stream()))
                .containsExactlyInAnyOrderElementsOf(ModelLoader.extensions());
        ModelLoader loader = named("a", "toy", null).loader().withTimeLimit(Duration.ofDays(1));
        assertThat(loader.formats())
                .hasSize(usual.size() + 1)
                .extracting(ModelFormat::name)
                .containsSubsequence("3D Studio", "glTF 2.0", "STL", "Toy toy", "Wavefront OBJ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".toy", "*.toy", "TOY", "a b"})
    void anExtensionThatNoFileWouldMatchIsRefused(String extension) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ModelFormat("Toy", extension))
                .withMessageContaining("'" + extension + "'");
    }

    @Property(tries = 40, seed = "13")
    void theHighestScoreWinsAndOfEqualOnesTheLastGiven(@ForAll long seed) throws LoadException {
        int[] scores = new Random(seed).ints(5, 1, 4).toArray();
        var loader = new ModelLoader();
        int best = 0;
        for (int i = 0; i < scores.length; i++) {
            int score = scores[i];
            loader = loader.withReader(named("reader " + i, "toy", file -> score));
            best = score >= scores[best] ? i : best;
        }
        assertThat(author(load(loader, "a.toy", "anything"))).isEqualTo("reader " + best);
    }

    @Test
    void aGivenReaderWinsATieWithABuiltInOneButNotAgainstBetterEvidence() throws LoadException {
        assertThat(author(load(
                        named("mine", "stl", file -> ModelReader.BY_SIGNATURE).loader(), "a.stl", STL)))
                .isEqualTo("mine");
        assertThat(author(load(named("mine", "toy", null).loader(), "a.toy", STL)))
                .isEqualTo("stl");
    }

    @Test
    void theLowestScoreBeatsAssimpAndZeroLeavesTheFileToIt() throws LoadException {
        assertThat(author(load(named("mine", "obj", file -> 1).loader(), "a.obj", Models.TRIANGLE_OBJ)))
                .isEqualTo("mine");
        assertThat(Models.triangles(load(named("mine", "obj", file -> 0).loader(), "a.obj", Models.TRIANGLE_OBJ)))
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.toy    | toy    | v 1 2 3
            A.TOY    | toy    | {"atoms": []}
            a.gif    | gif    | GIF89a
            a.toy.gz | toy.gz | anything
            """)
    void anExtensionBeatsWhatOnlyLooksLikeAnotherKindOfFile(String name, String extension, String content)
            throws LoadException {
        assertThat(author(load(named("mine", extension, null).loader(), name, content)))
                .isEqualTo("mine");
    }

    @ParameterizedTest
    @CsvSource({"' ',empty", "version https://git-lfs.example/spec/v1,Git LFS", "<!DOCTYPE html>,web page"})
    void noReaderNeedKnowWhatFailedDownloadsLookLike(String content, String cause) {
        Models.assertOneSentence(
                catchThrowable(() -> load(named("a", "toy", null).loader(), "a.toy", content)), cause);
    }

    @Test
    void aSignatureIsFoundWhateverTheNameAndTheEncoding() throws LoadException {
        ModelLoader loader = named("mine", "toy", file -> file.text().startsWith("TOY 1") ? 80 : 0)
                .loader();
        assertThat(author(load(loader, "download.obj", "TOY 1\n".getBytes(UTF_16))))
                .isEqualTo("mine");
    }

    @ParameterizedTest
    @CsvSource({"a.stl,0,ply format ascii", "a.glb,0,'{\"asset\":'", "a.zip,0,'PK\3\4.'", "a.obj,7,no format"})
    void aBinaryStlIsToldByItsLengthWhateverItsHeaderSays(String name, int trailing, String header) throws IOException {
        ByteBuffer stl = ByteBuffer.allocate(134 + trailing).order(ByteOrder.LITTLE_ENDIAN);
        stl.put(header.getBytes(ISO_8859_1)).putInt(80, 1).putFloat(108, 1).putFloat(124, 1);
        assertThat(Models.triangles(Models.load(name, stl.array()))).isOne();
    }

    @Test
    void aZipGoesWholeToAReaderThatWantsItAndIsElseLookedInto() throws IOException {
        ModelLoader loader = named("inner", "toy", null)
                .loader()
                .withReader(named("package", "pack", file -> file.zipEntries().contains("META/pack.xml") ? 80 : 0));
        assertThat(author(load(loader, "a.zip", Models.zip(Map.of("META/pack.xml", "x", "a.toy", "x")))))
                .isEqualTo("package");
        byte[] inner = Models.zip(Map.of("read me.txt", "x", "parts/a.toy", "x"));
        assertThat(author(load(loader, "a.zip", inner))).isEqualTo("inner");
        assertThat(author(load(loader, "a.zip", Models.zip(Map.of("b.zip", new String(inner, ISO_8859_1))))))
                .isEqualTo("inner");
        assertThat(author(load(loader, "a.zip", Models.zip(Map.of("misnamed.toy", STL)))))
                .isEqualTo("stl");
    }

    @Test
    void aReaderThatFailsToScoreIsPassedOverAndNamed() throws LoadException {
        ModelLoader loader = named("a", "toy", file -> 101).loader().withReader(named("b", "toy", file -> {
            throw new NoClassDefFoundError("org/example/Parser");
        }));
        assertThat(load(loader, "a.stl", STL).warnings())
                .containsExactly(
                        "A reader was passed over: dev.vitrine.asset.TestReader failed to score the file"
                                + " (NoClassDefFoundError: org/example/Parser).",
                        "A reader was passed over: dev.vitrine.asset.TestReader gave the score 101, which is not from"
                                + " 0 to 100.");
        Models.assertOneSentence(catchThrowable(() -> load(loader, "a.what", "x")), "any reader that works.*Parser");
    }

    @Test
    void aReaderThatHangsWhileScoringIsWaitedForOnce() throws LoadException {
        var gate = new Semaphore(0);
        var calls = new AtomicInteger();
        ModelLoader loader = named("hung", "toy", file -> {
                    calls.incrementAndGet();
                    gate.acquireUninterruptibly();
                    return 100;
                })
                .loader();
        try {
            for (int i = 0; i < 3; i++) {
                Model model = load(loader, "a.stl", STL);
                assertThat(author(model)).isEqualTo("stl");
                assertThat(model.warnings()).singleElement().asString().contains("TestReader does not answer");
            }
            assertThat(calls).hasValue(1);
        } finally {
            gate.release(3);
        }
    }

    @Test
    void aFormatThatTwoReadersKnowIsListedOnce() {
        var zipped = new ModelReader() {
            @Override
            public List<ModelFormat> formats() {
                return List.of(new ModelFormat("Wavefront OBJ", "obj", "objz"));
            }

            @Override
            public void read(ModelInput input, ModelBuilder model) {}
        };
        assertThat(new ModelLoader().withReader(zipped).formats())
                .filteredOn(format -> format.name().equals("Wavefront OBJ"))
                .containsExactly(new ModelFormat("Wavefront OBJ", "obj", "objz"));
    }
}
