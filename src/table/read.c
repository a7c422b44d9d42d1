/* From a file or its bytes to a table: decode.c, fluent.c, lines.c, layout.c and then fill.c. */
#undef _GNU_SOURCE /* which a host may define, and which gives another strerror_r */
#include "table/table.h"

#include "base/check.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* Windows would otherwise change line ends and stop at a Ctrl-Z. */
#ifdef _WIN32
enum { OPEN_FLAGS = O_RDONLY | O_NOINHERIT | O_BINARY };
#else
enum { OPEN_FLAGS = O_RDONLY | O_CLOEXEC };
#endif

/* Reads are this long at most, so that an endless pipe is stopped soon after the limit. */
enum { LONGEST_READ = 1 << 20 };

typedef struct {
    char *bytes;
    size_t count;
} file_contents;

void lnse_table_destroy(lnse_table *table)
{
    if (table != NULL) {
        free(table->characters);
        free(table->offsets);
        free(table->lines);
        free(table->comments);
        free(table);
    }
}

static lnse_status too_large(lnse_report *report)
{
    return FAIL(report, LNSE_ERROR_LIMIT, "the file is larger than the limit, %d MiB",
                TABLE_MAX_BYTES >> 20);
}

static lnse_status parse_into(lnse_table *table, size_t count, const char bytes[],
                              lnse_decimal decimal, lnse_report *report)
{
    if (count > TABLE_MAX_BYTES) {
        return too_large(report);
    }
    table_text text = {0};
    lnse_status status = vscl_text_decode(count, bytes, &text, report);
    if (status == LNSE_OK) {
        status = vscl_text_from_fluent(&text, report);
    }
    if (status == LNSE_OK) {
        status = vscl_text_split(&text, report);
    }
    if (status == LNSE_OK) {
        status = vscl_table_fill(table, &text, decimal, report);
    }
    free(text.characters);
    free(text.lines);
    return status;
}

static lnse_status parse(const char *source, size_t count, const char bytes[], lnse_decimal decimal,
                         lnse_table **table, lnse_report *report)
{
    lnse_table *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    (void)snprintf(created->source, sizeof created->source, "%s", source);
    const lnse_status status = parse_into(created, count, bytes, decimal, report);
    if (status < 0) {
        lnse_table_destroy(created);
        return status;
    }
    *table = created;
    return LNSE_OK;
}

lnse_status lnse_table_parse(size_t count, const char bytes[], lnse_decimal decimal,
                             lnse_table **table, lnse_report *report)
{
    if (count > 0) {
        REQUIRE(bytes);
    }
    REQUIRE(table);
    TRY(vscl_check_range("decimal", decimal, LNSE_DECIMAL_DETECT, LNSE_DECIMAL_COMMA, report));
    return parse("", count, count > 0 ? bytes : "", decimal, table, report);
}

static lnse_status unreadable(int code, lnse_report *report)
{
    char reason[128] = "";
#ifdef _WIN32
    (void)strerror_s(reason, sizeof reason, code);
#else
    (void)strerror_r(code, reason, sizeof reason);
#endif
    return FAIL(report, LNSE_ERROR_FILE, "cannot read the file: %s", reason);
}

/* Reads to the end, since a pipe does not say its size. */
static lnse_status read_all(int file, file_contents *contents, lnse_report *report)
{
    struct stat about;
    if (fstat(file, &about) == 0 && about.st_size > TABLE_MAX_BYTES) {
        return too_large(report);
    }
    size_t capacity = 0;
    while (contents->count <= TABLE_MAX_BYTES) {
        if (contents->count == capacity) {
            capacity = 2 * capacity + 4096;
            char *grown = vscl_reallocate(contents->bytes, capacity, 1, report);
            REQUIRE_MEMORY(grown);
            contents->bytes = grown;
        }
        const size_t space = capacity - contents->count;
        const ssize_t got = read(file, contents->bytes + contents->count,
                                 space < LONGEST_READ ? (unsigned)space : LONGEST_READ);
        if (got == 0) {
            return LNSE_OK;
        }
        if (got < 0 && errno != EINTR) {
            return unreadable(errno, report);
        }
        contents->count += got > 0 ? (size_t)got : 0;
    }
    return too_large(report);
}

static lnse_status load(const char *path, file_contents *contents, lnse_report *report)
{
    const int file = open(path, OPEN_FLAGS);
    if (file < 0) {
        return unreadable(errno, report);
    }
    const lnse_status status = read_all(file, contents, report);
    (void)close(file);
    return status;
}

/* The end of a long path says most. */
static void name_source(const char *path, char source[TABLE_SOURCE_SIZE])
{
    const size_t space = TABLE_SOURCE_SIZE - sizeof "...: ";
    const char *tail = strlen(path) > space ? path + strlen(path) - space : path;
    while (tail > path && (*tail & 0xC0) == 0x80) {
        tail++;
    }
    (void)snprintf(source, TABLE_SOURCE_SIZE, "%s%.*s: ", tail > path ? "..." : "", (int)space,
                   tail);
}

lnse_status lnse_table_read(const char *path, lnse_decimal decimal, lnse_table **table,
                            lnse_report *report)
{
    REQUIRE(path);
    REQUIRE(table);
    TRY(vscl_check_range("decimal", decimal, LNSE_DECIMAL_DETECT, LNSE_DECIMAL_COMMA, report));
    char source[TABLE_SOURCE_SIZE];
    name_source(path, source);
    file_contents contents = {NULL, 0};
    lnse_status status = load(path, &contents, report);
    if (status == LNSE_OK) {
        status = parse(source, contents.count, contents.bytes, decimal, table, report);
    }
    free(contents.bytes);
    return status < 0 ? FAIL(report, status, "%s%s", source, lnse_report_message(report)) : status;
}
