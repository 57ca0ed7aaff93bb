package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.internal.WarningCounter;

/** What a reader of printing formats leaves out or guesses, as the end of a warning that begins with a count. */
public enum Fault {
    BAD_TRIANGLE(
            "triangle has a corner that is missing or not a number, and is left out",
            "triangles have a corner that is missing or not a number, and are left out"),
    BAD_BEAM(
            "beam or ball has no valid vertex or radius, and is left out",
            "beams or balls have no valid vertex or radius, and are left out"),
    BAD_TRANSFORM(
            "transform is not made of valid numbers, and is ignored",
            "transforms are not made of valid numbers, and are ignored"),
    BAD_COLOR("colour cannot be read, and shows as grey", "colours cannot be read, and show as grey"),
    BAD_PAINT(
            "triangle has a slicer's painting that cannot be read, and shows unpainted",
            "triangles have a slicer's painting that cannot be read, and show unpainted"),
    BAD_CHECKSUM(
            "file in the package does not match its checksum, and may be damaged",
            "files in the package do not match their checksums, and may be damaged"),
    BAD_SETTINGS(
            "file of slicer settings cannot be read, so colours may be missing and modifiers may show as parts",
            "files of slicer settings cannot be read, so colours may be missing and modifiers may show as parts"),
    MISSING_OBJECT(
            "object is used but is not in the file, and is left out",
            "objects are used but are not in the file, and are left out"),
    MISSING_PROPERTY(
            "reference to a colour, material or texture leads nowhere, and is ignored",
            "references to colours, materials or textures lead nowhere, and are ignored"),
    UNKNOWN_FILAMENT(
            "filament has no colour in the file, and shows in a stand-in colour",
            "filaments have no colour in the file, and show in stand-in colours"),
    UNKNOWN_UNIT("unit of length is unknown", "units of length are unknown"),
    UNKNOWN_SHAPE(
            "shape is of a kind that is not supported, and is left out",
            "shapes are of kinds that are not supported, and are left out"),
    REQUIRED_EXTENSION(
            "required extension is not supported, so the model may not show as it would print",
            "required extensions are not supported, so the model may not show as it would print"),
    BOOLEAN_OPERATION(
            "Boolean difference or intersection is not carried out, and its base shows whole",
            "Boolean differences or intersections are not carried out, and their bases show whole"),
    DISPLACEMENT("displacement mesh shows without its relief", "displacement meshes show without their relief"),
    CURVED("object has curved triangles, which show flat", "objects have curved triangles, which show flat"),
    CLIPPING(
            "beam lattice shows whole, without its clipping mesh",
            "beam lattices show whole, without their clipping meshes"),
    DISPLAY(
            "material's metallic maps, specular maps or translucency are approximated",
            "materials' metallic maps, specular maps or translucency are approximated"),
    TRANSPARENCY("colour's transparency is ignored", "colours' transparency is ignored"),
    BLURRED(
            "triangle with layered textures shows at a lower resolution than they have",
            "triangles with layered textures show at a lower resolution than they have"),
    MODIFIER(
            "modifier or support volume of the slicer is hidden",
            "modifier or support volumes of the slicer are hidden"),
    NEGATIVE_VOLUME(
            "negative volume of the slicer is hidden, and is not cut out of its object",
            "negative volumes of the slicer are hidden, and are not cut out of their objects");

    private final String one;
    private final String several;

    Fault(String one, String several) {
        this.one = one;
        this.several = several;
    }

    WarningCounter counter() {
        return new WarningCounter(one, several);
    }
}
