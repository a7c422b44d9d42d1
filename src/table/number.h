/* Numbers as people write them, whatever the locale. */
#ifndef VSCL_TABLE_NUMBER_H
#define VSCL_TABLE_NUMBER_H

#include "table/text.h"

typedef struct {
    char mark;    /* '.' or ',' */
    bool grouped; /* thousands may be set off by the other of those, a space or an apostrophe */
} number_style;

/* Whether the whole text is a real or complex number. `value` is optional; it is correctly
 * rounded, and infinite if the number is too large. */
bool vscl_parse_number(span text, number_style style, lnse_complex *value);

/* Whether the text is a number in any style, or stands where one would, like "hard" and "NaN". */
bool vscl_is_value(span text);

#endif
