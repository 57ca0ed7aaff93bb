package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.scene.Model;
import dev.vitrine.texture.TextureData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most files here are headers with no data behind them, so only a sum made before decoding can give their sizes. */
class MemoryBudgetTest {
    private static final String TRIANGLE = "{'componentType':5126,'type':'VEC3','count':3,'bufferView':0}";

    @TempDir
    Path folder;

    private static Model load(Path file, int heapMebibytes) {
        return DirectImport.inProcess(DirectImport.request(file, (long) heapMebibytes << 20));
    }

    private static void assertRefused(Path file, int heapMebibytes, String... words) {
        assertThatThrownBy(() -> load(file, heapMebibytes))
                .isInstanceOf(ImportException.class)
                .hasMessageContainingAll(words)
                .hasMessageContaining("raise Java's -Xmx");
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String dataUri(byte[] bytes) {
        return "data:;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    /** Writes a document whose first view holds a triangle. */
    private Path gltf(String accessors, String primitives, String more) throws IOException {
        byte[] triangle = little(36).putFloat(12, 1).putFloat(28, 1).array();
        String views = more.contains("'bufferViews'") ? "" : "'bufferViews':[{'buffer':0,'byteLength':36}],";
        String nodes = more.contains("'nodes'") ? "" : "'nodes':[{'mesh':0}],";
        return Files.writeString(
                folder.resolve("a.gltf"),
                ("{'asset':{'version':'2.0'}," + views + nodes + more + "'buffers':[{'uri':'" + dataUri(triangle)
                                + "'}],'accessors':[" + accessors + "],'meshes':[{'primitives':[" + primitives + "]}]}")
                        .replace('\'', '"'));
    }

    private Path pictured(int count, IntFunction<String> uri) throws IOException {
        return gltf(
                TRIANGLE,
                list(count, i -> "{'attributes':{'POSITION':0},'material':" + i + "}"),
                "'materials':[" + list(count, i -> "{'emissiveTexture':{'index':" + i + "}}") + "],'textures':["
                        + list(count, i -> "{'source':" + i + "}") + "],'images':["
                        + list(count, i -> "{'uri':'" + uri.apply(i) + "'}") + "],");
    }

    /** Returns the header of a picture of 16,384 by 8,192 pixels, which take 512 MiB. */
    private static byte[] header(String format) {
        ByteBuffer big = ByteBuffer.allocate(128);
        ByteBuffer little = little(128);
        return (switch (format) {
                    case "png" ->
                        big.put("\u0089PNG\r\n\u001a\n\0\0\0\rIHDR".getBytes(ISO_8859_1))
                                .putInt(16_384)
                                .putInt(8192);
                    case "jpg" ->
                        big.putInt(0xffd8ffe0)
                                .putInt(0x00040000)
                                .putInt(0xffc00011)
                                .put((byte) 8)
                                .putInt(8192 << 16 | 16_384);
                    case "gif" -> little.put("GIF89a".getBytes(ISO_8859_1)).putInt(8192 << 16 | 16_384);
                    case "bmp" ->
                        little.put("BM".getBytes(ISO_8859_1))
                                .putInt(14, 40)
                                .putInt(18, 16_384)
                                .putInt(22, -8192);
                    case "tga" ->
                        little.put(2, (byte) 10).putInt(12, 8192 << 16 | 16_384).put(16, (byte) 32);
                    case "hdr" ->
                        big.put("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8192 +X 16384\n".getBytes(ISO_8859_1));
                    case "exr" ->
                        little.put("v/1\1\2\0\0\0dataWindow\0box2i\0".getBytes(ISO_8859_1))
                                .putInt(16)
                                .putInt(-1)
                                .putInt(0)
                                .putInt(16_382)
                                .putInt(8191);
                    default ->
                        little.put("\u00abKTX 20".getBytes(ISO_8859_1))
                                .putInt(20, 16_384)
                                .putInt(24, 8192);
                })
                .array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp", "tga", "hdr", "exr", "ktx2"})
    void picturesAreAddedUpBeforeAnyIsDecoded(String format) throws IOException {
        assertRefused(pictured(4, i -> dataUri(header(format))), 1000, "2,048 MiB for pictures", "room for 950 MiB");
    }

    @Test
    void picturesBesideAnObjAreAddedUpToo() throws IOException {
        Files.write(folder.resolve("a.png"), header("png"));
        Files.write(folder.resolve("b.png"), header("png"));
        assertRefused(Models.obj(folder, "map_Kd a.png\nmap_Ke b.png"), 1000, "1,024 MiB for pictures");
    }

    @Test
    void aPictureThatIsUsedOftenCountsOnceAndAModelThatJustFitsLoads() throws IOException {
        TextureData.ofArgb(1024, 768, new int[1024 * 768]).savePng(folder.resolve("a.png"));
        Path file = pictured(8, i -> "./".repeat(i) + "a.png");
        assertThat(Models.textures(load(file, 4))).hasSize(1);
        assertRefused(file, 3, "3 MiB for pictures");
    }

    @Test
    void picturesThatAreOnlyMixedIntoAnotherNeedNotFitTheHeap() throws IOException {
        for (String name : new String[] {"a.png", "b.png"}) {
            TextureData.ofArgb(1024, 768, new int[1024 * 768]).savePng(folder.resolve(name));
        }
        assertThat(Models.textures(load(Models.obj(folder, "map_Pr a.png\nmap_Pm b.png"), 4)))
                .hasSize(1);
    }

    @Test
    void twoThinPicturesAreNotMixedIntoAHugeOne() throws IOException {
        TextureData.ofArgb(16_384, 1, new int[16_384]).savePng(folder.resolve("a.png"));
        TextureData.ofArgb(1, 16_384, new int[16_384]).savePng(folder.resolve("b.png"));
        assertRefused(Models.obj(folder, "map_Pr a.png\nmap_Pm b.png"), 256, "1,025 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"primitives", "draco", "targets", "clips"})
    void accessorsAreAddedUpWhateverUsesThem(String use) throws IOException {
        String accessors = list(200, i -> "{'componentType':5126,'type':'VEC3','count':3000000}");
        String draco = use.equals("draco")
                ? ",'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{'POSITION':0}}}"
                : "";
        Path file =
                switch (use) {
                    case "targets" ->
                        gltf(
                                accessors,
                                "{'attributes':{'POSITION':0},'targets':[" + list(200, i -> "{'POSITION':" + i + "}")
                                        + "]}",
                                "");
                    case "clips" ->
                        gltf(
                                accessors,
                                "",
                                "'animations':[{'samplers':[{'input':0,'output':1}],'channels':["
                                        + list(100, i -> "{'sampler':0,'target':{'node':0,'path':'scale'}}") + "]}],");
                    default ->
                        gltf(accessors, list(200, i -> "{'attributes':{'POSITION':" + i + "}" + draco + "}"), "");
                };
        // 200 × 3,000,000 × 12 bytes
        assertRefused(file, 512, "6,867 MiB", "room for 487 MiB");
    }

    @Test
    void geometryAndPicturesShareOneBudget() throws IOException {
        Path file = pictured(1, i -> dataUri(header("png")));
        Files.writeString(file, Files.readString(file).replace("\"count\":3,\"bufferView\":0", "\"count\":8388608"));
        assertRefused(file, 600, "608 MiB of memory (512 MiB for pictures)");
    }

    @Test
    void primitivesThatShareAnAccessorCountOneByOne() throws IOException {
        String points = "{'componentType':5126,'type':'VEC3','count':65536}";
        // Each is a geometry of its own, of 1 MiB.
        Path file = gltf(points, list(20, i -> "{'mode':0,'attributes':{'POSITION':0,'_" + i + "':0}}"), "");
        assertRefused(file, 10, "10 MiB of memory");
    }

    @Test
    void instancesCountAsNodes() throws IOException {
        Path file = gltf(
                TRIANGLE + ",{'componentType':5126,'type':'VEC3','count':4000000}",
                "{'attributes':{'POSITION':0}}",
                "'nodes':[{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':1}}}}],");
        assertRefused(file, 512, "763 MiB");
    }

    @Test
    void meshoptViewsCountAsTheyUnpack() throws IOException {
        Path file = gltf(
                TRIANGLE,
                "{'attributes':{'POSITION':0}}",
                "'bufferViews':[{'buffer':0,'byteLength':36,'extensions':{'EXT_meshopt_compression':"
                        + "{'buffer':0,'byteLength':36,'mode':'ATTRIBUTES','byteStride':256,'count':8000000}}}],");
        assertRefused(file, 512, "takes at least 1,954 MiB");
    }

    @Test
    void plyAndStlAreWeighedByTheirCounts() throws IOException {
        byte[] head = """
                ply
                format binary_little_endian 1.0
                element vertex 1048576
                property char x
                property char y
                property char z
                end_header
                """.getBytes(ISO_8859_1);
        assertRefused(
                Files.write(folder.resolve("a.ply"), Arrays.copyOf(head, head.length + (3 << 20))), 16, "16 MiB of");
        int triangles = 1 << 17;
        byte[] stl = little(84 + 50 * triangles)
                .putInt(80, triangles)
                .putFloat(50 * triangles + 50, 1)
                .array();
        assertRefused(Files.write(folder.resolve("a.stl"), stl), 2, "3 MiB of");
    }

    @ParameterizedTest
    @CsvSource({
        "a.obj, 300, '1,200'",
        "3D/3dmodel.model, 300, '1,200'",
        "a.stl, 2000, '2,000'",
        "inner.zip, 2000, '2,000'"
    })
    void aZipIsWeighedByItsDirectory(String entry, int mebibytes, String expected) throws IOException {
        String content = Map.of("a.stl", "solid a\nfacet normal 0 0 1\n", "inner.zip", "PK\3\4")
                .getOrDefault(entry, Models.TRIANGLE_OBJ);
        byte[] zip = Models.zip(Map.of(entry, content));
        int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, mebibytes << 20);
        assertRefused(Files.write(folder.resolve("a.zip"), zip), 512, "takes at least " + expected + " MiB");
    }

    @Test
    void theArraysOfAnFbxAreWeighedPacked() throws IOException {
        ByteBuffer fbx = ByteBuffer.allocate(200);
        fbx.order(ByteOrder.LITTLE_ENDIAN)
                .put("Kaydara FBX Binary  \0\u001a\0".getBytes(ISO_8859_1))
                .putInt(7400);
        fbx.putInt(81).putInt(0).putInt(0).put("\7Objects".getBytes(ISO_8859_1));
        fbx.putInt(81).putInt(1).putInt(13).put("\10Vertices".getBytes(ISO_8859_1));
        fbx.put((byte) 'd').putInt(250 << 20).putInt(1).putInt(0);
        assertRefused(Files.write(folder.resolve("a.fbx"), fbx.array()), 512, "takes at least 2,000 MiB");
    }

    @Test
    void aReaderOfAnApplicationReservesFromTheSameBudget() {
        long half = Runtime.getRuntime().maxMemory() / 2;
        ModelLoader loader = TestReader.toy((input, model) -> {
                    for (int i = 0; i < input.size(); i++) {
                        model.reserveMemory(half);
                    }
                })
                .loader();
        assertThat(catchThrowable(() -> loader.load(new ByteArrayInputStream(new byte[] {'x'}), "a.toy")))
                .isNull();
        Models.assertOneSentence(
                catchThrowable(() -> loader.load(new ByteArrayInputStream(new byte[] {'x', 'x'}), "a.toy")),
                "needs at least [\\d,]+ MiB .* -Xmx");
    }
}
