// For a vertex shader of WorldDraws: call emitSurface, and set gl_Position from its result.
#ifndef VITRINE_VERTEX
#define VITRINE_VERTEX
#include <vitrine/attributes.glsl>
#include <vitrine/material.glsl>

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
#ifdef HAS_APPEARANCE
// The last locations that every device has, so that a shader's own keep theirs.
layout(location = 15) in vec4 instanceAppearance;
layout(location = 13) flat out vec4 surfaceAppearance;
#endif

// A depth prepass and the pass after it must agree exactly.
invariant gl_Position;

#if VARYINGS >= 2
// Returns how far a ribbon's vertex lies from its line: half the width, to one side or past the end.
vec3 widening(vec3 placed) {
    vec4 clip = view.viewProjection * vec4(placed, 1.0);
    vec4 along = view.viewProjection * vec4(tangent.xyz * mat3(placement), 0.0);
    vec2 outward = (along.xy * clip.w - clip.xy * along.w) * view.size.xy * vec2(1.0, -1.0);
    float longest = max(abs(outward.x), abs(outward.y));
    outward = longest > 0.0 ? normalize(outward / longest) : vec2(1.0, 0.0);
    vec2 way = abs(tangent.w) < 0.75 ? outward : vec2(-outward.y, outward.x) * sign(tangent.w);
    float spread = material.lineWidth * view.scale * view.size.w / abs(view.projection[1].y);
    float reach = spread * clip.w;
    // Nearer too, as a round wire would be, so that a line on a surface is not half buried.
    vec3 nearer = isOrthographic() ? view.eye.xyz * reach : -placed * spread;
    return vec3(way * reach, 0.0) * mat3(view.rotation) + nearer;
}
#endif

// Passes on what surface.glsl reads, and returns the camera-relative position.
vec3 emitSurface() {
    vec3 placed = vec4(position, 1.0) * placement;
#if VARYINGS >= 2
    if (IS_RIBBON) {
        placed += widening(placed);
    }
    if (IS_POINTS) {
        gl_PointSize = material.pointSize * view.scale;
    }
#endif
    surfacePosition = placed;
#ifdef HAS_APPEARANCE
    surfaceAppearance = instanceAppearance;
#endif
    if (HAS_NORMALS) {
        // Scaled first, so that neither millimetres nor light years leave the range of a float.
        mat3 rows = mat3(placement) * (1.0 / (length(placement[0].xyz) + length(placement[1].xyz) + length(placement[2].xyz)));
        mat3 cofactors = mat3(cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1]));
        float handedness = dot(rows[0], cofactors[0]) < 0.0 ? -1.0 : 1.0;
        vec3 turned = normal.xyz * cofactors;
        surfaceNormal = turned * (handedness * inversesqrt(max(dot(turned, turned), 1e-30)));
        if (SECTIONS > 0 && IS_TRIANGLES && dot(surfaceNormal, towardsEye(placed)) < 0.0) {
            // A solid's inside stands for the face of its cut, so it must win over the outside of a solid that it touches.
            float pixel = 2.0 * view.size.w / abs(view.projection[1].y) * (isOrthographic() ? 1.0 : length(placed));
            placed += towardsEye(placed) * (0.1 * pixel);
        }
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
    return placed;
}

#endif
