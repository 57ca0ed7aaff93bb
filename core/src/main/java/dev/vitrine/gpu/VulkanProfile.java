package dev.vitrine.gpu;

import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.profile.Profile;
import dev.vitrine.gpu.internal.profile.ProfileReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What an application needs of a device, as a profile in the JSON format of Khronos's Vulkan Profiles. It is
 * immutable, and any thread may call.
 */
public final class VulkanProfile {
    private final Profile profile;

    private VulkanProfile(Profile profile) {
        this.profile = profile;
    }

    /** Returns {@code VP_VITRINE_minimum}: what the engine and its built-in renderer need. */
    public static VulkanProfile minimum() {
        return new VulkanProfile(ProfileReader.builtIn());
    }

    /**
     * Reads all profiles of a file, in its order. A profile that one of them requires is looked for in that file, then
     * in the {@code .json} files of its folder.
     *
     * @throws IOException if the file cannot be read or is no profile file, or a required profile is not found; the
     *     message says which
     */
    public static List<VulkanProfile> readAll(Path file) throws IOException {
        var reader = new ProfileReader(file);
        List<VulkanProfile> all = new ArrayList<>();
        for (String name : reader.names()) {
            all.add(new VulkanProfile(reader.read(name)));
        }
        return List.copyOf(all);
    }

    /**
     * Reads one profile of a file.
     *
     * @throws IOException as {@link #readAll} does
     * @throws IllegalArgumentException if the file has no profile of this name
     */
    public static VulkanProfile read(Path file, String name) throws IOException {
        return new VulkanProfile(new ProfileReader(file).read(name));
    }

    /** Returns its name in the file, such as {@code VP_KHR_roadmap_2022}. */
    public String name() {
        return profile.name();
    }

    /**
     * Returns each thing that the profile asks for and the device lacks; empty if the device meets it. The phrases are
     * for people to read, and their wording may change.
     */
    public List<String> shortcomings(Gpu gpu) {
        return profile.shortcomings(Adapter.ACCESSOR.open(gpu));
    }

    @Override
    public String toString() {
        return name();
    }
}
