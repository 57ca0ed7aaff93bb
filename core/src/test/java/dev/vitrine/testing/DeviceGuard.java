package dev.vitrine.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test that loads Vulkan and lacks {@link NeedsDevice}, whether or not it gets a device. It sees only the first
 * one in a process, and only on Linux; under Maven the others fail for want of a driver. JUnit finds it through the
 * service file.
 */
public final class DeviceGuard implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    private static final Path MAPPED_FILES = Path.of("/proc/self/maps");

    private boolean loaded;

    /** What was loaded before a class began is not its doing: property tests pass by JUnit's extensions. */
    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        hasJustLoaded();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        if (hasJustLoaded() && !isMarked(context)) {
            throw new AssertionError("This test starts Vulkan: mark it, or its class, with @NeedsDevice.");
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        afterEach(context);
    }

    /** A test in a parameterised class does not list the tags of its class. */
    private static boolean isMarked(ExtensionContext context) {
        return context.getTags().contains(NeedsDevice.TAG)
                || context.getParent().filter(DeviceGuard::isMarked).isPresent();
    }

    private boolean hasJustLoaded() throws IOException {
        if (loaded || !Files.exists(MAPPED_FILES)) {
            return false;
        }
        loaded = Files.readString(MAPPED_FILES, ISO_8859_1).contains("/libvulkan.so");
        return loaded;
    }
}
