#version 450
#include <vitrine/surface.glsl>
#include "ink.glsl"

layout(constant_id = 0) const bool IN_OWN_COLOR = false;

layout(location = 0) out vec4 outputColor;

void main() {
    vec3 own = readBaseColor().rgb;
    cutAway();
    if (!IS_TRIANGLES && !IN_OWN_COLOR) {
        discard;
    }
    outputColor = IN_OWN_COLOR ? vec4(encodeTarget(own), 1.0) : inked(1.0);
#ifdef HAS_APPEARANCE
    outputColor *= appearanceOpacity(surfaceAppearance);
#endif
}
