#version 450
// The twelve edges of a box, as 24 vertices.
#include <vitrine/view.glsl>

layout(std140) uniform Box {
    vec4 corner;        // the lowest, in the world
    vec4 cornerRest;
    vec4 size;
} box;

void main() {
    int axis = gl_VertexIndex / 8;
    vec3 along = vec3(gl_VertexIndex & 1, gl_VertexIndex >> 1 & 1, gl_VertexIndex >> 2 & 1);
    vec3 unit = axis == 0 ? along : axis == 1 ? along.zxy : along.yzx;
    gl_Position = view.viewProjection * vec4(fromCamera(box.corner.xyz, box.cornerRest.xyz) + unit * box.size.xyz, 1.0);
    // A little nearer, so that an edge that lies on the model shows.
    gl_Position.z *= isOrthographic() ? 1.00004 : 1.002;
}
