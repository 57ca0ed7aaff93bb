package dev.vitrine.gpu.internal.shader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.system.MemoryUtil.memUTF8;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compilation_status_success;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_auto_bind_uniforms;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_generate_debug_info;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_target_env;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_env_version_vulkan_1_1;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_compilation_status;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_target_env_vulkan;

import dev.vitrine.gpu.ShaderException;
import dev.vitrine.gpu.internal.CacheFolder;
import dev.vitrine.gpu.internal.debug.DebugLayers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lwjgl.system.MemoryStack;

/** Turns expanded GLSL into SPIR-V: from the build, from the disk cache, or else by shaderc, which is slow to load. */
final class GlslCompiler {
    /** Part of every key, so that other options or another shaderc never meet old results. */
    private static final String SETTINGS = "vulkan1.1 autobind " + org.lwjgl.Version.VERSION_MAJOR + "."
            + org.lwjgl.Version.VERSION_MINOR + "." + org.lwjgl.Version.VERSION_REVISION;

    private GlslCompiler() {}

    static byte[] cached(String name, ShaderStage stage, String glsl) {
        boolean withSource = DebugLayers.wantShaderSource();
        String key = key(stage, withSource ? "with source " + glsl : glsl);
        try {
            return ShaderText.builtIn("spirv/" + key).read();
        } catch (IOException notBuiltIn) {
            return CacheFolder.read(key).orElseGet(() -> {
                byte[] spirv = compile(name, stage, glsl, withSource);
                CacheFolder.write(key, spirv);
                return spirv;
            });
        }
    }

    /** Returns the name of the file that holds the result. */
    static String key(ShaderStage stage, String glsl) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest((SETTINGS + stage + glsl).getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16) + ".spv";
        } catch (NoSuchAlgorithmException e) {
            throw new LinkageError("Every Java runtime has SHA-256", e);
        }
    }

    static byte[] compile(String name, ShaderStage stage, String glsl, boolean withSource) {
        long compiler = shaderc_compiler_initialize();
        long options = shaderc_compile_options_initialize();
        // Not on LWJGL's stack, which a long shader would overflow.
        ByteBuffer source = memUTF8(glsl, false);
        long result = NULL;
        try (MemoryStack stack = stackPush()) {
            // Drivers optimise for themselves, and shaderc's optimiser strips the names that bindings go by.
            shaderc_compile_options_set_target_env(options, shaderc_target_env_vulkan, shaderc_env_version_vulkan_1_1);
            shaderc_compile_options_set_auto_bind_uniforms(options, true);
            if (withSource) {
                shaderc_compile_options_set_generate_debug_info(options);
            }
            result = shaderc_compile_into_spv(
                    compiler, source, stage.shadercKind, stack.UTF8(name), stack.UTF8("main"), options);
            if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
                throw new ShaderException(
                        String.valueOf(shaderc_result_get_error_message(result)).strip());
            }
            ByteBuffer compiled = requireNonNull(shaderc_result_get_bytes(result));
            byte[] spirv = new byte[compiled.remaining()];
            compiled.get(spirv);
            return spirv;
        } finally {
            if (result != NULL) {
                shaderc_result_release(result);
            }
            memFree(source);
            shaderc_compile_options_release(options);
            shaderc_compiler_release(compiler);
        }
    }
}
