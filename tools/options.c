// The command line.

#include "tool.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: carbonnum [OPTION]... 'PROGRAM'   print the value of the last statement\n"
    "       carbonnum [OPTION]... -f FILE     print the value of each expression statement\n"
    "       carbonnum [OPTION]...             the same for piped input, or prompt at a terminal\n"
    "\n"
    "Folds constants by the numeric rules of the Carbon language.\n"
    "\n"
    "Options:\n"
    "  -f FILE       read the program from FILE, or from standard input if FILE is -\n"
    "  --explain     show each value's type, digits and bits, and a float's neighbours\n"
    "  --json        print values and errors on standard output, one JSON object a line\n"
    "  --lines       take each line as a program of its own, and answer it with one line\n"
    "  --mode MODE   what overflow does: development (an error, the default),\n"
    "                performance (uninit) or hardened (wraps)\n"
    "  -h, --help    print this help\n"
    "  --version     print the version\n"
    "  --            take the next argument as the program, even if it looks like an option\n"
    "\n"
    "Examples:\n"
    "  carbonnum '(1 << 70) / 3'                  literals are exact\n"
    "  carbonnum 'var z: f64 = 1.0 / 3.0;'        and are rounded once\n"
    "  carbonnum '(127 as i8) + 1'                signed overflow is an error\n"
    "  carbonnum 'Wrap.Add(127 as i8, 1)'         unless a policy says otherwise\n"
    "  carbonnum --explain '0.1 as f32'           what is really stored\n"
    "\n"
    "Exit status: 0, 1 for errors in the input, 2 for a wrong call or a failed read or write.\n";

static const char see_help[] = "\nTry 'carbonnum --help'.";

static _Noreturn void print_and_exit(const char *first, const char *second, const char *third) {
    printf("%s%s%s", first, second, third);
    flush_output();
    exit(EXIT_SUCCESS);
}

static cnum_mode parse_mode(const char *name) {
    static const char *const names[] = {
        [CNUM_MODE_DEVELOPMENT] = "development",
        [CNUM_MODE_PERFORMANCE] = "performance",
        [CNUM_MODE_HARDENED] = "hardened",
    };
    for (cnum_mode mode = 0; mode <= CNUM_MODE_HARDENED; mode++) {
        if (strcmp(name, names[mode]) == 0) {
            return mode;
        }
    }
    die("there is no mode", name, "; choose development, performance or hardened");
}

static void set_input(options *o, const char **slot, const char *argument) {
    if (o->expression != NULL || o->file != NULL) {
        die("there is already a program before", argument, "; put all of it in one pair of quotes");
    }
    *slot = argument;
}

// Anything else is a program, such as `-1 + 2` or `--1`.
static bool looks_like_option(const char *argument) {
    size_t letters =
        strncmp(argument, "--", 2) == 0 ? strspn(argument + 2, "abcdefghijklmnopqrstuvwxyz-") : 0;
    return letters > 1 && (argument[2 + letters] == '\0' || argument[2 + letters] == '=');
}

// Takes the option at `*at`, and its value if it has one. The list ends in a NULL.
static void parse_argument(options *o, char ***at) {
    const char *argument = *(*at)++;
    bool takes_value = strcmp(argument, "-f") == 0 || strcmp(argument, "--mode") == 0 ||
                       strcmp(argument, "--") == 0;
    if (takes_value && **at == NULL) {
        die("a value must follow", argument, see_help);
    }
    if (strcmp(argument, "-f") == 0) {
        set_input(o, &o->file, *(*at)++);
    } else if (strcmp(argument, "--") == 0) {
        set_input(o, &o->expression, *(*at)++);
    } else if (takes_value || strncmp(argument, "--mode=", strlen("--mode=")) == 0) {
        o->mode = parse_mode(takes_value ? *(*at)++ : argument + strlen("--mode="));
    } else if (strcmp(argument, "--json") == 0) {
        o->json = true;
    } else if (strcmp(argument, "--lines") == 0) {
        o->lines = true;
    } else if (strcmp(argument, "--explain") == 0) {
        o->explain = true;
    } else if (strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0) {
        print_and_exit(help, "", "");
    } else if (strcmp(argument, "--version") == 0) {
        print_and_exit("carbonnum ", cnum_version(), "\n");
    } else if (looks_like_option(argument)) {
        die("there is no option", argument, see_help);
    } else {
        set_input(o, &o->expression, argument);
    }
}

options parse_options(int count, char **arguments) {
    options o = {.mode = CNUM_MODE_DEVELOPMENT};
    for (char **at = arguments + 1; at < arguments + count;) {
        parse_argument(&o, &at);
    }
    if (o.explain && (o.json || o.lines)) {
        die("--explain takes several lines, so it does not go with", o.json ? "--json" : "--lines",
            "");
    }
    if (o.lines && o.expression != NULL) {
        die("--lines reads a file or standard input, not the argument", o.expression, "");
    }
    return o;
}
