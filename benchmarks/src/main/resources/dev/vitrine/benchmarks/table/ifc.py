# For each line "chord<tab>degrees<tab>file" of standard input, reads and meshes the file and answers with its triangles.
import math
import os
import sys

import ifcopenshell
import ifcopenshell.geom

for line in sys.stdin:
    chord, degrees, path = line.rstrip("\n").split("\t")
    settings = ifcopenshell.geom.settings()
    settings.set("mesher-linear-deflection", float(chord))
    settings.set("mesher-angular-deflection", math.radians(float(degrees)))
    model = ifcopenshell.open(path)
    shapes = ifcopenshell.geom.iterator(settings, model, os.cpu_count())
    triangles = 0
    more = shapes.initialize()
    while more:
        triangles += len(shapes.get().geometry.faces_buffer) // 12
        more = shapes.next()
    print(f"\ntriangles {triangles}", flush=True)
