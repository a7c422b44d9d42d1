/* From the bytes of a file to its lines, in UTF-8. */
#ifndef VSCL_TABLE_TEXT_H
#define VSCL_TABLE_TEXT_H

#include "base/report.h"

#include <string.h>

enum {
    LONGEST_QUOTE = 48, /* so that a message holds a path and several */
    TABLE_MAX_BYTES = 64 << 20,
    TABLE_MAX_LINES = 1000000,
    TABLE_MAX_COLUMNS = 1000,
    TABLE_MAX_CELLS = 10000000
};

typedef struct {
    const char *start, *end;
} span;

typedef struct {
    span text;     /* without its comment; for a line that is all comment, without the marker */
    size_t number; /* in the file, from 1 */
    bool is_comment;
} text_line;

/* The lines that hold anything. */
typedef struct {
    char *characters;
    text_line *lines;
    size_t count;
    bool code_page; /* the bytes were not Unicode */
} table_text;

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline char lower_case(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c)
{
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

static inline span span_of(const char *text)
{
    return (span){text, text + strlen(text)};
}

static inline size_t span_length(span s)
{
    return (size_t)(s.end - s.start);
}

/* NUL past the end. */
static inline char span_at(span s, size_t index)
{
    return (char)(index < span_length(s) ? s.start[index] : '\0');
}

static inline size_t digit_run(span text, size_t from)
{
    size_t count = 0;
    while (is_digit(span_at(text, from + count))) {
        count++;
    }
    return count;
}

static inline bool span_has(span s, char c)
{
    return memchr(s.start, c, span_length(s)) != NULL;
}

static inline span span_trim(span s)
{
    while (s.start < s.end && is_blank(*s.start)) {
        s.start++;
    }
    while (s.start < s.end && is_blank(s.end[-1])) {
        s.end--;
    }
    return s;
}

/* `word` is in lower case; the span may be in either. */
static inline bool span_starts_with(span s, const char *word)
{
    size_t i = 0;
    while (word[i] != '\0' && lower_case(span_at(s, i)) == word[i]) {
        i++;
    }
    return word[i] == '\0';
}

static inline bool span_is_any(span s, const char *const words[])
{
    for (size_t i = 0; words[i] != NULL; i++) {
        if (span_starts_with(s, words[i]) && span_length(s) == strlen(words[i])) {
            return true;
        }
    }
    return false;
}

/* How much of a text a message quotes, for "%.*s": whole characters only. */
static inline int quoted_length(span s)
{
    size_t length = span_length(s) < LONGEST_QUOTE ? span_length(s) : LONGEST_QUOTE;
    while (length > 0 && (span_at(s, length) & 0xC0) == 0x80) {
        length--;
    }
    return (int)length;
}

/* Fills `characters`, which ends in a NUL and whose lines end in LF, and `code_page`. */
lnse_status vscl_text_decode(size_t count, const char bytes[], table_text *text,
                             lnse_report *report);

/* Replaces `characters` by a plain table if they are one of Fluent's XY files. */
lnse_status vscl_text_from_fluent(table_text *text, lnse_report *report);

/* Fills `lines` and `count`. The caller frees both arrays, whatever the status. */
lnse_status vscl_text_split(table_text *text, lnse_report *report);

#endif
