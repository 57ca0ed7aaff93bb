#version 450
// A rectangle around each shape of a sketch, laid along its first edge so that a long line shades few pixels.
#include <vitrine/view.glsl>

struct Shape {
    vec4 first;     // two corners, in pixels
    vec4 last;      // the third corner, and the radius by which the triangle is grown
    vec4 color;     // display values, with straight alpha
};

layout(std430) readonly buffer Shapes {
    Shape shapes[];
};

layout(location = 0) flat out vec4 first;
layout(location = 1) flat out vec3 last;
layout(location = 2) flat out vec4 ink;

const vec2 CORNERS[6] = vec2[](vec2(0, 0), vec2(0, 1), vec2(1, 0), vec2(1, 0), vec2(0, 1), vec2(1, 1));

void main() {
    Shape shape = shapes[gl_VertexIndex / 6];
    first = shape.first;
    last = shape.last.xyz;
    ink = shape.color;
    vec2 edge = first.zw - first.xy;
    vec2 along = dot(edge, edge) > 1e-6 ? normalize(edge) : vec2(1, 0);
    mat2 toPixels = mat2(along, -along.y, along.x);
    vec2 second = edge * toPixels;
    vec2 third = (last.xy - first.xy) * toPixels;
    vec2 low = min(vec2(0), min(second, third)) - last.z - 1.0;
    vec2 high = max(vec2(0), max(second, third)) + last.z + 1.0;
    vec2 pixel = first.xy + toPixels * mix(low, high, CORNERS[gl_VertexIndex % 6]);
    gl_Position = vec4(pixel * view.size.zw * 2.0 - 1.0, 0.5, 1.0);
}
