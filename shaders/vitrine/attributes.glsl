// Which vertex attributes the geometry being drawn has. WorldDraws sets these.
#ifndef VITRINE_ATTRIBUTES
#define VITRINE_ATTRIBUTES

layout(constant_id = 101) const bool HAS_NORMALS = false;
layout(constant_id = 102) const bool HAS_TANGENTS = false;
layout(constant_id = 103) const bool HAS_UV0 = false;
layout(constant_id = 104) const bool HAS_UV1 = false;
layout(constant_id = 105) const bool HAS_COLORS = false;
layout(constant_id = 106) const bool IS_TRIANGLES = true;
layout(constant_id = 108) const bool IS_POINTS = false;
layout(constant_id = 109) const bool IS_RIBBON = false;     // lines as triangles, which the vertex shader widens
layout(constant_id = 107) const bool HAS_VOLUME = false;    // the material has a thickness, which the object's scale scales
layout(constant_id = 122) const int SECTIONS = 0;           // how many planes cut the view

// How much passes from vertices to pixels; both stages must agree. What is declared costs, even if it is never read.
// 0: position and normal; 1: UVs too; 2: everything.
#ifndef VARYINGS
#define VARYINGS 2
#endif

#endif
