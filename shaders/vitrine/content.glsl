// For the shaders of a ContentDraw, which work in their node's own space. The same vertex shader draws into the picture
// and into shadow maps, so it must set gl_Position by nodeToClip or boxVertex.
#ifndef VITRINE_CONTENT
#define VITRINE_CONTENT

#include <vitrine/view.glsl>

layout(std140) uniform Content {
    mat3x4 rows;            // from the node's space to the world's
    vec4 positionRest;      // what floats lost of the rows' last column
    mat3x4 inverseRows;
#ifdef HAS_APPEARANCE
    vec4 appearance;
#endif
} nodePlacement;

#ifdef CONTENT_SHADOW
#include <vitrine/shadows.glsl>

layout(constant_id = 133) const int SHADOW_LAYER = 0;
layout(constant_id = 134) const int SHADOW_SIDE = 1;

mat4 passViewProjection() {
    return shadowLayers[SHADOW_LAYER].toMap;
}
#else
// Returns the matrix from camera-relative positions to the clip space of the camera or light that this pass draws for.
mat4 passViewProjection() {
    return view.viewProjection;
}
#endif

// Returns the camera-relative position of a point of the node.
vec3 fromNode(vec3 point) {
    mat3x4 rows = nodePlacement.rows;
    return point * mat3(rows) + fromCamera(vec3(rows[0].w, rows[1].w, rows[2].w), nodePlacement.positionRest.xyz);
}

// Returns a camera-relative position in the node's space.
vec3 toNode(vec3 position) {
    return (position - fromNode(vec3(0.0))) * mat3(nodePlacement.inverseRows);
}

vec4 nodeToClip(vec3 point) {
    return passViewProjection() * vec4(fromNode(point), 1.0);
}

// Returns gl_Position for a vertex, from 0 to 35, of a box in the node's space. For rays to be cast in it, draw its back
// faces (Cull.FRONT), which are there when the camera is inside too.
vec4 boxVertex(int vertex, vec3 low, vec3 high) {
    int side = vertex / 6 & 1;
    int corner = 0xDA4 >> (side == 1 ? vertex % 6 : 5 - vertex % 6) * 2 & 3;
    vec3 unit = vec3(side, corner & 1, corner >> 1);
    return nodeToClip(mix(low, high, vertex < 12 ? unit : vertex < 24 ? unit.zxy : unit.yzx));
}

#endif
