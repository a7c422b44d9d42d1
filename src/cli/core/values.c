#include "values.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

lnse_complex cli_complex(double re, double im)
{
    const union {
        double parts[2];
        lnse_complex value;
    } number = {{re, im}};
    return number.value;
}

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

/* Reads a sign, which may be the typographic minus that comes with text pasted from a paper. */
static int read_sign(const char **cursor)
{
    static const char minus[] = "\xe2\x88\x92";
    const char *text = skip_blanks(*cursor);
    const bool typographic = strncmp(text, minus, strlen(minus)) == 0;
    if (!typographic && *text != '+' && *text != '-') {
        *cursor = text;
        return 0;
    }
    *cursor = skip_blanks(text + (typographic ? strlen(minus) : 1));
    return *text == '+' ? 1 : -1;
}

/* Reads 2, 2i or i. */
static bool read_term(const char **cursor, double *value, bool *imaginary)
{
    const char *text = *cursor;
    if (*text == '+' || *text == '-') {
        return false;
    }
    char *end = NULL;
    errno = 0;
    *value = strtod(text, &end);
    const bool has_digits = end != text;
    if (isnan(*value) || (errno == ERANGE && isinf(*value))) {
        return false;
    }
    *imaginary = *end != '\0' && strchr("ijIJ", *end) != NULL;
    if (!has_digits) {
        *value = 1.0;
    }
    *cursor = skip_blanks(*imaginary ? end + 1 : end);
    return has_digits || *imaginary;
}

bool cli_parse_complex(const char *text, lnse_complex *value)
{
    const char *cursor = skip_blanks(text);
    const bool bracketed = *cursor == '(';
    cursor += bracketed ? 1 : 0;
    double parts[2] = {0.0, 0.0};
    bool seen[2] = {false, false};
    for (int term = 0; term == 0 || (*cursor != '\0' && *cursor != ')'); term++) {
        const int sign = read_sign(&cursor);
        double size = 0.0;
        bool imaginary = false;
        if ((term > 0 && sign == 0) || !read_term(&cursor, &size, &imaginary) || seen[imaginary]) {
            return false;
        }
        seen[imaginary] = true;
        parts[imaginary] = sign < 0 ? -size : size;
    }
    if (bracketed != (*cursor == ')') || *skip_blanks(cursor + (bracketed ? 1 : 0)) != '\0') {
        return false;
    }
    *value = cli_complex(parts[0], parts[1]);
    return true;
}

bool cli_parse_real(const char *text, double *value)
{
    lnse_complex number = 0.0;
    if (!cli_parse_complex(text, &number) || cimag(number) != 0.0) {
        return false;
    }
    *value = creal(number);
    return true;
}

