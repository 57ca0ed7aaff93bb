#version 450
#include <vitrine/color.glsl>

// It shows on light and on dark backgrounds.
const vec3 AMBER = vec3(1.0, 0.62, 0.1);

layout(location = 0) out vec4 outputColor;

void main() {
    outputColor = vec4(LINEAR_TARGET ? decodeSrgb(AMBER) : AMBER, 1.0);
}
