package dev.vitrine.gpu.internal.profile;

import dev.vitrine.gpu.internal.Adapter;
import java.util.List;

/** A profile, with those that it requires folded in. */
public final class Profile {
    private final String name;
    private final Version version;
    private final List<List<Capabilities>> needs;

    Profile(String name, Version version, List<List<Capabilities>> needs) {
        this.name = name;
        this.version = version;
        this.needs = needs;
    }

    public String name() {
        return name;
    }

    Version version() {
        return version;
    }

    /** Returns sets of alternatives: a device must meet one block of each. */
    List<List<Capabilities>> needs() {
        return needs;
    }

    public List<String> shortcomings(Adapter adapter) {
        return new Inspection(DescriptionReader.read(
                        adapter, needs.stream().flatMap(List::stream).toList()))
                .lacks(this);
    }
}
