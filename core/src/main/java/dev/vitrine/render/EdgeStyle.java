package dev.vitrine.render;

/** Which lines show a surface's shape. More may be added. */
public enum EdgeStyle {
    /** The shaded picture alone. */
    NONE,
    /** Outlines and creases of opaque surfaces, over the shaded picture. They are found in its depth, but a CAD solid's are its real edges. */
    CREASES,
    /** The edges of all triangles, over the shaded picture. A device without wireframe shows creases. */
    TRIANGLES,
    /** The edges of all triangles in their material's colour, and no surfaces. A device without wireframe shows creases. */
    WIREFRAME
}
