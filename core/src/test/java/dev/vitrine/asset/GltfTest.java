package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfTest {
    private static final String ACCESSOR = "{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'}";

    /** Returns a unit square whose four corners run in a Z. */
    static String square(String primitive, String rest) {
        ByteBuffer corners = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0});
        return ("{'asset':{'version':'2.0'},'nodes':[{'mesh':0}],'accessors':[" + ACCESSOR + "],"
                + "'meshes':[{'primitives':[{'attributes':{'POSITION':0}," + primitive + "}]}]," + rest
                + "'bufferViews':[{'buffer':0,'byteLength':48}],'buffers':[{'byteLength':48,'uri':'data:;base64,"
                + Base64.getEncoder().encodeToString(corners.array()) + "'}]}");
    }

    static Model load(String json) throws LoadException {
        return Models.load("test.gltf", json.replace('\'', '"'));
    }

    static Model sample(String name) throws LoadException {
        return Models.corpus("gltf-samples/" + name + "/glTF/" + name + ".gltf");
    }

    @ParameterizedTest
    @CsvSource({"0,0123", "1,0123", "2,01122330", "3,011223", "4,012", "5,012132", "6,012023"})
    void readsEveryPrimitiveMode(int mode, String expected) throws IOException {
        IntBuffer indices =
                Models.geometries(load(square("'mode':" + mode, ""))).get(0).indices();
        assertThat(IntStream.range(0, indices.limit())
                        .mapToObj(i -> "" + indices.get(i))
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @Test
    void appliesDefaultMorphWeights() throws IOException {
        String json = square("'mode':5,'targets':[{'POSITION':0}]", "").replace("'mesh':0", "'mesh':0,'weights':[0.5]");
        assertThat(Models.size(load(json).bounds())).containsExactly(1.5, 1.5, 0);
    }

    @Test
    void aClipFromAnotherFileMorphsEveryPartOfAMesh() throws IOException {
        Path file = TestFiles.corpus("gltf-samples/MorphStressTest/glTF/MorphStressTest.gltf");
        Model model = Models.LOADER.load(file);
        assertThat(Models.geometries(model))
                .hasSize(2)
                .allMatch(geometry -> geometry.morphTargets().size() == 8);
        model.play(Models.LOADER.loadClips(file).get(1)).seek(1);
        assertThat(model.root().bounds().maxY()).isGreaterThan(model.bounds().maxY() + 0.5);
        assertThat(model.root().subtree())
                .filteredOn(node -> node.geometry() != null)
                .allMatch(node -> !Arrays.equals(node.morphWeights(), new float[8]));
    }

    @Test
    void readsSamplersTransformsAndFactors(@TempDir Path folder) throws IOException {
        Models.png(folder.resolve("a.png"), 0xff123456);
        String json = square("'mode':5,'material':0", """
                'images':[{'uri':'a.png'}],'samplers':[{'magFilter':9728,'minFilter':9985,'wrapS':33648,'wrapT':33071}],
                'textures':[{'source':0,'sampler':0}],
                'materials':[{'alphaMode':'MASK','alphaCutoff':0.25,'doubleSided':true,'emissiveFactor':[1,0.5,0],
                'extensions':{'KHR_materials_unlit':{},'KHR_materials_emissive_strength':{'emissiveStrength':4}},
                'occlusionTexture':{'index':0,'texCoord':3},'pbrMetallicRoughness':{'baseColorTexture':{'index':0,
                'extensions':{'KHR_texture_transform':{'offset':[5,6],'rotation':1.5707963,'scale':[2,3]}}}}}],
                """);
        PbrMaterial material = Models.LOADER
                .load(Files.writeString(folder.resolve("a.gltf"), json.replace('\'', '"')))
                .materials()
                .get(0);
        MaterialTexture color = material.texture(Slot.BASE_COLOR);
        assertThat(color.sampling())
                .isEqualTo(new Sampling(
                        Sampling.Filter.NEAREST,
                        Sampling.Filter.LINEAR,
                        Sampling.Mips.NEAREST,
                        Sampling.Wrap.MIRROR,
                        Sampling.Wrap.CLAMP));
        assertThat(color.transform().transformPosition(new Vector2f(1, 1)).distance(8, 4))
                .isLessThan(1e-5f);
        assertThat(color.data().argb(0, 0)).isEqualTo(0xff123456);
        assertThat(material.texture(Slot.OCCLUSION).uvSet()).isEqualTo(1);
        assertThat(material.emissive()).isEqualTo(Rgba.linear(4, 2, 0));
        assertThat(List.of(material.alphaMode(), material.alphaCutoff(), material.isDoubleSided(), material.isUnlit()))
                .isEqualTo(List.of(PbrMaterial.AlphaMode.MASK, 0.25f, true, true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'mesh':0   | 'mesh':7                | nodes\\[0].mesh is 7, but there are 1 meshes
            'mesh':0   | 'mesh':0,'children':[0] | its own ancestor
            'count':4  | 'count':100000000       | needs 1200000000 bytes
            'count':4  | 'count':4000000000      | the limit is
            'mesh':0   | 'mesh':0 'x'            | malformed at line 1
            '2.0'      | '1.0'                   | version 1.0
            {'mesh':0} | {}                      | empty
            """)
    void namesWhatIsWrong(String good, String bad, String cause) {
        Models.assertOneSentence(
                catchThrowable(() -> load(square("'mode':5", "").replace(good, bad))), cause);
    }

    @Test
    void takesSlackInABinaryFile() throws IOException {
        byte[] whole = Files.readAllBytes(TestFiles.data("figure.glb"));
        byte[] slack = Arrays.copyOf(whole, whole.length + 13);
        ByteBuffer.wrap(slack).putInt(8, 0);
        assertThat(Models.load("named-wrongly.fbx", slack).bounds())
                .isEqualTo(Models.load("figure.glb", whole).bounds());
    }

    @Test
    void coloursAreSrgbAndDataIsLinearAndShared() throws IOException {
        PbrMaterial bottle = sample("WaterBottle").materials().get(0);
        assertThat(EnumSet.range(Slot.BASE_COLOR, Slot.EMISSIVE).stream()
                        .map(slot -> bottle.texture(slot).data().format()))
                .containsExactly(
                        TexelFormat.RGBA8_SRGB,
                        TexelFormat.RGBA8,
                        TexelFormat.RGBA8,
                        TexelFormat.RGBA8,
                        TexelFormat.RGBA8_SRGB);
        assertThat(bottle.texture(Slot.OCCLUSION).data())
                .isSameAs(bottle.texture(Slot.METALLIC_ROUGHNESS).data());
    }

    @ParameterizedTest
    @CsvSource({
        "CesiumMan,CesiumMan/glTF-Draco/CesiumMan.gltf",
        "RiggedFigure,RiggedFigure/glTF-Draco/RiggedFigure.gltf",
        "Box,BoxMeshopt/BoxMeshopt.glb",
        "AnimatedMorphCube,AnimatedMorphCube/glTF-Quantized/AnimatedMorphCube.gltf"
    })
    void aCompressedModelMovesAsItsPlainTwin(String plain, String packed) throws IOException {
        List<Model> twins = List.of(sample(plain), Models.corpus("gltf-samples/" + packed));
        twins.forEach(model -> model.clips().forEach(clip -> model.play(clip).seek(0.6)));
        assertThat(Models.triangles(twins.get(1))).isEqualTo(Models.triangles(twins.get(0)));
        assertThat(Models.size(twins.get(1).root().bounds()))
                .containsExactly(Models.size(twins.get(0).root().bounds()), within(0.005));
    }

    @Test
    void readsSparseAccessorsInstancesAndLights() throws IOException {
        assertThat(Models.size(sample("SimpleSparseAccessor").bounds())).containsExactly(6, 4, 0);
        List<Geometry> cubes = Models.geometries(sample("SimpleInstancing"));
        assertThat(cubes).hasSize(125).containsOnly(cubes.get(0));
        SceneLight light = load(square(
                                "'mode':5",
                                "'extensions':{'KHR_lights_punctual':{'lights':[{'type':'spot','intensity':7,'range':9,'spot':{'outerConeAngle':0.5}}]}},")
                        .replace("'mesh':0", "'mesh':0,'extensions':{'KHR_lights_punctual':{'light':0}}"))
                .root()
                .children()
                .get(0)
                .light();
        assertThat(new float[] {light.intensity(), light.range(), light.innerAngle(), light.outerAngle()})
                .containsExactly(7, 9, 0, 0.5f);
    }

    @Test
    void madeTangentsAreThoseThatTheAuthorBaked(@TempDir Path folder) throws IOException {
        Path file = TestFiles.corpus("gltf-samples/NormalTangentMirrorTest/glTF/NormalTangentMirrorTest.gltf");
        Path bare = Files.writeString(
                folder.resolve("bare.gltf"), Files.readString(file).replace("\"TANGENT\"", "\"_UNUSED\""));
        Geometry baked = Models.geometries(Models.LOADER.load(file)).get(0);
        Geometry made = Models.geometries(Models.LOADER
                        .withSearchFolders(List.of(file.getParent()))
                        .load(bare))
                .get(0);
        for (int i = 0; i < baked.indices().limit(); i++) {
            assertThat(Models.corner(made, made.tangents(), 4, i).dot(Models.corner(baked, baked.tangents(), 4, i)))
                    .isGreaterThan(0.99f);
            assertThat(made.tangents().get(made.indices().get(i) * 4 + 3))
                    .isEqualTo(baked.tangents().get(baked.indices().get(i) * 4 + 3));
        }
    }
}
