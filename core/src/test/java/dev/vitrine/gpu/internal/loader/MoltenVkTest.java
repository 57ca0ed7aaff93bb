package dev.vitrine.gpu.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** Another of LWJGL's libraries stands in for MoltenVK, in a module that is laid out as the real one is. */
@EnabledOnOs(OS.LINUX)
class MoltenVkTest {
    private static final String FOLDER =
            "linux/" + (Platform.getArchitecture() == Platform.Architecture.X64 ? "x64" : "arm64") + "/org/lwjgl/";

    /** What LWJGL's {@code VK} does on macOS. */
    private static SharedLibrary loadAsLwjglDoes() {
        return Library.loadNative(Library.class, "org.lwjgl.vulkan", "MoltenVK", true);
    }

    @Test
    void lwjglFindsTheLibraryOfAModuleThatNothingRequires(@TempDir Path folder) throws IOException {
        Path modules = Files.createDirectory(folder.resolve("my modules"));
        MoltenVk.loadFrom(modules.toString());
        assertThatThrownBy(MoltenVkTest::loadAsLwjglDoes).isInstanceOf(UnsatisfiedLinkError.class);

        writeModule(modules.resolve("natives.jar"));
        MoltenVk.loadFrom(folder.resolve("absent") + File.pathSeparator + modules);

        try (SharedLibrary found = loadAsLwjglDoes()) {
            assertThat(found.getFunctionAddress("spvc_context_create")).isNotZero();
        } finally {
            for (String unpacked : Configuration.LIBRARY_PATH.get("").split(File.pathSeparator, -1)) {
                Files.deleteIfExists(Path.of(unpacked, "libMoltenVK.so"));
            }
        }
    }

    private static void writeModule(Path file) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Automatic-Module-Name", "org.lwjgl.vulkan.natives");
        try (var jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream library = ClassLoader.getSystemResourceAsStream(FOLDER + "spvc/libspirv-cross.so")) {
            jar.putNextEntry(new JarEntry(FOLDER + "vulkan/libMoltenVK.so"));
            library.transferTo(jar);
        }
    }
}
