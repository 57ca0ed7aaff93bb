package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.ReadBack.numbers;
import static dev.vitrine.studio.samples.ReadBack.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import de.javagl.jgltf.model.AnimationModel;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.SkinModel;
import de.javagl.jgltf.model.v2.MaterialModelV2;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    private static final Map<String, ReadBack> MADE = new TreeMap<>();

    @BeforeAll
    static void generate() {
        Samples.all().forEach(sample -> MADE.put(sample.name(), ReadBack.of(GlbWriter.write(sample))));
    }

    static Set<String> names() {
        return MADE.keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theCommittedFileHoldsWhatTheGeneratorMakes(String name) throws IOException {
        String stale = name + ".glb is stale; run scripts/make-data: ";
        ReadBack committed = ReadBack.of(Files.readAllBytes(TestFiles.data(name + ".glb")));
        ReadBack made = MADE.get(name);
        assertThat(committed.json().keySet()).as(stale).isEqualTo(made.json().keySet());
        for (String key : made.json().keySet()) {
            // Offsets and lengths depend on how the images were compressed.
            if (!key.startsWith("buffer")) {
                assertThat(committed.json().get(key))
                        .as(stale + key)
                        .isEqualTo(made.json().get(key));
            }
        }
        for (int i = 0; i < made.model().getAccessorModels().size(); i++) {
            assertThat(numbers(committed.model().getAccessorModels().get(i)))
                    .as(stale + "accessor " + i)
                    .containsExactly(numbers(made.model().getAccessorModels().get(i)), within(1e-5f));
        }
        for (int i = 0; i < made.model().getImageModels().size(); i++) {
            int[] stored = ReadBack.pixels(committed.model().getImageModels().get(i));
            int[] fresh = ReadBack.pixels(made.model().getImageModels().get(i));
            assertThat(stored.length).as(stale + "image " + i).isEqualTo(fresh.length);
            double error = IntStream.range(0, fresh.length)
                    .map(p -> Math.abs(stored[p] - fresh[p]))
                    .average()
                    .orElseThrow();
            assertThat(error).as(stale + "image " + i).isLessThan(1);
        }
    }

    @Test
    void theFilesAreOnTheClassPathAndWithinTheirBudget() throws IOException {
        long total = 0;
        for (String name : names()) {
            try (InputStream resource = getClass().getResourceAsStream("/dev/vitrine/studio/data/" + name + ".glb")) {
                assertThat(TestFiles.data(name + ".glb")).hasBinaryContent(resource.readAllBytes());
            }
            total += Files.size(TestFiles.data(name + ".glb"));
        }
        assertThat(total).isLessThan(3_000_000);
    }

    @Test
    void trianglesWindAnticlockwiseAroundUnitNormals() {
        MADE.forEach((name, file) -> file.primitives().forEach(primitive -> {
            float[] positions = numbers(primitive, "POSITION");
            float[] normals = numbers(primitive, "NORMAL");
            int[] indices = ReadBack.indices(primitive);
            assertThat(IntStream.range(0, indices.length).filter(corner -> {
                        int first = corner - corner % 3;
                        Vector3f a = vector(positions, 3 * indices[first]);
                        Vector3f face = vector(positions, 3 * indices[first + 1])
                                .sub(a)
                                .cross(vector(positions, 3 * indices[first + 2]).sub(a));
                        Vector3f normal = vector(normals, 3 * indices[corner]);
                        return !(isUnit(normal) && face.dot(normal) > 0);
                    }))
                    .as(
                            "bad corners in %s, %s",
                            name, primitive.getMaterialModel().getName())
                    .isEmpty();
        }));
    }

    @Test
    void solidsFaceOutwards() {
        assertThat(volume(Shapes.box(2, 3, 1, 5))).isCloseTo(24, within(1e-9));
        assertThat(volume(Shapes.sphere(64, 1))).isCloseTo(4 * Math.PI / 3, within(0.03));
        assertThat(volume(Shapes.rod(64, 1, 0, 2))).isCloseTo(2 * Math.PI, within(0.02));
        assertThat(volume(Gears.annulus(100, 0.3))).isCloseTo(Math.PI * (0.09 - 0.04) * Gears.THICKNESS, within(2e-5));
    }

    @Test
    void normalMapsComeWithTangentsAcrossTheNormals() {
        List<MeshPrimitiveModel> mapped = MADE.get("atrium").primitives().stream()
                .filter(primitive -> ((MaterialModelV2) primitive.getMaterialModel()).getNormalTexture() != null)
                .toList();
        assertThat(mapped).isNotEmpty().allSatisfy(primitive -> {
            float[] normals = numbers(primitive, "NORMAL");
            float[] tangents = numbers(primitive, "TANGENT");
            assertThat(IntStream.range(0, normals.length / 3))
                    .allMatch(i -> isUnit(vector(tangents, 4 * i))
                            && Math.abs(vector(tangents, 4 * i).dot(vector(normals, 3 * i))) < 1e-4
                            && Math.abs(tangents[4 * i + 3]) == 1);
        });
    }

    @Test
    void theOrreryIsLightAndNowhereAMirror() {
        ReadBack orrery = MADE.get("sample");
        assertThat(orrery.corners().size() / 3).isBetween(10_000, 60_000);
        assertThat(orrery.model().getMaterialModels())
                .allMatch(material -> ((MaterialModelV2) material).getRoughnessFactor() >= 0.25);
        assertThat(clips("sample")).containsExactly("orbit");
    }

    @Test
    void theAtriumHasItsSizeAndItsLanterns() {
        ReadBack atrium = MADE.get("atrium");
        List<Vector3f> corners = atrium.corners();
        assertThat(corners.size() / 3).isLessThan(80_000);
        var min = new Vector3f(Float.MAX_VALUE);
        var max = new Vector3f(-Float.MAX_VALUE);
        for (Vector3f corner : corners) {
            min.min(corner);
            max.max(corner);
        }
        assertThat(min.distance(-12, 0, -7)).isLessThan(1e-3f);
        assertThat(max.distance(12, 10, 7)).isLessThan(1e-3f);
        List<String> lanterns = atrium.json().getAsJsonArray("nodes").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(node -> node.has("extensions"))
                .map(node -> node.get("name").getAsString())
                .toList();
        assertThat(lanterns).hasSize(12).doesNotHaveDuplicates();
        JsonObject extension = atrium.json().getAsJsonObject("extensions").getAsJsonObject("KHR_lights_punctual");
        assertThat(extension.getAsJsonArray("lights")).hasSize(12);
    }

    @Test
    void theFigureIsBoundAtRestWithWeightsThatSumToOne() {
        ReadBack figure = MADE.get("figure");
        SkinModel skin = figure.model().getSkinModels().get(0);
        int jointCount = skin.getJoints().size();
        for (int joint = 0; joint < jointCount; joint++) {
            Matrix4f rest = ReadBack.world(skin.getJoints().get(joint))
                    .mul(new Matrix4f().set(skin.getInverseBindMatrix(joint, null)));
            assertThat(rest.equals(new Matrix4f(), 1e-5f))
                    .as("joint %d at rest", joint)
                    .isTrue();
        }
        int blended = 0;
        for (MeshPrimitiveModel primitive : figure.primitives()) {
            float[] weights = numbers(primitive, "WEIGHTS_0");
            float[] joints = numbers(primitive, "JOINTS_0");
            assertThat(IntStream.range(0, joints.length)).allMatch(i -> joints[i] < jointCount && weights[i] >= 0);
            for (int i = 0; i < weights.length; i += 4) {
                assertThat(weights[i] + weights[i + 1] + weights[i + 2] + weights[i + 3])
                        .isCloseTo(1, within(1e-6f));
                blended += weights[i] > 0 && weights[i] < 1 ? 1 : 0;
            }
        }
        assertThat(blended).isGreaterThan(500);
        assertThat(clips("figure")).containsExactly("walk", "wave");
    }

    @Test
    void theRunIsTheFiguresSkeletonAlone() {
        GltfModel run = MADE.get("figure-run").model();
        List<NodeModel> joints =
                MADE.get("figure").model().getSkinModels().get(0).getJoints();
        assertThat(run.getMeshModels()).isEmpty();
        assertThat(run.getNodeModels())
                .map(NodeModel::getName)
                .doesNotHaveDuplicates()
                .isEqualTo(joints.stream().map(NodeModel::getName).toList());
        assertThat(clips("figure-run")).containsExactly("run");
    }

    @ParameterizedTest
    @CsvSource({"figure, 0", "figure, 1", "figure-run, 0"})
    void theFigureStaysUprightWithAFootNearTheGround(String name, int clip) {
        GltfModel model = ReadBack.of(GlbWriter.write(name.equals("figure") ? Figure.sample() : Figure.runClip()))
                .model();
        List<AnimationModel.Channel> channels =
                model.getAnimationModels().get(clip).getChannels();
        for (int key = 0; key < channels.get(0).getSampler().getInput().getCount(); key++) {
            for (AnimationModel.Channel channel : channels) {
                float[] keys = numbers(channel.getSampler().getOutput());
                if (channel.getPath().equals("rotation")) {
                    channel.getNodeModel().setRotation(Arrays.copyOfRange(keys, 4 * key, 4 * key + 4));
                } else {
                    channel.getNodeModel().setTranslation(Arrays.copyOfRange(keys, 3 * key, 3 * key + 3));
                }
            }
            Map<String, Float> heights = new TreeMap<>();
            model.getNodeModels()
                    .forEach(node ->
                            heights.put(node.getName(), ReadBack.world(node).m31()));
            assertThat(heights.get("head")).isBetween(1.3f, 1.6f);
            assertThat(Math.min(heights.get("left_foot"), heights.get("right_foot")))
                    .isBetween(0.09f, 0.3f);
        }
    }

    /** The orrery's ring gear is the one part that ends half a turn on, where it looks the same. */
    @Test
    void clipsEndAsTheyBegin() {
        MADE.values().stream()
                .flatMap(file -> file.model().getAnimationModels().stream())
                .flatMap(clip -> clip.getChannels().stream())
                .forEach(channel -> {
                    float[] keys = numbers(channel.getSampler().getOutput());
                    String name = channel.getNodeModel().getName();
                    if (channel.getPath().equals("rotation")) {
                        int last = keys.length - 4;
                        float cosine = vector(keys, 0).dot(vector(keys, last)) + keys[3] * keys[last + 3];
                        assertThat(Math.abs(cosine))
                                .as(name)
                                .isCloseTo(name.equals("ring gear") ? 0 : 1, within(1e-5f));
                    } else {
                        assertThat(vector(keys, 0).distance(vector(keys, keys.length - 3)))
                                .as(name)
                                .isLessThan(1e-5f);
                    }
                });
    }

    private static List<String> clips(String name) {
        return MADE.get(name).model().getAnimationModels().stream()
                .map(AnimationModel::getName)
                .toList();
    }

    private static boolean isUnit(Vector3f vector) {
        return Math.abs(vector.length() - 1) < 1e-4;
    }

    private static double volume(Shape shape) {
        List<Vector3d> corners = shape.indices().stream()
                .map(i -> new Vector3d(shape.vertices().get(i).position()))
                .toList();
        return IntStream.range(0, corners.size() / 3)
                .mapToDouble(
                        i -> corners.get(3 * i).cross(corners.get(3 * i + 1)).dot(corners.get(3 * i + 2)) / 6)
                .sum();
    }
}
