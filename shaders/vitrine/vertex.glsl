// For a vertex shader of WorldDraws: call emitSurface, and set gl_Position from its result.
#ifndef VITRINE_VERTEX
#define VITRINE_VERTEX
#include <vitrine/attributes.glsl>
#include <vitrine/view.glsl>

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 normal;
layout(location = 6) in mat3x4 placement;   // three rows, to camera-relative space
layout(location = 0) out vec3 surfacePosition;
layout(location = 1) out vec3 surfaceNormal;
#if VARYINGS >= 1
layout(location = 2) in vec2 uv0;
layout(location = 3) in vec2 uv1;
layout(location = 2) out vec4 surfaceUvs;
#endif
#if VARYINGS >= 2
layout(location = 4) in vec4 tangent;
layout(location = 5) in vec4 color;
layout(location = 3) out vec4 surfaceTangent;
layout(location = 4) out vec4 surfaceColor;
layout(location = 5) flat out float surfaceScale;
#endif

// A depth prepass and the pass after it must agree exactly.
invariant gl_Position;

// Passes on what surface.glsl reads, and returns the camera-relative position.
vec3 emitSurface() {
    vec3 placed = vec4(position, 1.0) * placement;
    surfacePosition = placed;
    if (HAS_NORMALS) {
        // Scaled first, so that neither millimetres nor light years leave the range of a float.
        mat3 rows = mat3(placement) * (1.0 / (length(placement[0].xyz) + length(placement[1].xyz) + length(placement[2].xyz)));
        mat3 cofactors = mat3(cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1]));
        float handedness = dot(rows[0], cofactors[0]) < 0.0 ? -1.0 : 1.0;
        vec3 turned = normal.xyz * cofactors;
        surfaceNormal = turned * (handedness * inversesqrt(max(dot(turned, turned), 1e-30)));
#if VARYINGS >= 2
        if (HAS_TANGENTS) {
            surfaceTangent = vec4(tangent.xyz * rows, tangent.w * handedness);
        }
#endif
    }
#if VARYINGS >= 1
    if (HAS_UV0 || HAS_UV1) {
        surfaceUvs = vec4(HAS_UV0 ? uv0 : vec2(0.0), HAS_UV1 ? uv1 : vec2(0.0));
    }
#endif
#if VARYINGS >= 2
    if (HAS_COLORS) {
        surfaceColor = color;
    }
    if (HAS_VOLUME) {
        surfaceScale = (length(placement[0].xyz) + length(placement[1].xyz) + length(placement[2].xyz)) / 3.0;
    }
#endif
    if (!IS_TRIANGLES) {
        gl_PointSize = 2.0;
    }
    return placed;
}

#endif
