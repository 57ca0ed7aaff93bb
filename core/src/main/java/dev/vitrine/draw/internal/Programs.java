package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.tree.FullScreen;
import dev.vitrine.draw.internal.tree.PipelineModel;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.pipeline.Pipelines;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Value;
import dev.vitrine.gpu.internal.shader.ShaderStage;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.graph.internal.model.PassModel;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Compiles and links the shaders of a pipeline, and refuses a set that doesn't fit together or fit the device. */
final class Programs {
    private Programs() {}

    /** Takes a {@link PipelineModel} or a compute {@link Shader}. */
    static Program link(Object pipeline, Device device, Sources sources) {
        List<Shader> shaders =
                pipeline instanceof PipelineModel graphics ? graphics.shaders : List.of((Shader) pipeline);
        shaders.forEach(sources::noteShader);
        List<ShaderCode> stages = FullScreen.fitted(shaders).stream()
                .map(shader -> ShaderState.ACCESSOR.open(shader).code())
                .sorted(Comparator.comparing(code -> code.declared().stage()))
                .toList();
        String names = stages.stream().map(ShaderCode::name).collect(Collectors.joining(" + "));
        List<ShaderStage> kinds =
                stages.stream().map(code -> code.declared().stage()).toList();
        boolean computing = sources.context().pass().kind() == PassModel.Kind.COMPUTE;
        if (computing != (pipeline instanceof Shader) || computing != kinds.contains(ShaderStage.COMPUTE)) {
            throw sources.refusal(names
                    + " does not belong: compute shaders go in compute passes, and all others in graphics passes");
        }
        if (pipeline instanceof PipelineModel graphics) {
            boolean tessellated = kinds.contains(ShaderStage.TESSELLATION_CONTROL);
            if (!kinds.contains(ShaderStage.VERTEX)
                    || Set.copyOf(kinds).size() < kinds.size()
                    || tessellated != kinds.contains(ShaderStage.TESSELLATION_EVALUATION)) {
                throw sources.refusal(
                        names + " is no pipeline: it takes a vertex shader, at most one of each other stage,"
                                + " and both tessellation stages or neither");
            }
            Map.of(
                            GpuFeature.TESSELLATION,
                            tessellated,
                            GpuFeature.GEOMETRY_SHADER,
                            kinds.contains(ShaderStage.GEOMETRY),
                            GpuFeature.WIREFRAME,
                            graphics.wireframe,
                            GpuFeature.DEPTH_CLAMP,
                            graphics.depthClamp,
                            GpuFeature.VERTEX_STORES,
                            stages.stream().anyMatch(Programs::storesEarly))
                    .forEach((feature, needed) -> {
                        if (needed && !device.traits().features().contains(feature)) {
                            throw sources.refusal(names + " needs " + feature + ", which "
                                    + device.traits().name() + " lacks");
                        }
                    });
            for (int i = 1; i < stages.size(); i++) {
                requireInputs(stages.get(i - 1), stages.get(i), sources);
            }
        }
        return device.cache(Pipelines.class, Pipelines::new).program(stages);
    }

    private static boolean storesEarly(ShaderCode code) {
        return code.declared().stage() != ShaderStage.FRAGMENT
                && code.declared().resources().stream().anyMatch(resource -> resource.used() && resource.written());
    }

    private static void requireInputs(ShaderCode earlier, ShaderCode later, Sources sources) {
        for (Value input : later.declared().inputs()) {
            if (earlier.declared().outputs().stream().noneMatch(output -> output.place() == input.place())) {
                throw sources.refusal("the input '" + input.name() + "' of " + later.name() + " is at location "
                        + input.place() + ", where " + earlier.name() + " has no output");
            }
        }
    }
}
