/* From text to lines, with their comments told apart. */
#include "table/text.h"

#include "base/memory.h"

/* A wrapped title has a few; past that the quote is a stray one, and must not swallow rows. */
enum { MAX_BREAKS_IN_CELL = 8 };

static char *end_of_line(char *start)
{
    return start + strcspn(start, "\n");
}

/* A spreadsheet's error in the first column must not pass for a comment, or its row would go. */
static bool is_spreadsheet_error(span text)
{
    static const char *const errors[] = {"#n/a",   "#div/0!", "#value!", "#ref!",
                                         "#num!",  "#name?",  "#null!",  "#nv",
                                         "#wert!", "#zahl!",  "#valeur!"};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
        if (span_starts_with(text, errors[i]) && !is_letter(span_at(text, strlen(errors[i])))) {
            return true;
        }
    }
    return false;
}

static bool is_comment(span text)
{
    text = span_trim(text);
    return is_one_of(span_at(text, 0), "#%") && !is_spreadsheet_error(text);
}

/* Nothing but separators, a ruled line or a Markdown fence. */
static bool is_void(span text)
{
    const bool ruled =
        span_starts_with(span_trim(text), "---") || span_starts_with(span_trim(text), "===");
    const char *c = text.start;
    while (c < text.end && is_one_of(*c, ruled ? " \t,;-=+" : " \t,;\"")) {
        c++;
    }
    return c == text.end || span_starts_with(text, "```");
}

/* The quote that is still open at the end of the text, if any. */
static const char *open_quote(span text)
{
    const char *open = NULL;
    for (const char *c = text.start; c < text.end; c++) {
        if (*c == '"' && open == NULL) {
            open = c == text.start || is_one_of(c[-1], ",;\t") ? c : NULL;
        } else if (*c == '"' && c + 1 < text.end && c[1] == '"') {
            c++;
        } else if (*c == '"') {
            open = NULL;
        }
    }
    return open;
}

/* Turns the line breaks inside a quoted cell into spaces, and gives the new end of the line. */
static char *join_broken_cells(char *start, size_t *number)
{
    char *end = end_of_line(start);
    while (!is_comment((span){start, end}) && open_quote((span){start, end}) != NULL) {
        char *close = end;
        int breaks = 0;
        while (*close != '\0' && breaks <= MAX_BREAKS_IN_CELL &&
               (*close != '"' || close[1] == '"')) {
            breaks += *close == '\n';
            close += *close == '"' ? 2 : 1;
        }
        if (*close != '"' || !(close[1] == '\0' || is_one_of(close[1], ",;\t\n"))) {
            break;
        }
        for (char *c = end; c < close; c++) {
            *c = (char)(*c == '\n' ? ' ' : *c);
        }
        *number += (size_t)breaks;
        start = close + 1;
        end = end_of_line(start);
    }
    return end;
}

/* A comment at the end of a line stands after a blank. Names such as "area %" and "run #2" are
 * kept by asking that it follow a number, or be a lone # with words after it. */
static span without_remark(span text)
{
    bool quoted = false;
    char before = '\0';
    for (const char *c = text.start; c < text.end; c++) {
        quoted ^= *c == '"';
        if (!quoted && (*c == '#' || *c == '%') && before != '\0' && is_blank(c[-1]) &&
            !is_spreadsheet_error((span){c, text.end})) {
            const char first = span_at(span_trim((span){c + 1, text.end}), 0);
            const bool has_words = first != '\0' && !is_one_of(first, ",;") && c[1] != '\t';
            if (has_words && (is_digit(before) || (*c == '#' && c[1] == ' '))) {
                return (span){text.start, c};
            }
        }
        before = (char)(is_blank(*c) || *c == ',' || *c == ';' ? before : *c);
    }
    return text;
}

static text_line line_of(span text, size_t number)
{
    if (!is_comment(text)) {
        return (text_line){without_remark(text), number, false};
    }
    text.start = span_trim(text).start;
    while (is_one_of(span_at(text, 0), "#%")) {
        text.start++;
    }
    return (text_line){text, number, true};
}

lnse_status vscl_text_split(table_text *text, lnse_report *report)
{
    size_t most = 1;
    for (char *end = end_of_line(text->characters); *end != '\0'; end = end_of_line(end + 1)) {
        most += end[1] != '\n' && end[1] != '\0';
        if (most > TABLE_MAX_LINES) {
            return FAIL(report, LNSE_ERROR_LIMIT, "there are more lines than the limit, %d",
                        TABLE_MAX_LINES);
        }
    }
    text->lines = vscl_allocate_raw(most, sizeof *text->lines, report);
    REQUIRE_MEMORY(text->lines);
    size_t number = 1;
    for (char *start = text->characters; *start != '\0'; number++) {
        const size_t first = number;
        char *end = join_broken_cells(start, &number);
        const text_line line = line_of((span){start, end}, first);
        if (!is_void(line.text)) {
            text->lines[text->count++] = line;
        }
        start = *end == '\0' ? end : end + 1;
    }
    return LNSE_OK;
}