bool cli_is_same_file(const char *path, const char *other)
{
    struct stat a;
    struct stat b;
    return other != NULL && stat(path, &a) == 0 && stat(other, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

size_t cli_item_count(const char *list, char separator)
{
    size_t count = 1;
    for (; *list != '\0'; list++) {
        count += *list == separator ? 1 : 0;
    }
    return count;
}

bool cli_item(const char *list, char separator, size_t index, char item[WORD_SIZE])
{
    item[0] = '\0';
    for (; index > 0; index--) {
        list = strchr(list, separator);
        if (list == NULL) {
            return false;
        }
        list++;
    }
    list = skip_blanks(list);
    size_t length = strcspn(list, (const char[]){separator, '\0'});
    while (length > 0 && isblank((unsigned char)list[length - 1])) {
        length--;
    }
    if (length >= WORD_SIZE) {
        return false;
    }
    memcpy(item, list, length);
    item[length] = '\0';
    return true;
}

size_t cli_parse_reals(const char *text, char separator, size_t capacity, double values[])
{
    const size_t count = cli_item_count(text, separator);
    if (count > capacity) {
        return 0;
    }
    for (size_t i = 0; i < count; i++) {
        char item[WORD_SIZE];
        if (!cli_item(text, separator, i, item) || !cli_parse_real(item, &values[i]) ||
            isinf(values[i])) {
            return 0;
        }
    }
    return count;
}

static bool parse_end(const char *text, size_t index, lnse_complex *value)
{
    char item[WORD_SIZE];
    return cli_item(text, ':', index, item) && cli_parse_complex(item, value) &&
           isfinite(cabs(*value));
}

bool cli_parse_range(const char *text, cli_range *range)
{
    const size_t fields = cli_item_count(text, ':');
    if (fields == 1) {
        *range = (cli_range){.count = cli_item_count(text, ','), .list = text};
        return true;
    }
    *range = (cli_range){.logarithmic = fields == 4};
    lnse_complex count = 0.0;
    if (fields > 4 || !parse_end(text, 0, &range->from) || !parse_end(text, 1, &range->to) ||
        !parse_end(text, 2, &count) || count != floor(creal(count)) || creal(count) < 1.0 ||
        creal(count) > MAX_RANGE_COUNT || (count == 1.0 && range->from != range->to)) {
        return false;
    }
    range->count = (size_t)creal(count);
    char spacing[WORD_SIZE];
    return !range->logarithmic || (cli_item(text, ':', 3, spacing) && strcmp(spacing, "log") == 0 &&
                                   cimag(range->from) == 0.0 && cimag(range->to) == 0.0 &&
                                   fmin(creal(range->from), creal(range->to)) > 0.0);
}

/* Rounds away the last bits, so that a step of 0:1:11 is the 0.3 that one would type. */
static double tidy(double value, double scale)
{
    char text[32];
    snprintf(text, sizeof text, "%.15g", fabs(value) < 1e-15 * scale ? 0.0 : value);
    return strtod(text, NULL);
}

lnse_complex cli_range_value(const cli_range *range, size_t index)
{
    if (range->list != NULL) {
        char item[WORD_SIZE];
        lnse_complex value = NAN;
        return cli_item(range->list, ',', index, item) && cli_parse_complex(item, &value) ? value
                                                                                          : NAN;
    }
    if (index == 0 || index + 1 == range->count) {
        return index == 0 ? range->from : range->to;
    }
    const double t = (double)index / (double)(range->count - 1);
    if (range->logarithmic) {
        const double from = log10(creal(range->from));
        return tidy(pow(10.0, from + t * (log10(creal(range->to)) - from)), 0.0);
    }
    const lnse_complex value = (1.0 - t) * range->from + t * range->to;
    return cli_complex(tidy(creal(value), fabs(creal(range->from))),
                       tidy(cimag(value), fabs(cimag(range->from))));
}

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void cli_sort(size_t count, double values[])
{
    qsort(values, count, sizeof *values, by_value);
}

bool cli_ends_with(const char *text, const char *ending)
{
    const size_t length = strlen(text);
    return length >= strlen(ending) && strcasecmp(text + length - strlen(ending), ending) == 0;
}

int cli_choice_index(const char *choices, const char *word)
{
    char item[WORD_SIZE];
    for (size_t i = 0; cli_item(choices, '|', i, item); i++) {
        if (strcasecmp(item, word) == 0) {
            return (int)i;
        }
    }
    return -1;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours that turn one short word into another. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t rows[3][WORD_SIZE] = {{0}};
    const size_t a_length = least(strlen(a), WORD_SIZE - 1);
    const size_t b_length = least(strlen(b), WORD_SIZE - 1);
    for (size_t i = 0; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            const size_t change = tolower((unsigned char)a[i - 1]) == b[j - 1] ? 0 : 1;
            row[j] = least(above[j - 1] + change, least(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = least(row[j], rows[(i + 1) % 3][j - 2] + 1);
            }
        }
    }
    return rows[a_length % 3][b_length];
}

void cli_consider(cli_suggestion *suggestion, const char *candidate)
{
    const size_t length = strlen(suggestion->word);
    const bool abbreviates = length >= 2 && strncasecmp(suggestion->word, candidate, length) == 0;
    const size_t distance = abbreviates ? 0 : edit_distance(suggestion->word, candidate);
    if (3 * distance <= length && (suggestion->best == NULL || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}
