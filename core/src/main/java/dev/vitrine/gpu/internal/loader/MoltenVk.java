package dev.vitrine.gpu.internal.loader;

import java.io.File;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;

/**
 * Finds MoltenVK on the module path. Its module exists for macOS alone, so ours cannot require it, and LWJGL sees only
 * the modules that have been resolved.
 */
final class MoltenVk {
    private static final String MODULE = "org.lwjgl.vulkan.natives";

    private MoltenVk() {}

    /** Call this before LWJGL's {@code VK} is first used. It does nothing where LWJGL needs no help. */
    static void prepare() {
        String modulePath = System.getProperty("jdk.module.path");
        if (Platform.get() == Platform.MACOSX
                && modulePath != null
                && Configuration.VULKAN_LIBRARY_NAME.get() == null
                && ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            loadFrom(modulePath);
        }
    }

    /** Has LWJGL unpack the library, as it does its other natives, to a folder where it looks from then on. */
    static void loadFrom(String modulePath) {
        Path[] entries =
                Stream.of(modulePath.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new);
        try {
            Optional<URI> jar = ModuleFinder.of(entries).find(MODULE).flatMap(ModuleReference::location);
            if (jar.isPresent()) {
                try (var loader = new URLClassLoader(new URL[] {jar.get().toURL()}, null)) {
                    // LWJGL asks the loader of a class, and the jar has none.
                    Object inLoader = Proxy.newProxyInstance(loader, new Class<?>[0], (proxy, method, with) -> null);
                    Library.loadNative(inLoader.getClass(), "org.lwjgl.vulkan", "MoltenVK", true);
                }
            }
        } catch (IOException | FindException | UnsatisfiedLinkError e) {
            // The system's Vulkan loader may yet serve.
            System.getLogger("dev.vitrine.gpu")
                    .log(System.Logger.Level.WARNING, "MoltenVK could not be loaded from the module path: " + e);
        }
    }
}
