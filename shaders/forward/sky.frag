#version 450
#include <vitrine/ambient.glsl>
#include <vitrine/color.glsl>

layout(location = 0) in vec3 ray;
layout(location = 0) out vec4 outputColor;

void main() {
    outputColor = display(skyAround(normalize(ray), 2.0 * view.size.w * (isOrthographic() ? 0.4 : 1.0 / abs(view.projection[1][1]))));
}
