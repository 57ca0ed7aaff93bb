#version 450
// Two triangles around each shape of an overlay. Shapes are in the pixels of the whole picture, of which this may be a tile.
#include <vitrine/view.glsl>
#include "shape.glsl"

struct Shape {
    vec4 first;     // a corner, and the sides that lead away from it
    vec2 last;
    float radius;   // by how much it is grown
    int kind;
    uint argb;      // display values, with straight alpha
    int width;      // a glyph's size, and the first byte of its coverage
    int height;
    int offset;
};

layout(std430) readonly buffer Shapes {
    Shape shapes[];
};

layout(location = 0) out vec2 local;        // pixels from a triangle's corner or a parallelogram's middle; a glyph's texel
layout(location = 1) flat out vec4 sides;   // a triangle's two sides, or half a parallelogram's extent
layout(location = 2) flat out ivec4 glyph;  // width, height, first byte, and the kind
layout(location = 3) flat out vec4 ink;
layout(location = 4) flat out float radius;

const vec2 CORNERS[6] = vec2[](vec2(0, 0), vec2(0, 1), vec2(1, 0), vec2(1, 0), vec2(0, 1), vec2(1, 1));

void main() {
    Shape shape = shapes[gl_VertexIndex / 6];
    vec2 corner = CORNERS[gl_VertexIndex % 6];
    vec2 u = shape.first.zw;
    vec2 v = shape.last;
    sides = vec4(u, v);
    glyph = ivec4(shape.width, shape.height, shape.offset, shape.kind);
    ink = unpackUnorm4x8(shape.argb).bgra;
    radius = shape.radius;
    vec2 pixel;
    if (shape.kind == TRIANGLE) {
        // The rectangle lies along the first side, so that a long line shades few pixels.
        vec2 along = dot(u, u) > 1e-6 ? normalize(u) : vec2(1, 0);
        mat2 toPixels = mat2(along, -along.y, along.x);
        vec2 low = min(vec2(0), min(u * toPixels, v * toPixels)) - radius - 1.0;
        vec2 high = max(vec2(0), max(u * toPixels, v * toPixels)) + radius + 1.0;
        local = pixel = toPixels * mix(low, high, corner);
    } else if (shape.kind == PARALLELOGRAM) {
        vec2 extent = abs(u.x * v.y - u.y * v.x) / vec2(length(v), length(u));
        sides.xy = extent / 2.0;
        local = (corner - 0.5) * (extent + 2.0 * radius + 2.0);
        pixel = mat2(u, v) * (local / extent + 0.5);
    } else {
        vec2 size = vec2(glyph.xy);
        local = shape.kind == GLYPH ? corner * size : corner * (size + 1.0) - 0.5;
        pixel = mat2(u, v) * local;
    }
    gl_Position = vec4((shape.first.xy - view.tile.xy + pixel) * view.size.zw * 2.0 - 1.0, 0.5, 1.0);
}
