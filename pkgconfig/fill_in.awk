# Copies a template, with each @NAME@ replaced by the environment variable of that name.
#
# @NAME:pc@ is a path as pkg-config wants it: with its spaces escaped, and from ${prefix} if it lies
# there, so that the installed tree can be moved.

function for_pkg_config(name,    path, prefix) {
    path = ENVIRON[name]
    prefix = ENVIRON["PREFIX"]
    sub(/\/+$/, "", prefix)
    if (name != "PREFIX" && index(path "/", prefix "/") == 1) {
        path = substr(path, length(prefix) + 1)
        sub(/^\/+/, "/", path)
        path = "${prefix}" path
    }
    gsub(/[ #]/, "\\\\&", path)
    return path
}

{
    done = ""
    while (match($0, /@[A-Z_]+(:pc)?@/)) {
        name = substr($0, RSTART + 1, RLENGTH - 2)
        done = done substr($0, 1, RSTART - 1)
        $0 = substr($0, RSTART + RLENGTH)
        done = done (sub(/:pc/, "", name) ? for_pkg_config(name) : ENVIRON[name])
    }
    print done $0
}
