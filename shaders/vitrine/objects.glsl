// How WorldDraws keeps a world's objects and vertices, for its own compute shaders and for triangles.glsl.
#ifndef VITRINE_OBJECTS
#define VITRINE_OBJECTS
#include <vitrine/attributes.glsl>
#include <vitrine/view.glsl>

const uint NO_BATCH = 0x7f000000u;

struct Object {
    vec4 rows[3];       // to the world
    vec3 positionRest;  // what the floats lost of the translation
    uint batch;
};

layout(std430) readonly buffer Objects {
    Object objects[];
};

// Returns the three rows that take an object to camera-relative space.
mat3x4 placementOf(Object object) {
    vec3 offset = fromCamera(vec3(object.rows[0].w, object.rows[1].w, object.rows[2].w), object.positionRest);
    return mat3x4(object.rows[0].xyz, offset.x, object.rows[1].xyz, offset.y, object.rows[2].xyz, offset.z);
}

#ifndef VITRINE_OBJECTS_ALONE
// A vertex is three words of position, then two for each attribute that it has.
const uint NORMAL_WORD = 3u;
const uint TANGENT_WORD = NORMAL_WORD + (HAS_NORMALS ? 2u : 0u);
const uint UV0_WORD = TANGENT_WORD + (HAS_TANGENTS ? 2u : 0u);
const uint UV1_WORD = UV0_WORD + (HAS_UV0 ? 2u : 0u);
const uint COLOR_WORD = UV1_WORD + (HAS_UV1 ? 2u : 0u);
const uint VERTEX_WORDS = COLOR_WORD + (HAS_COLORS ? 2u : 0u);

layout(std430) readonly buffer Vertices {
    uint vertexWords[];
};

vec2 floatsAt(uint word) {
    return uintBitsToFloat(uvec2(vertexWords[word], vertexWords[word + 1]));
}

vec3 positionAtWord(uint word) {
    return vec3(floatsAt(word), uintBitsToFloat(vertexWords[word + 2]));
}

vec4 directionAt(uint word) {
    return vec4(unpackSnorm2x16(vertexWords[word]), unpackSnorm2x16(vertexWords[word + 1]));
}

// Long dispatches are folded into rows of this many invocations, along Y.
uint invocationIndex() {
    return gl_GlobalInvocationID.y * 65536u + gl_GlobalInvocationID.x;
}
#endif

#endif
