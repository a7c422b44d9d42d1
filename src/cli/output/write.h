/* Sheets as aligned tables, CSV and JSON. */
#ifndef CLI_WRITE_H
#define CLI_WRITE_H

#include "cli/core/sheet.h"

#include <stdio.h>

/* In the order of the choices of --format. */
typedef enum cli_format { FORMAT_TABLE, FORMAT_CSV, FORMAT_JSON } cli_format;

typedef struct cli_writer {
    FILE *stream;
    cli_format format;
    bool wide;
    const cli_sheet *sheet; /* Gives the columns. */
    size_t rows_written;
    int widths[MAX_COLUMNS];
} cli_writer;

/* A table's columns fit the rows that the sheet holds, or any number if it holds none yet. */
void cli_write_header(cli_writer *writer);
void cli_write_row(cli_writer *writer, const cli_cell cells[]);

/* Ends with the summary, which CSV has no room for and sends to standard error. */
void cli_write_footer(cli_writer *writer, size_t warning_count, const char *const warnings[]);

/* A space for a control character, which would break a row or command the terminal. */
char cli_printable(char c);

/* Splits, in place, a line that was written as CSV. False if it does not fit the columns. */
bool cli_split_row(const cli_sheet *sheet, char *line, cli_cell cells[]);

#endif
