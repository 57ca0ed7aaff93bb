package dev.vitrine.gpu.internal.shader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Where a shader, or something that it includes, is read from. */
public sealed interface ShaderText {
    String LIBRARY = "/dev/vitrine/shaders/";

    /** Returns the name that errors show. */
    String name();

    byte[] read() throws IOException;

    /** Returns what {@code #include "relative"} means in this text. */
    ShaderText sibling(String relative);

    /** Returns one of Vitrine's own files, named from the {@code shaders} folder. */
    static ShaderText builtIn(String path) {
        return new Resource(ShaderText.class, LIBRARY + path);
    }

    /** A file on disk. */
    record File(Path path) implements ShaderText {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public byte[] read() throws IOException {
            return Files.readAllBytes(path);
        }

        @Override
        public ShaderText sibling(String relative) {
            return new File(path.resolveSibling(relative).normalize());
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A resource on the class path or in a module. */
    record Resource(Class<?> owner, String path) implements ShaderText {
        @Override
        public String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        @Override
        public byte[] read() throws IOException {
            try (InputStream stream = owner.getResourceAsStream(path)) {
                return stream == null ? readFromModule() : stream.readAllBytes();
            }
        }

        /** A named module hides its resources from ours, but by naming the owner it has asked for this one to be read. */
        private byte[] readFromModule() throws IOException {
            Module module = owner.getModule();
            ResolvedModule resolved = Optional.ofNullable(module.getLayer())
                    .flatMap(layer -> layer.configuration().findModule(module.getName()))
                    .orElseThrow(() -> new NoSuchFileException(path));
            try (ModuleReader reader = resolved.reference().open();
                    InputStream stream = reader.open((folder() + path).substring(1))
                            .orElseThrow(() -> new NoSuchFileException(path))) {
                return stream.readAllBytes();
            }
        }

        private String folder() {
            return path.startsWith("/") ? "" : "/" + owner.getPackageName().replace('.', '/') + "/";
        }

        @Override
        public ShaderText sibling(String relative) {
            String joined = (folder() + path.substring(0, path.lastIndexOf('/') + 1) + relative).replace("/./", "/");
            // A jar knows no "..".
            String shorter = joined.replaceFirst("[^/]+/\\.\\./", "");
            while (!shorter.equals(joined)) {
                joined = shorter;
                shorter = joined.replaceFirst("[^/]+/\\.\\./", "");
            }
            return new Resource(owner, joined.replace("//", "/"));
        }

        @Override
        public String toString() {
            return "the resource " + path;
        }
    }

    /** Text in the program. */
    record Literal(String name, String glsl) implements ShaderText {
        @Override
        public byte[] read() {
            return glsl.getBytes(UTF_8);
        }

        @Override
        public ShaderText sibling(String relative) {
            return new File(Path.of(relative));
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
