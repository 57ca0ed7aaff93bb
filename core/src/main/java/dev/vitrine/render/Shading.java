package dev.vitrine.render;

/** What the pixels of a surface show. More may be added. */
public enum Shading {
    /** The material, physically lit. */
    PBR,
    /** The base colour as it is, with no light or tone mapping. */
    UNLIT,
    /** The normal in the world, from -1 to 1, as red, green and blue from 0 to 255. */
    NORMALS,
    /** The first UV set, wrapped, as red and green. */
    UVS,
    /** The material's metalness as grey, from 0 to 255. */
    METALLIC,
    /** The material's roughness as grey, from 0 to 255. */
    ROUGHNESS,
    /** The material's occlusion map as grey, from 0 to 255. */
    OCCLUSION,
    /** The light that the material gives off, with no tone mapping. */
    EMISSIVE
}
