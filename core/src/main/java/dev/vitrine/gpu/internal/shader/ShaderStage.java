package dev.vitrine.gpu.internal.shader;

import static org.lwjgl.util.shaderc.Shaderc.shaderc_compute_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_geometry_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_tess_control_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_tess_evaluation_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_COMPUTE_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_GEOMETRY_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A stage of a pipeline, known by the extension of its file. */
public enum ShaderStage {
    VERTEX("vert", VK_SHADER_STAGE_VERTEX_BIT, shaderc_vertex_shader),
    TESSELLATION_CONTROL("tesc", VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, shaderc_tess_control_shader),
    TESSELLATION_EVALUATION("tese", VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, shaderc_tess_evaluation_shader),
    GEOMETRY("geom", VK_SHADER_STAGE_GEOMETRY_BIT, shaderc_geometry_shader),
    FRAGMENT("frag", VK_SHADER_STAGE_FRAGMENT_BIT, shaderc_fragment_shader),
    COMPUTE("comp", VK_SHADER_STAGE_COMPUTE_BIT, shaderc_compute_shader);

    public final int bit;
    final int shadercKind;
    private final String extension;

    ShaderStage(String extension, int bit, int shadercKind) {
        this.extension = extension;
        this.bit = bit;
        this.shadercKind = shadercKind;
    }

    /** Finds the stage in a name such as {@code sky.frag} or {@code sky.frag.glsl}. */
    static Optional<ShaderStage> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.glsl$", "");
        return Stream.of(values())
                .filter(stage -> name.endsWith("." + stage.extension))
                .findFirst();
    }
}
