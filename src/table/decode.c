/* From bytes in any common encoding to UTF-8. */
#include "table/text.h"

#include "base/memory.h"

#include <stdint.h>

/* Of a table in UTF-16, nearly half of the bytes are 0; a quarter of a sample settles it. */
enum { SAMPLE_BYTES = 4096 };

typedef enum { UTF_8, UTF_16_LE, UTF_16_BE, UTF_32_LE, UTF_32_BE, WINDOWS_1252 } encoding;

enum { INVALID = 0x110000, END_OF_FILE_MARK = 0x1A };

typedef struct {
    const unsigned char *at, *end;
    encoding form;
} decoder;

static uint32_t next_unit(decoder *d, int size, bool big_endian)
{
    if (d->end - d->at < size) {
        d->at = d->end;
        return INVALID;
    }
    uint32_t unit = 0;
    for (int i = 0; i < size; i++) {
        unit = unit << 8 | d->at[big_endian ? i : size - 1 - i];
    }
    d->at += size;
    return unit;
}

static uint32_t next_utf_8(decoder *d)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t code = *d->at++;
    if (code < 0x80) {
        return code;
    }
    if (code < 0xC0 || code >= 0xF8) {
        return INVALID;
    }
    const int more = 1 + (code >= 0xE0) + (code >= 0xF0);
    code &= 0x3FU >> more;
    for (int i = 0; i < more; i++) {
        if (d->at == d->end || (*d->at & 0xC0) != 0x80) {
            return INVALID;
        }
        code = code << 6 | (*d->at++ & 0x3FU);
    }
    return code < least[more] ? INVALID : code;
}

static uint32_t next_utf_16(decoder *d)
{
    const uint32_t high = next_unit(d, 2, d->form == UTF_16_BE);
    if (high < 0xD800 || high >= 0xDC00) {
        return high;
    }
    const uint32_t low = next_unit(d, 2, d->form == UTF_16_BE);
    return low >= 0xDC00 && low < 0xE000 ? 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00)
                                         : INVALID;
}

static uint32_t next_windows_1252(decoder *d)
{
    static const uint16_t above_latin[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    const uint32_t byte = *d->at++;
    return byte >= 0x80 && byte < 0xA0 ? above_latin[byte - 0x80] : byte;
}

static uint32_t next_code(decoder *d)
{
    uint32_t code = 0;
    if (d->form == UTF_8) {
        code = next_utf_8(d);
    } else if (d->form == WINDOWS_1252) {
        code = next_windows_1252(d);
    } else if (d->form == UTF_16_LE || d->form == UTF_16_BE) {
        code = next_utf_16(d);
    } else {
        code = next_unit(d, 4, d->form == UTF_32_BE);
    }
    return code > INVALID || (code >= 0xD800 && code < 0xE000) ? INVALID : code;
}

static bool begins(size_t count, const char bytes[], const char *mark, size_t length)
{
    return count >= length && memcmp(bytes, mark, length) == 0;
}

/* By the byte-order mark; without one, UTF-16 shows in the zero half of each ASCII character. */
static encoding encoding_of(size_t count, const char bytes[])
{
    if (begins(count, bytes, "\xFF\xFE\0\0", 4)) {
        return UTF_32_LE;
    }
    if (begins(count, bytes, "\0\0\xFE\xFF", 4)) {
        return UTF_32_BE;
    }
    size_t zeros[2] = {0, 0};
    const size_t sample = count < SAMPLE_BYTES ? count : SAMPLE_BYTES;
    for (size_t i = 0; i < sample; i++) {
        zeros[i % 2] += bytes[i] == '\0';
    }
    if (begins(count, bytes, "\xFE\xFF", 2)) {
        return UTF_16_BE;
    }
    if (begins(count, bytes, "\xFF\xFE", 2) || zeros[1] > sample / 4 + zeros[0]) {
        return UTF_16_LE;
    }
    if (zeros[0] > sample / 4 + zeros[1]) {
        return UTF_16_BE;
    }
    decoder d = {(const unsigned char *)bytes, (const unsigned char *)bytes + count, UTF_8};
    while (d.at < d.end && !begins(count, bytes, "\xEF\xBB\xBF", 3)) {
        if (next_code(&d) == INVALID) {
            return WINDOWS_1252;
        }
    }
    return UTF_8;
}

/* What word processors and PDF readers put for the characters of a number or a separator. */
static uint32_t plain_form(uint32_t code)
{
    switch (code) {
    case '\f':
    case 0x00A0:
    case 0x2009:
    case 0x202F:
    case 0x3000:
        return ' ';
    case 0x2013:
    case 0x2212:
        return '-';
    case 0x201C:
    case 0x201D:
        return '"';
    default:
        return code >= 0xFF01 && code <= 0xFF5E ? code - 0xFF01 + '!' : code; /* full width */
    }
}

static char *put_utf_8(char *out, uint32_t code)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(lead[more] | code >> (6 * more));
    for (int i = more - 1; i >= 0; i--) {
        *out++ = (char)(0x80 | (code >> (6 * i) & 0x3F));
    }
    return out;
}

static lnse_status transcode(decoder d, char *out, lnse_report *report)
{
    size_t line = 1;
    uint32_t previous = 0;
    while (d.at < d.end) {
        const uint32_t code = plain_form(next_code(&d));
        if (code == INVALID) {
            return FAIL(report, LNSE_ERROR_FORMAT,
                        "line %zu: the text is not valid in the file's Unicode encoding; it is "
                        "damaged or cut short",
                        line);
        }
        if (code == '\r' || (code == '\n' && previous != '\r')) {
            *out++ = '\n';
            line++;
        } else if (code >= ' ' || code == '\t') {
            out = code == 0xFEFF || code == 0x200B ? out : put_utf_8(out, code);
        } else if (code != '\n' && !(code == END_OF_FILE_MARK && d.at == d.end)) {
            return FAIL(report, LNSE_ERROR_FORMAT,
                        "line %zu: control character 0x%02X; this is not a text file", line,
                        (unsigned)code);
        }
        previous = code;
    }
    *out = '\0';
    return LNSE_OK;
}

lnse_status vscl_text_decode(size_t count, const char bytes[], table_text *text,
                             lnse_report *report)
{
    if (begins(count, bytes, "PK\x03\x04", 4) || begins(count, bytes, "\xD0\xCF\x11\xE0", 4)) {
        return FAIL(report, LNSE_ERROR_FORMAT,
                    "this is a workbook or an archive; save the sheet as CSV or text");
    }
    const decoder d = {(const unsigned char *)bytes, (const unsigned char *)bytes + count,
                       encoding_of(count, bytes)};
    text->code_page = d.form == WINDOWS_1252;
    text->characters = vscl_allocate_raw(count + 1, d.form == UTF_8 ? 1 : 3, report);
    return text->characters == NULL ? LNSE_ERROR_MEMORY : transcode(d, text->characters, report);
}
