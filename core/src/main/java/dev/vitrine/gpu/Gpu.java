package dev.vitrine.gpu;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.DeviceChoice;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.Instance;
import dev.vitrine.gpu.internal.loader.FallbackDriver;
import dev.vitrine.gpu.internal.profile.DeviceReport;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One Vulkan device of this machine. It starts when first drawn on, is shared by all who use it, and needs no closing.
 * Any thread may call, but the first call of a static method loads the drivers, so keep that off the UI thread.
 */
public final class Gpu {
    static {
        Adapter.ACCESSOR.install(gpu -> gpu.adapter);
    }

    @GuardedBy("Gpu.class")
    private static @Nullable List<Gpu> all;

    private final int index;
    private final Adapter adapter;
    private final DeviceTraits traits;

    /** What sort of device it is, best first. */
    public enum Kind {
        /** A card with memory of its own. */
        DISCRETE,
        /** A GPU that shares the host's memory. */
        INTEGRATED,
        /** One that a virtual machine is given. */
        VIRTUAL,
        /** None of the others. */
        OTHER,
        /** A driver that draws on the CPU. */
        SOFTWARE
    }

    private Gpu(int index, Adapter adapter) {
        this.index = index;
        this.adapter = adapter;
        traits = adapter.traits();
    }

    /**
     * Returns all devices in the loader's order, those that will not do among them.
     *
     * @throws GpuException if there is no Vulkan loader or no driver
     */
    public static synchronized List<Gpu> all() {
        if (all == null) {
            List<Adapter> adapters = Instance.get().adapters();
            all = IntStream.range(0, adapters.size())
                    .mapToObj(i -> new Gpu(i, adapters.get(i)))
                    .toList();
        }
        return all;
    }

    /**
     * Returns the device that the system property {@code vitrine.device} selects, or else the most capable one.
     *
     * @throws GpuException if none will do
     */
    public static Gpu preferred() {
        String wanted = System.getProperty("vitrine.device", "");
        return wanted.isBlank() ? all().get(DeviceChoice.best(traitsOfAll())) : select(wanted);
    }

    /**
     * Returns the device with this index, or else the best one with this text in its name, in any case.
     *
     * @throws GpuException if there is none, or it will not do
     */
    public static Gpu select(String indexOrName) {
        return all().get(DeviceChoice.select(traitsOfAll(), indexOrName));
    }

    /**
     * Names a software driver that the application ships, for machines with no usable Vulkan device. It is used only if
     * no other will do, and never if the user has chosen drivers through the loader's environment variables. Where the
     * system has no Vulkan loader either, the one in the manifest's folder is used. This sets the system property
     * {@code vitrine.fallbackDriver} and loads nothing, so the UI thread may call it.
     *
     * @param manifest the driver's JSON manifest, such as {@code vk_swiftshader_icd.json}
     * @throws IllegalStateException if Vulkan has started: call it before the first viewport is made
     */
    public static void setFallbackDriver(Path manifest) {
        if (Instance.isStarted()) {
            throw new IllegalStateException(
                    "Vulkan has started; name the fallback driver before the first viewport is made.");
        }
        System.setProperty(FallbackDriver.PROPERTY, manifest.toAbsolutePath().toString());
    }

    private static List<DeviceTraits> traitsOfAll() {
        return all().stream().map(gpu -> gpu.traits).toList();
    }

    /** Returns its place in {@link #all}. */
    public int index() {
        return index;
    }

    /** Returns the name that its driver gives it. */
    public String name() {
        return traits.name();
    }

    /** Returns what sort of device it is. */
    public Kind kind() {
        return traits.kind();
    }

    /** Returns the highest Vulkan version of the device, such as {@code 1.3.230}. */
    public String apiVersion() {
        return traits.apiVersionText();
    }

    /** Returns the driver's name and version. */
    public String driver() {
        return traits.driver();
    }

    /** Returns the size of the largest memory heap on the device. */
    public long memoryBytes() {
        return traits.memoryBytes();
    }

    /** Returns the longest side of a 2D image, in pixels. */
    public int maxImageSize() {
        return traits.limits().imageSize();
    }

    /** Returns whether the device has an optional feature, and it is switched on. */
    public boolean supports(GpuFeature feature) {
        return traits.features().contains(feature);
    }

    /** Returns the sample counts that both colour and depth attachments can have, ascending. */
    public List<Integer> sampleCounts() {
        return traits.sampleCounts();
    }

    /** Returns the one of {@link #sampleCounts} that is nearest to {@code wanted}. */
    public int nearestSampleCount(int wanted) {
        return DeviceChoice.nearestSamples(traits.sampleCounts(), wanted);
    }

    /** Returns what Vitrine needs and the device lacks; empty if the device will do. */
    public List<String> shortcomings() {
        return DeviceChoice.shortcomings(traits);
    }

    /**
     * Returns one line of JSON for a bug report: the driver, memory, queues, formats, features, limits and extensions,
     * and the versions of the system, Java and Vitrine. More keys may be added.
     */
    public String report() {
        return DeviceReport.of(adapter).toString();
    }

    @Override
    public String toString() {
        return name();
    }
}
