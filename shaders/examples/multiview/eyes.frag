#version 450
#include <vitrine/color.glsl>
#include <vitrine/surface.glsl>

layout(location = 0) out vec4 color;

void main() {
    Surface surface = readSurface();
    vec3 light = surface.emissive + ambientLight(surface);
    for (uint i = 0; i < lightCount; i++) {
        light += punctualLight(surface, lights[i]);
    }
    color = surface.unlit ? vec4(encodeSrgb(surface.color.rgb), 1.0) : display(light);
}
