package dev.vitrine.asset.internal.print.parts;

import java.util.Locale;

/** What a slicer does with one volume of an object. */
public enum VolumeKind {
    /** It is printed. */
    PART,
    /** It is cut out of the others. */
    NEGATIVE,
    /** It changes settings or supports where it lies. */
    MODIFIER;

    /** Reads the type that Slic3r, PrusaSlicer, Bambu Studio or OrcaSlicer state. They print what they do not know. */
    public static VolumeKind of(String type) {
        return switch (type.replace("_", "").toLowerCase(Locale.ROOT)) {
            case "negativevolume", "negativepart" -> NEGATIVE;
            case "parametermodifier", "modifierpart", "supportenforcer", "supportblocker" -> MODIFIER;
            default -> PART;
        };
    }

    /** Returns whether a volume of this kind shows, and counts one that does not. */
    public boolean shows(String name, Faults faults) {
        if (this != PART) {
            faults.add(this == NEGATIVE ? Fault.NEGATIVE_VOLUME : Fault.MODIFIER, name);
        }
        return this == PART;
    }
}
