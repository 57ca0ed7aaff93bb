package dev.vitrine.gpu.internal.shader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The build step that compiles the built-in shaders, so that a plain viewport never loads shaderc. */
public final class Precompiler {
    private Precompiler() {}

    /** Takes the folder of the shaders in the build's output, and writes {@code spirv} in it. */
    public static void main(String[] arguments) throws IOException {
        Path shaders = Path.of(arguments[0]);
        Path output = Files.createDirectories(shaders.resolve("spirv"));
        Set<Path> current = new HashSet<>();
        for (Path file : filesIn(shaders)) {
            var text = new ShaderText.File(file);
            Optional<ShaderStage> stage = ShaderStage.of(text.name());
            if (stage.isPresent()) {
                ShaderOrigin plain = ShaderOrigin.of(text);
                boolean hasVariant = Includes.expand(plain, included -> {}).contains("#ifdef HAS_APPEARANCE");
                for (ShaderOrigin origin :
                        hasVariant ? List.of(plain, plain.withDefine("HAS_APPEARANCE", 1)) : List.of(plain)) {
                    String glsl = Includes.expand(origin, included -> {});
                    Path spirv = output.resolve(GlslCompiler.key(stage.get(), glsl));
                    current.add(spirv);
                    if (!Files.exists(spirv)) {
                        Files.write(spirv, GlslCompiler.compile(text.name(), stage.get(), glsl, false));
                    }
                }
            }
        }
        for (Path file : filesIn(output)) {
            if (!current.contains(file)) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
