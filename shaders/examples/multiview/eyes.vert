#version 450
// View 0 is the left eye. The eyes look straight ahead, as in a headset, and each has half of the output's width.
#extension GL_EXT_multiview : require
#include <vitrine/vertex.glsl>

layout(push_constant) uniform Eyes {
    float separation;
};

// For a faulty driver, a view in which this draw is to leave nothing.
layout(constant_id = 0) const int IDLE_VIEW = -1;

void main() {
    vec4 seen = view.rotation * vec4(emitSurface(), 1.0);
    seen.x -= (gl_ViewIndex - 0.5) * separation;
    gl_Position = view.projection * seen * vec4(2.0, 1.0, 1.0, 1.0);
    if (gl_ViewIndex == IDLE_VIEW) {
        gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
    }
}
