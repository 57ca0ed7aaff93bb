#include <vitrine/content.glsl>

layout(std430) readonly buffer Atoms {
    mat2x4 atoms[];     // the centre and radius, and the colour
};

layout(location = 0) flat out vec4 sphere;
layout(location = 1) flat out vec4 color;

void main() {
    sphere = atoms[gl_InstanceIndex][0];
    color = atoms[gl_InstanceIndex][1];
    gl_Position = boxVertex(gl_VertexIndex, sphere.xyz - sphere.w, sphere.xyz + sphere.w);
}
