#include "sheet.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct cli_copy {
    struct cli_copy *next;
    char text[];
} cli_copy;

static void free_copies(cli_sheet *sheet)
{
    while (sheet->copies != NULL) {
        cli_copy *copy = sheet->copies;
        sheet->copies = copy->next;
        free(copy);
    }
}

void cli_sheet_reset(cli_sheet *sheet, bool si)
{
    free_copies(sheet);
    sheet->si = si;
    sheet->out_of_memory = false;
    sheet->left_out_count = 0;
    sheet->column_count = sheet->cell_count = sheet->groups.count = sheet->summary.count = 0;
}

void cli_sheet_free(cli_sheet *sheet)
{
    free_copies(sheet);
    free(sheet->cells);
    sheet->cells = NULL;
    sheet->cell_count = sheet->capacity = 0;
}

static void add_one(cli_sheet *sheet, const char *name, const char *suffix, cli_column_type type,
                    bool wide)
{
    if (sheet->column_count < MAX_COLUMNS) {
        cli_column *column = &sheet->columns[sheet->column_count++];
        snprintf(column->name, sizeof column->name, "%.120s%.3s", name, suffix);
        column->type = type;
        column->wide = wide;
    }
}

void cli_add_column(cli_sheet *sheet, const char *name, cli_column_type type, bool wide)
{
    if (type == COLUMN_FREQUENCY) {
        cli_add_column(sheet, "omega", COLUMN_COMPLEX, wide || sheet->si);
        if (sheet->si) {
            cli_add_column(sheet, "frequency", COLUMN_COMPLEX, wide);
        }
    } else if (type == COLUMN_COMPLEX) {
        add_one(sheet, name, "_re", COLUMN_REAL, wide);
        add_one(sheet, name, "_im", COLUMN_REAL, wide);
    } else {
        add_one(sheet, name, "", type, wide);
    }
}

void cli_add_columns(cli_sheet *sheet, const cli_column columns[])
{
    for (; columns->name[0] != '\0'; columns++) {
        cli_add_column(sheet, columns->name, columns->type, columns->wide);
    }
}

size_t cli_column_index(const cli_sheet *sheet, const char *name)
{
    for (size_t i = 0; name != NULL && i < sheet->column_count; i++) {
        if (strcmp(sheet->columns[i].name, name) == 0) {
            return i;
        }
    }
    return MAX_COLUMNS;
}

static void put_cell(cli_sheet *sheet, cli_cell cell)
{
    if (sheet->cell_count == sheet->capacity && !sheet->out_of_memory) {
        const size_t capacity = 2 * sheet->capacity + 256;
        cli_cell *cells = realloc(sheet->cells, capacity * sizeof *cells);
        sheet->out_of_memory = cells == NULL;
        if (cells != NULL) {
            sheet->cells = cells;
            sheet->capacity = capacity;
        }
    }
    if (!sheet->out_of_memory) {
        sheet->cells[sheet->cell_count++] = cell;
    }
}

void cli_put(cli_sheet *sheet, double number)
{
    put_cell(sheet, (cli_cell){number, NULL});
}

void cli_put_text(cli_sheet *sheet, const char *text)
{
    put_cell(sheet, (cli_cell){NAN, text});
}

void cli_put_copy(cli_sheet *sheet, const char *text)
{
    const size_t size = strlen(text) + 1;
    cli_copy *copy = malloc(sizeof *copy + size);
    if (copy == NULL) {
        sheet->out_of_memory = true;
        return;
    }
    copy->next = sheet->copies;
    sheet->copies = copy;
    cli_put_text(sheet, memcpy(copy->text, text, size));
}

void cli_put_complex(cli_sheet *sheet, lnse_complex number)
{
    cli_put(sheet, creal(number));
    cli_put(sheet, isnan(creal(number)) ? NAN : cimag(number));
}

void cli_put_frequency(cli_sheet *sheet, lnse_complex frequency)
{
    if (sheet->si) {
        cli_put_complex(sheet, 2.0 * PI * frequency);
    }
    cli_put_complex(sheet, frequency);
}

void cli_end_row(cli_sheet *sheet)
{
    while (!sheet->out_of_memory && sheet->cell_count % sheet->column_count != 0) {
        cli_put(sheet, NAN);
    }
}

void cli_add_constant_column(cli_sheet *sheet, const char *name, double number)
{
    const size_t rows = cli_row_count(sheet);
    const size_t width = sheet->column_count;
    cli_add_column(sheet, name, COLUMN_REAL, false);
    for (size_t row = 0; row < rows; row++) {
        cli_put(sheet, NAN);
    }
    for (size_t row = rows; !sheet->out_of_memory && row-- > 0;) {
        cli_cell *cells = sheet->cells + row * (width + 1);
        memmove(cells, sheet->cells + row * width, width * sizeof *cells);
        cells[width] = (cli_cell){number, NULL};
    }
}

size_t cli_row_count(const cli_sheet *sheet)
{
    return sheet->column_count == 0 ? 0 : sheet->cell_count / sheet->column_count;
}

const cli_cell *cli_row(const cli_sheet *sheet, size_t row)
{
    return sheet->cells + row * sheet->column_count;
}

static void add_fact(cli_facts *facts, const char *name, const char *suffix, double number,
                     const char *text)
{
    if (facts->count < MAX_FACTS) {
        cli_fact *fact = &facts->items[facts->count++];
        snprintf(fact->name, sizeof fact->name, "%s%s", name, suffix);
        snprintf(fact->text, sizeof fact->text, "%s", text);
        fact->number = number;
    }
}

void cli_add_fact(cli_facts *facts, const char *name, double number)
{
    add_fact(facts, name, "", number, "");
}

void cli_add_text_fact(cli_facts *facts, const char *name, const char *text)
{
    add_fact(facts, name, "", NAN, text);
}

void cli_add_complex_fact(cli_facts *facts, const char *name, lnse_complex number)
{
    add_fact(facts, name, "_re", creal(number), "");
    add_fact(facts, name, "_im", isnan(creal(number)) ? NAN : cimag(number), "");
}

cli_cell cli_fact_cell(const cli_fact *fact)
{
    return (cli_cell){fact->number, fact->text[0] != '\0' ? fact->text : NULL};
}

static void add_facts_as_columns(cli_sheet *sheet, cli_facts *facts)
{
    for (size_t i = 0; i < facts->count; i++) {
        const cli_cell cell = cli_fact_cell(&facts->items[i]);
        if (cli_column_index(sheet, facts->items[i].name) == MAX_COLUMNS) {
            add_one(sheet, facts->items[i].name, "", cell.text != NULL ? COLUMN_TEXT : COLUMN_REAL,
                    false);
            put_cell(sheet, cell);
        }
    }
    facts->count = 0;
}

void cli_keep_summary(cli_sheet *sheet)
{
    sheet->column_count = sheet->cell_count = 0;
    add_facts_as_columns(sheet, &sheet->summary);
    add_facts_as_columns(sheet, &sheet->groups);
}
