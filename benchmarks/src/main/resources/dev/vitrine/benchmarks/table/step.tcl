# For each line "chord<tab>degrees<tab>file" of standard input, reads and meshes the file and answers with its triangles.
pload MODELING XSDRAW
dlog off
while {[gets stdin line] > 0} {
    lassign [split $line \t] chord degrees file
    testreadstep $file shape
    incmesh shape $chord -a $degrees -parallel
    regexp {(\d+) triangles} [trinfo shape] -> triangles
    unset shape
    puts "\ntriangles $triangles"
    flush stdout
}
