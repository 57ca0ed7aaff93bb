package dev.vitrine.gpu.internal;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import dev.vitrine.gpu.internal.DeviceTraits.Family;
import dev.vitrine.gpu.internal.QueueLayout.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pure functions that choose a device, its queues and a sample count. */
public final class DeviceChoice {
    private static final int VULKAN_1_1 = 1 << 22 | 1 << 12;

    private DeviceChoice() {}

    public static List<String> shortcomings(DeviceTraits device) {
        List<String> lacks = new ArrayList<>();
        if (device.apiVersion() < VULKAN_1_1) {
            lacks.add("Vulkan 1.1");
        }
        lacks.addAll(device.missingFeatures());
        if (family(device.families(), family -> family.graphics() && family.compute()) < 0) {
            lacks.add("a queue for graphics and compute");
        }
        return List.copyOf(lacks);
    }

    /** Returns the index of the most capable device that will do. */
    public static int best(List<DeviceTraits> devices) {
        return bestOf(devices, IntStream.range(0, devices.size()).boxed().toList());
    }

    /** Returns the index that the text gives, or that of the best device with the text in its name. */
    public static int select(List<DeviceTraits> devices, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        // A longer number, such as 4090, is part of a name.
        boolean index = wanted.matches("\\d{1,2}");
        List<Integer> matches = IntStream.range(0, devices.size())
                .filter(i -> index
                        ? Integer.parseInt(wanted) == i
                        : devices.get(i).name().toLowerCase(Locale.ROOT).contains(wanted))
                .boxed()
                .toList();
        if (matches.isEmpty()) {
            throw new GpuException(
                    Reason.UNAVAILABLE,
                    IntStream.range(0, devices.size())
                            .mapToObj(i -> i + " (" + devices.get(i).name() + ")")
                            .collect(Collectors.joining(
                                    ", ", "No Vulkan device matches '" + text + "'; choose from ", ".")));
        }
        return bestOf(devices, matches);
    }

    private static int bestOf(List<DeviceTraits> devices, List<Integer> candidates) {
        // Of two software drivers, the name decides: the loader's order varies from run to run.
        Comparator<DeviceTraits> order = Comparator.comparing(DeviceTraits::kind)
                .thenComparingLong(device -> device.kind() == Gpu.Kind.SOFTWARE ? 0 : -device.memoryBytes())
                .thenComparing(DeviceTraits::name, String.CASE_INSENSITIVE_ORDER);
        return candidates.stream()
                .filter(i -> shortcomings(devices.get(i)).isEmpty())
                .min(Comparator.comparing(devices::get, order))
                .orElseThrow(() -> new GpuException(
                        Reason.UNAVAILABLE,
                        candidates.stream()
                                .map(devices::get)
                                .map(device -> device.name() + " lacks " + String.join(", ", shortcomings(device)))
                                .collect(Collectors.joining(
                                        "; ", "No Vulkan device will do: ", ". Update the graphics driver."))));
    }

    /** Returns the available count nearest to the wanted one; of two as near, by ratio, the higher. */
    public static int nearestSamples(List<Integer> available, int wanted) {
        int nearest = 1;
        for (int count : available) {
            if (ratio(count, wanted) <= ratio(nearest, wanted)) {
                nearest = count;
            }
        }
        return nearest;
    }

    private static double ratio(int a, int b) {
        return (double) Math.max(a, b) / Math.max(1, Math.min(a, b));
    }

    /** Gives compute and transfer work the families made for them, or else a queue beside the graphics one. */
    public static QueueLayout queues(List<Family> families) {
        var graphics = new Place(family(families, family -> family.graphics() && family.compute()), 0);
        int computeOnly = family(families, family -> family.compute() && !family.graphics());
        int transferOnly = family(
                families,
                family -> family.transfer() && family.finelyGrained() && !family.compute() && !family.graphics());
        int spare = families.get(graphics.family()).queues() > 1 ? 1 : 0;
        Place compute = computeOnly >= 0 ? new Place(computeOnly, 0) : new Place(graphics.family(), spare);
        return new QueueLayout(graphics, compute, transferOnly >= 0 ? new Place(transferOnly, 0) : compute);
    }

    private static int family(List<Family> families, Predicate<Family> fits) {
        return IntStream.range(0, families.size())
                .filter(i -> fits.test(families.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
