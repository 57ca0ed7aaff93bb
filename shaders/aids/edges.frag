#version 450
#include <vitrine/view.glsl>
#include "ink.glsl"

layout(constant_id = 0) const int SECTIONS = 0;

layout(location = 0) in vec3 position;
#ifdef HAS_APPEARANCE
layout(location = 13) flat in float opacity;
#else
const float opacity = 1.0;
#endif
layout(location = 0) out vec4 outputColor;

void main() {
    for (int i = 0; i < SECTIONS; i++) {
        if (dot(view.sections[i], vec4(position, 1.0)) > 0.0) {
            discard;
        }
    }
    outputColor = inked(opacity);
}
