#version 450
#include <vitrine/ambient.glsl>
#include <vitrine/color.glsl>

layout(location = 0) in vec3 ray;
layout(location = 0) out vec4 outputColor;

void main() {
    outputColor = display(skyAround(normalize(ray), isOrthographic() ? 0.8 / view.tile.w : 2.0 * view.size.w / abs(view.projection[1][1])));
}
