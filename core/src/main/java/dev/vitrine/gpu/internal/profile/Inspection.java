package dev.vitrine.gpu.internal.profile;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Finds what one device lacks of profiles. It knows only plain values, so that any GPU's record will do for a test. */
final class Inspection {
    private static final int LATEST_MINOR = 4;

    private final Description device;
    private final VulkanConstants vocabulary;
    private final Members features;
    private final Members properties;
    private final Map<String, JsonObject> formats = new HashMap<>();

    Inspection(Description device) {
        this.device = device;
        vocabulary = new VulkanConstants(LATEST_MINOR, device.has().extensions());
        features = new Members(device.has().features(), vocabulary);
        properties = new Members(device.has().properties(), vocabulary);
        device.has().formats().forEach((name, flags) -> formats.put(VulkanConstants.promoted(name), flags));
    }

    List<String> lacks(Profile profile) {
        Set<String> lacks = new LinkedHashSet<>();
        Version wanted = profile.version();
        if (device.version().compareTo(wanted) < 0) {
            lacks.add("Vulkan " + wanted + " (has " + device.version() + ")");
        } else if (device.usedMinor() < wanted.minor()) {
            lacks.add("Vulkan " + wanted + " (has " + device.version() + ", but the loader or the cap allows 1."
                    + device.usedMinor() + ")");
        }
        profile.needs().forEach(alternatives -> lacks.addAll(lacksOfAny(alternatives)));
        return List.copyOf(lacks);
    }

    private List<String> lacksOfAny(List<Capabilities> alternatives) {
        if (alternatives.size() == 1) {
            return lacks(alternatives.get(0));
        }
        var all = new StringJoiner(" or ", "one of ", "");
        for (Capabilities block : alternatives) {
            List<String> lacks = lacks(block);
            if (lacks.isEmpty()) {
                return lacks;
            }
            all.add(block.name() + " (" + String.join("; ", lacks) + ")");
        }
        return List.of(all.toString());
    }

    private List<String> lacks(Capabilities block) {
        List<String> lacks = new ArrayList<>();
        // Revisions are left aside, as Khronos's own library leaves them: drivers don't keep them up to date.
        block.extensions().stream()
                .filter(name -> !device.has().extensions().contains(name))
                .forEach(name -> lacks.add("extension " + name));
        features.lacks(block.features()).forEach(lack -> lacks.add("feature " + lack));
        properties.lacks(block.properties()).forEach(lack -> lacks.add("property " + lack));
        block.formats().forEach((name, wanted) -> new Members(
                        formats.getOrDefault(VulkanConstants.promoted(name), new JsonObject()), vocabulary)
                .lacks(wanted)
                .forEach(lack -> lacks.add("format " + name + ": " + lack)));
        lacks.addAll(lacksOfQueues(block.queueFamilies()));
        return lacks;
    }

    /** Each family that a block lists needs one of the device's to itself. */
    private List<String> lacksOfQueues(List<JsonObject> wanted) {
        List<Members> families = device.has().queueFamilies().stream()
                .map(family -> new Members(family, vocabulary))
                .toList();
        var serves = new JsonObject[families.size()];
        List<String> lacks = new ArrayList<>();
        for (JsonObject family : wanted) {
            if (!assign(family, families, serves, new BitSet())) {
                boolean taken =
                        families.stream().anyMatch(own -> own.lacks(family).isEmpty());
                lacks.add((taken ? "a further" : "a") + " queue family with " + spell(family));
            }
        }
        return lacks;
    }

    /** Finds a family for the wanted one, moving those that have one to others if need be. */
    private static boolean assign(JsonObject wanted, List<Members> families, JsonObject[] serves, BitSet tried) {
        for (int i = 0; i < serves.length; i++) {
            if (!tried.get(i) && families.get(i).lacks(wanted).isEmpty()) {
                tried.set(i);
                if (serves[i] == null || assign(serves[i], families, serves, tried)) {
                    serves[i] = wanted;
                    return true;
                }
            }
        }
        return false;
    }

    private static String spell(JsonObject family) {
        return Structs.flatten(family).stream()
                .map(member ->
                        member.getKey() + " " + member.getValue().toString().replace("\"", ""))
                .collect(Collectors.joining(", "));
    }
}
