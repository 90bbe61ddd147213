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
    "  --env WORDS   how floats round: nearest-even (the default), nearest-away, up, down,\n"
    "                toward-zero or to-odd; after commas, also flush-operands,\n"
    "                flush-results, tiny-before-rounding, saturate, and x86, arm or riscv\n"
    "  --spelling S  how numbers are written: carbon (the default), relaxed, c, rust, go or "
    "python\n"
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

// A word of an option's value. Two words of one group exclude each other.
typedef struct {
    const char *name;
    uint32_t value, group;
} choice;

static const choice modes[] = {
    {"development", CNUM_MODE_DEVELOPMENT, 0},
    {"performance", CNUM_MODE_PERFORMANCE, 0},
    {"hardened", CNUM_MODE_HARDENED, 0},
    {NULL, 0, 0},
};

static const choice spellings[] = {
    {"carbon", 0, 0},
    {"relaxed", CNUM_PARSE_RELAXED, 0},
    {"c", CNUM_PARSE_C, 0},
    {"rust", CNUM_PARSE_RUST, 0},
    {"go", CNUM_PARSE_GO, 0},
    {"python", CNUM_PARSE_PYTHON, 0},
    {NULL, 0, 0},
};

enum { DIRECTIONS = 1, TARGETS = 2 };

static const choice env_words[] = {
    {"nearest-even", CNUM_ENV_NEAREST_EVEN, DIRECTIONS},
    {"toward-zero", CNUM_ENV_TOWARD_ZERO, DIRECTIONS},
    {"down", CNUM_ENV_DOWN, DIRECTIONS},
    {"up", CNUM_ENV_UP, DIRECTIONS},
    {"nearest-away", CNUM_ENV_NEAREST_AWAY, DIRECTIONS},
    {"to-odd", CNUM_ENV_TO_ODD, DIRECTIONS},
    {"tiny-before-rounding", CNUM_ENV_TINY_BEFORE_ROUNDING, 0},
    {"flush-operands", CNUM_ENV_FLUSH_OPERANDS, 0},
    {"flush-results", CNUM_ENV_FLUSH_RESULTS, 0},
    {"saturate", CNUM_ENV_SATURATE, 0},
    {"x86", CNUM_ENV_X86, TARGETS},
    {"arm", CNUM_ENV_ARM, TARGETS},
    {"riscv", CNUM_ENV_RISCV, TARGETS},
    {NULL, 0, 0},
};

static const choice *choose(const choice *choices, const char *complaint, const char *word) {
    char all[256] = "; choose ";
    for (const choice *c = choices; c->name != NULL; c++) {
        if (strcmp(word, c->name) == 0) {
            return c;
        }
        size_t length = strlen(all);
        snprintf(all + length, sizeof all - length, "%s%s",
                 c == choices        ? ""
                 : c[1].name != NULL ? ", "
                                     : " or ",
                 c->name);
    }
    die(complaint, word, all);
}

// It cuts the list at its commas.
static cnum_env parse_env(char *list) {
    cnum_env env = 0;
    uint32_t groups = 0;
    for (char *word = list, *next; word != NULL; word = next) {
        if ((next = strchr(word, ',')) != NULL) {
            *next++ = '\0';
        }
        const choice *c = choose(env_words, "an environment has no word", word);
        if ((groups & c->group) != 0) {
            die("an environment has one direction and one target at most, so not also", word, "");
        }
        groups |= c->group;
        env |= c->value;
    }
    return env;
}

static void set_input(options *o, const char **slot, const char *argument) {
    if (o->file != NULL) {
        die("there is already a file to read before", argument,
            slot == &o->file ? "; to run several as one program, pipe them in with cat" : "");
    }
    if (o->expression != NULL) {
        die("there is already a program before", argument,
            slot == &o->file ? "; give either a program or a file"
                             : "; put all of it in one pair of quotes");
    }
    *slot = argument;
}

// Anything else is a program, such as `-1 + 2` or `--1`.
static bool looks_like_option(const char *argument) {
    size_t letters =
        strncmp(argument, "--", 2) == 0 ? strspn(argument + 2, "abcdefghijklmnopqrstuvwxyz-") : 0;
    return letters > 1 && (argument[2 + letters] == '\0' || argument[2 + letters] == '=');
}

// The value of the option, if the argument is that: after its `=`, or else taken from the list.
static char *value_for(const char *option, char *argument, char ***at) {
    size_t length = strlen(option);
    if (length > 2 && strncmp(argument, option, length) == 0 && argument[length] == '=') {
        return argument + length + 1;
    }
    if (strcmp(argument, option) != 0) {
        return NULL;
    }
    if (**at == NULL) {
        die("a value must follow", argument, see_help);
    }
    return *(*at)++;
}

// Takes the option at `*at`, and its value if it has one. The list ends in a NULL.
static void parse_argument(options *o, char ***at) {
    char *argument = *(*at)++;
    char *value;
    if ((value = value_for("-f", argument, at)) != NULL) {
        set_input(o, &o->file, value);
    } else if ((value = value_for("--", argument, at)) != NULL) {
        set_input(o, &o->expression, value);
    } else if ((value = value_for("--mode", argument, at)) != NULL) {
        o->mode = (cnum_mode)choose(modes, "there is no mode", value)->value;
    } else if ((value = value_for("--spelling", argument, at)) != NULL) {
        o->spelling = choose(spellings, "there is no spelling", value)->value;
    } else if ((value = value_for("--env", argument, at)) != NULL) {
        o->env = parse_env(value);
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
