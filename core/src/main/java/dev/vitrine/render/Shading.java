package dev.vitrine.render;

/** What the pixels of a surface show. More may be added. */
public enum Shading {
    /** The material, physically lit. */
    PBR,
    /** The base colour as it is, with no light or tone mapping. */
    UNLIT,
    /** The normal in the world, from -1 to 1, as red, green and blue from 0 to 255. */
    NORMALS
}
