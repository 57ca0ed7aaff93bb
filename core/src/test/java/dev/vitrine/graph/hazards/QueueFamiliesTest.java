package dev.vitrine.graph.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Validation;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Graphs on a device that a layer of the tests gives three queue families, under the validation layer. */
@NeedsDevice
@EnabledOnOs(OS.LINUX)
class QueueFamiliesTest {
    private static final String LAYER = "VK_LAYER_VITRINE_queue_families";
    private static final int GRAPHS = Integer.getInteger("vitrine.graphsOnDevice", 12);
    private static final Duration PATIENCE = Duration.ofSeconds(170);

    /** Returns a hash of some frames of each random graph. */
    private static List<Integer> randomGraphs(Gpu gpu) {
        List<Integer> hashes = new ArrayList<>();
        for (int seed = 0; seed < GRAPHS; seed++) {
            try (var bench = new GraphBench(gpu, RandomGraph.of(seed, 0))) {
                hashes.add(Stream.generate(
                                () -> bench.picture(Held.SIDE, Held.SIDE).pixels())
                        .limit(3)
                        .toList()
                        .hashCode());
            }
        }
        return hashes;
    }

    /** Returns a hash of the built-in renderer's picture. Its culling could run beside its shadow passes. */
    private static int builtInPicture(Gpu gpu) {
        var view = new SceneView();
        try {
            view.setGpu(gpu);
            view.world().add(new SceneNode(Geometries.sphere(1), new PbrMaterial()));
            view.world().add(new SceneNode("sun")).setLight(SceneLight.directional(Rgba.WHITE, 2));
            Shapes.lookAtSquare(view.camera());
            return view.snapshot(32, 32).join().pixels().hashCode();
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    /** The process under the layer. */
    public static void main(String[] arguments) {
        List<String> messages = new CopyOnWriteArrayList<>();
        Validation.addListener(message -> messages.add(message.text()));
        Gpu gpu = TestGpus.lavapipe();
        Set<Long> queues = ConcurrentHashMap.newKeySet();
        try (Fault submit = Fault.onDevice(gpu, "vkQueueSubmit")) {
            submit.before(given -> queues.add(given[0]));
            System.out.println("built-in " + builtInPicture(gpu) + " on " + queues.size());
            System.out.println("random " + randomGraphs(gpu) + " on " + queues.size());
        }
        System.out.println("messages " + messages.stream().limit(3).toList());
    }

    @Test
    void giveTheSameBytesWithNoMessageAndTheBuiltInGraphKeepsToOneQueue(@TempDir Path folder) throws Exception {
        Path library = folder.resolve("layer.so");
        String source =
                TestFiles.root().resolve("core/src/test/c/queue_families.c").toString();
        try (var compiler = new Child(
                new ProcessBuilder("cc", "-shared", "-fPIC", "-Wall", "-Werror", "-o", library.toString(), source))) {
            compiler.requireExit(0, PATIENCE);
        }
        Files.writeString(folder.resolve("layer.json"), """
                {"file_format_version": "1.1.0", "layer": {"name": "%s", "type": "GLOBAL", "library_path": "./layer.so",
                 "api_version": "1.3.0", "implementation_version": "1", "description": "three queue families"}}
                """.formatted(LAYER));
        var command = new ProcessBuilder(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dvitrine.cache=" + System.getProperty("vitrine.cache"),
                "-Dvitrine.graphsOnDevice=" + GRAPHS,
                "-Dvitrine.validation=core,sync",
                "-Dvitrine.validation.layers=VK_LAYER_KHRONOS_validation," + LAYER,
                "-Dvitrine.validation.folder=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                QueueFamiliesTest.class.getName());
        Gpu gpu = TestGpus.lavapipe();
        try (var child = new Child(command)) {
            String builtIn = builtInPicture(gpu) + " on 1";
            String random = randomGraphs(gpu) + " on 3";
            child.requireExit(0, PATIENCE);
            assertThat(child.await("messages")).isEqualTo("[]");
            assertThat(child.await("built-in")).isEqualTo(builtIn);
            assertThat(child.await("random")).isEqualTo(random);
        }
    }
}
