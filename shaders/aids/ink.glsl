#include <vitrine/color.glsl>

layout(push_constant) uniform Ink {
    vec4 ink;   // linear, with straight alpha
};

// Returns what the target holds for a pixel that the ink covers this much.
vec4 inked(float cover) {
    return vec4(encodeTarget(ink.rgb), 1.0) * (ink.a * cover);
}
