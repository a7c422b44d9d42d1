/* Fluent's XY files, rewritten line for line as a table between tabs:
 *     (labels "Position" "U")     becomes the header,
 *     ((xy/key/label "outlet")    names the curve of the rows up to ")",
 * and a file of several curves gains a column "curve". */
#include "table/text.h"

#include "base/memory.h"

#include <stdlib.h>

static const char CURVE_START[] = "((xy/key/label";

typedef struct {
    char *characters; /* NULL while only counting */
    size_t count;
} output;

static void put(output *out, span text)
{
    if (out->characters != NULL) {
        memcpy(out->characters + out->count, text.start, span_length(text));
    }
    out->count += span_length(text);
}

/* Takes the next text in quotes, with them, off the front of a line; empty if there is none. */
static span take_quoted(span *line)
{
    const char *open = memchr(line->start, '"', span_length(*line));
    const char *close = open != NULL ? memchr(open + 1, '"', (size_t)(line->end - open - 1)) : NULL;
    if (close == NULL) {
        return span_of("");
    }
    line->start = close + 1;
    return (span){open, close + 1};
}

static void put_row(output *out, span line, span curve)
{
    for (const char *c = line.start; c < line.end; c++) {
        if (!is_blank(*c)) {
            put(out, (span){c, c + 1});
        } else if (!is_blank(c[1])) {
            put(out, span_of("\t"));
        }
    }
    put(out, span_of(span_length(curve) > 0 ? "\t" : ""));
    put(out, curve);
}

static void rewrite(const char *text, bool names_curves, output *out)
{
    span curve = span_of("");
    while (*text != '\0') {
        const char *end = text + strcspn(text, "\n");
        span line = span_trim((span){text, end});
        if (span_starts_with(line, "(labels")) {
            put(out, take_quoted(&line));
            put(out, span_of("\t"));
            put(out, take_quoted(&line));
            put(out, span_of(names_curves ? "\tcurve" : ""));
        } else if (span_starts_with(line, CURVE_START)) {
            curve = names_curves ? take_quoted(&line) : curve;
        } else if (span_length(line) > 0 && !span_starts_with(line, "(title") &&
                   *line.start != ')') {
            put_row(out, line, curve);
        }
        put(out, span_of("\n"));
        text = *end == '\0' ? end : end + 1;
    }
}

lnse_status vscl_text_from_fluent(table_text *text, lnse_report *report)
{
    const char *first = strstr(text->characters, CURVE_START);
    if (first == NULL || (first > text->characters && !is_one_of(first[-1], "\n \t"))) {
        return LNSE_OK;
    }
    const bool names_curves = strstr(first + 1, CURVE_START) != NULL;
    output out = {NULL, 0};
    rewrite(text->characters, names_curves, &out);
    if (out.count > TABLE_MAX_BYTES) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "with the names of its curves, the file is larger than the limit, %d MiB",
                    TABLE_MAX_BYTES >> 20);
    }
    out = (output){vscl_allocate(out.count + 1, 1, report), 0};
    REQUIRE_MEMORY(out.characters);
    rewrite(text->characters, names_curves, &out);
    free(text->characters);
    text->characters = out.characters;
    return LNSE_OK;
}
