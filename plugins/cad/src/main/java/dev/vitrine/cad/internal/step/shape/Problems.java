package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.part21.Failures.Kind;

/** The kinds of thing that the STEP reader warns of. */
public final class Problems {
    static final Kind FACE =
            new Kind("face cannot be meshed and is left out", "faces cannot be meshed and are left out");
    static final Kind CURVE =
            new Kind("curve cannot be read and is left out", "curves cannot be read and are left out");
    static final Kind OPEN_SOLID = new Kind(
            "solid is not closed, and is shown as surfaces", "solids are not closed, and are shown as surfaces");
    public static final Kind SHAPE =
            new Kind("shape cannot be read and is left out", "shapes cannot be read and are left out");
    public static final Kind COMPONENT =
            new Kind("component cannot be placed and is left out", "components cannot be placed and are left out");
    public static final Kind UNPLACED = new Kind(
            "component has no placement, and lies at its assembly's origin",
            "components have no placement, and lie at their assemblies' origins");
    public static final Kind LINK = new Kind(
            "link between products and shapes is damaged and is ignored",
            "links between products and shapes are damaged and are ignored");
    static final Kind MEMBER = new Kind("shape lists an item that is missing", "shapes list items that are missing");
    public static final Kind FILE = new Kind(
            "part is in a file that cannot be read, and is left empty",
            "parts are in files that cannot be read, and are left empty");
    public static final Kind CONTEXT =
            new Kind("set of units cannot be read and is ignored", "sets of units cannot be read and are ignored");
    public static final Kind STYLE =
            new Kind("style cannot be read and is ignored", "styles cannot be read and are ignored");
    public static final Kind PROPERTY =
            new Kind("property cannot be read and is left out", "properties cannot be read and are left out");
    public static final Kind UNIT = new Kind(
            "shape has no unit of length, and is taken to be in millimetres",
            "shapes have no unit of length, and are taken to be in millimetres");

    private Problems() {}
}
