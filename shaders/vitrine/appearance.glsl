// A node's NodeAppearance, which the other files of this library apply where the renderer has defined HAS_APPEARANCE.
// It is a linear colour, and a whole number of these flags and of 65535ths of transparency. Zeros change nothing.
#ifndef VITRINE_APPEARANCE
#define VITRINE_APPEARANCE

const uint APPEARANCE_COLORED = 1u << 16;
const uint APPEARANCE_GHOSTED = 1u << 17;
const uint APPEARANCE_HIGHLIGHTED = 1u << 18;

const vec3 APPEARANCE_GHOST_COLOR = vec3(0.3, 0.35, 0.42);
const vec3 APPEARANCE_HIGHLIGHT_COLOR = vec3(0.0, 0.35, 1.0);

bool appearanceIs(vec4 appearance, uint flags) {
    return (uint(appearance.w) & flags) != 0u;
}

// Returns the base colour that an appearance makes of a material's.
vec3 appearanceColor(vec4 appearance, vec3 own) {
    vec3 color = appearanceIs(appearance, APPEARANCE_GHOSTED) ? APPEARANCE_GHOST_COLOR : own;
    color = appearanceIs(appearance, APPEARANCE_COLORED) ? appearance.rgb : color;
    return appearanceIs(appearance, APPEARANCE_HIGHLIGHTED) ? mix(color, APPEARANCE_HIGHLIGHT_COLOR, 0.9) : color;
}

// Returns the emission that an appearance makes of a material's.
vec3 appearanceEmission(vec4 appearance, vec3 own) {
    return (appearanceIs(appearance, APPEARANCE_COLORED) ? vec3(0.0) : own)
            + (appearanceIs(appearance, APPEARANCE_HIGHLIGHTED) ? 0.3 * APPEARANCE_HIGHLIGHT_COLOR : vec3(0.0));
}

// Returns what multiplies a material's opacity, given the cosine between the normal and the way to the eye.
float appearanceOpacity(vec4 appearance, float facing) {
    float rim = 1.0 - min(abs(facing), 1.0);
    float ghost = mix(0.06, 0.45, rim * rim) + (appearanceIs(appearance, APPEARANCE_HIGHLIGHTED) ? 0.25 : 0.0);
    return (1.0 - float(uint(appearance.w) & 0xffffu) / 65535.0) * (appearanceIs(appearance, APPEARANCE_GHOSTED) ? ghost : 1.0);
}

// The same for a line, or where no normal is known.
float appearanceOpacity(vec4 appearance) {
    return appearanceOpacity(appearance, 0.3);
}

#endif
