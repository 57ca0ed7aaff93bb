package dev.vitrine.draw.internal.text;

import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.util.freetype.FreeType;
import org.lwjgl.util.harfbuzz.HarfBuzz;

/**
 * Loads LWJGL's FreeType and HarfBuzz, apart from the system's. On Linux, GTK and AWT use other versions with the same
 * sonames and symbols, and a call from one version into the other crashes.
 */
final class FontLibraries {
    static {
        if (Platform.get() == Platform.LINUX) {
            // A soname leads to the first library that has it, so a toolkit that starts later still gets the system's.
            // A system may have neither.
            DynamicLinkLoader.dlopen("libfreetype.so.6", DynamicLinkLoader.RTLD_LAZY);
            DynamicLinkLoader.dlopen("libharfbuzz.so.0", DynamicLinkLoader.RTLD_LAZY);
            bindToItself(FreeType.class, "freetype");
            bindToItself(HarfBuzz.class, "harfbuzz");
        }
    }

    private FontLibraries() {}

    /** Must come before any other use of either library. */
    static void load() {
        FreeType.getLibrary();
        HarfBuzz.getLibrary();
    }

    /** LWJGL unpacks the file. Only the first opening chooses the binding, so it is closed and opened again, for good. */
    private static void bindToItself(Class<?> binding, String name) {
        String path;
        try (SharedLibrary unpacked = Library.loadNative(binding, "org.lwjgl." + name, name, true)) {
            path = unpacked.getPath();
        }
        if (path == null
                || DynamicLinkLoader.dlopen(path, DynamicLinkLoader.RTLD_NOW | DynamicLinkLoader.RTLD_DEEPBIND) == 0) {
            throw new UnsatisfiedLinkError("Cannot load " + name + " from " + path + ".");
        }
    }
}
