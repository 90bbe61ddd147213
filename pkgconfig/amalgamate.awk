# Writes the library as one C file. It reads the list of sources that the Makefile builds, and puts
# each file of lib/ in the place of its #include. Run it from the project's root.

function paste(name,    path, line, status) {
    # A header is needed once. A .def or an .inc.h is read anew each time.
    if (name in pasted && name !~ /\.(def|inc\.h)$/) {
        return
    }
    pasted[name] = 1
    path = "lib/" name
    print "// ======== " path
    while ((status = (getline line <path)) > 0) {
        write(line)
    }
    if (status < 0) {
        print "amalgamate: cannot read " path | "cat >&2"
        exit 1
    }
    close(path)
}

function write(line,    words) {
    split(line, words, /["<>]/)
    if (line ~ /^#include "/) {
        paste(words[2])
    } else if (line ~ /^#include <carbonnum/) {
        # In quotes, a public header is found beside this file with no -I.
        print "#include \"" words[2] "\""
    } else {
        print line
    }
}

BEGIN {
    print "// libcarbonnum " version " as one file, which `make amalgamation` wrote. Keep carbonnum.h and"
    print "// carbonnum/ beside it, compile it as C11 with -O2, and link with -lmpfr -lgmp -lm."
    print ""
}

{ write($0) }
