package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.vulkan.EXTDebugUtils.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Validation;
import dev.vitrine.gpu.ValidationException;
import dev.vitrine.gpu.ValidationMessage;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.SceneView;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs every planted fault in a process of its own, since a process has one set of checks, and prints what is said. */
final class FaultyApplication {
    private FaultyApplication() {}

    public static void main(String[] arguments) {
        if (Boolean.getBoolean("without.debug.utils")) {
            DebugLayers.sight = installed -> new InstalledLayers(
                    installed.loaderVersion(),
                    older(installed.extensions()),
                    installed.layers().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    layer -> new InstalledLayers.Layer(
                                            layer.getValue().version(),
                                            older(layer.getValue().extensions())))));
        }
        System.out.println("layers " + Validation.activeLayers());
        Gpu gpu = Gpu.select(System.getProperty("driver", "llvmpipe"));
        if (Boolean.getBoolean("with.world")) {
            try (var view = new SceneView()) {
                view.setGpu(gpu);
                view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
                Shapes.lookAtSquare(view.camera());
                System.out.printf("world %08x%n", view.snapshot(8, 8).join().argb(4, 4));
            }
        }
        for (RenderGraph graph : List.of(
                Planted.wrongCall(),
                Planted.missingBarrier(),
                Planted.readOutOfBounds("gather.comp"),
                Planted.badPractice(),
                Planted.printf())) {
            try (var bench = new GraphBench(gpu, graph)) {
                bench.view().diagnostics().setProfiling(true);
                bench.row();
                bench.row();
            } catch (ValidationException e) {
                System.out.println("thrown " + e.getMessage().replace('\n', ' '));
            }
        }
        for (ValidationMessage message : Validation.messages()) {
            System.out.printf(
                    "%s %s in %s x%d %s: %s%n",
                    message.severity(),
                    message.id(),
                    message.pass(),
                    message.count(),
                    message.objects(),
                    message.text().replace('\n', ' '));
        }
    }

    private static Set<String> older(Set<String> extensions) {
        return extensions.stream()
                .filter(name -> !name.equals(VK_EXT_DEBUG_UTILS_EXTENSION_NAME))
                .collect(Collectors.toSet());
    }
}
