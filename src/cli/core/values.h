/* Numbers, ranges and words as people type them. */
#ifndef CLI_VALUES_H
#define CLI_VALUES_H

#include <lnse/types.h>

#include <complex.h>
#include <stdbool.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define PI 3.14159265358979323846

enum { WORD_SIZE = 128, MAX_RANGE_COUNT = 1000000 };

/* A list such as 0,1,2, or `count` values from `from` to `to`. */
typedef struct cli_range {
    size_t count;
    const char *list;
    lnse_complex from, to;
    bool logarithmic;
} cli_range;

/* re + i im, which also holds for infinite parts. */
lnse_complex cli_complex(double re, double im);

/* These accept infinity, and never NaN. */
bool cli_parse_complex(const char *text, lnse_complex *value);
bool cli_parse_real(const char *text, double *value);

/* The number of finite reals in a list, or 0 if it is malformed or holds more than `capacity`. */
size_t cli_parse_reals(const char *text, char separator, size_t capacity, double values[]);

/* FROM:TO:COUNT or FROM:TO:COUNT:log; anything without a colon is a list, of one item or more. */
bool cli_parse_range(const char *text, cli_range *range);
lnse_complex cli_range_value(const cli_range *range, size_t index);

void cli_sort(size_t count, double values[]);

/* In any case. */
bool cli_ends_with(const char *text, const char *ending);

/* Whether two paths lead to one plain file; `other` may be NULL. */
bool cli_is_same_file(const char *path, const char *other);

size_t cli_item_count(const char *list, char separator);

/* Copies an item of a list, without the blanks around it. False if it is absent or too long. */
bool cli_item(const char *list, char separator, size_t index, char item[WORD_SIZE]);

/* The place of a word among "a|b|c", in any case, or -1. */
int cli_choice_index(const char *choices, const char *word);

/* Follows the candidate that is nearest to a mistyped word; `best` stays NULL if none is near. */
typedef struct cli_suggestion {
    const char *word, *best;
    size_t distance;
} cli_suggestion;

void cli_consider(cli_suggestion *suggestion, const char *candidate);

#endif
