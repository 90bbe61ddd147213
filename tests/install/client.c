// A client of the installed library. It is compiled both as C and as C++.

#include <carbonnum.h>

#include <stdio.h>

int main(void) {
    cnum_value value = {{0}};
    char text[64];
    int32_t sum;
    if (cnum_eval(&value, NULL, CNUM_TEXT("(1.0 / 3 * (1 << 70)) as f256")) != CNUM_OK ||
        cnum_sqrt(&value, &value) != CNUM_OK || cnum_as(&value, CNUM_F32, &value) != CNUM_OK) {
        return 1;
    }
    cnum_format(text, sizeof text, &value);
    printf("%s %s %d\n", cnum_version(), text, cnum_i32_add_checked(&sum, INT32_MAX, 1));
    cnum_clear(&value);
    return 0;
}
