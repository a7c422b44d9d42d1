/* A command's results: rows under named columns, and a few named values about them as a whole. */
#ifndef CLI_SHEET_H
#define CLI_SHEET_H

#include "values.h"

enum { MAX_COLUMNS = 128, MAX_FACTS = 24, MAX_LEFT_OUT = 64 };

/* The column that names the measure by which a row is outside its model's validity. */
#define VALIDITY_COLUMN "outside_validity"

typedef enum cli_column_type {
    COLUMN_REAL,
    COLUMN_COUNT,
    COLUMN_ERROR, /* A table shows two digits of it. */
    COLUMN_TEXT,
    COLUMN_COMPLEX,  /* Becomes NAME_re and NAME_im. */
    COLUMN_FREQUENCY /* Becomes omega_re and omega_im, and in SI units the same in hertz too. */
} cli_column_type;

typedef struct cli_column {
    char name[WORD_SIZE];
    cli_column_type type;
    bool wide; /* A table leaves it out unless asked. */
} cli_column;

#define END_OF_COLUMNS                                                                             \
    {                                                                                              \
        "", COLUMN_REAL, false                                                                     \
    }

/* Text, which is borrowed, or else a number; NaN is an empty cell. */
typedef struct cli_cell {
    double number;
    const char *text;
} cli_cell;

typedef struct cli_fact {
    char name[WORD_SIZE];
    char text[WORD_SIZE];
    double number;
} cli_fact;

typedef struct cli_facts {
    size_t count;
    cli_fact items[MAX_FACTS];
} cli_facts;

typedef struct cli_sheet {
    bool si;
    bool out_of_memory;
    size_t column_count;
    cli_column columns[MAX_COLUMNS];
    size_t cell_count, capacity;
    cli_cell *cells;
    struct cli_copy *copies; /* The texts that it owns. */
    cli_facts groups;        /* The nondimensional case. */
    cli_facts summary;
    size_t left_out_count; /* Of quadrilaterals that a search went around. */
    lnse_complex left_out[MAX_LEFT_OUT][4];
} cli_sheet;

/* Empties a sheet, and keeps its memory. */
void cli_sheet_reset(cli_sheet *sheet, bool si);
void cli_sheet_free(cli_sheet *sheet);

void cli_add_column(cli_sheet *sheet, const char *name, cli_column_type type, bool wide);

/* Adds columns up to END_OF_COLUMNS. */
void cli_add_columns(cli_sheet *sheet, const cli_column columns[]);

/* The column of that name, or MAX_COLUMNS. */
size_t cli_column_index(const cli_sheet *sheet, const char *name);

/* Each fills the next cells, row by row. */
void cli_put(cli_sheet *sheet, double number);
void cli_put_text(cli_sheet *sheet, const char *text);
void cli_put_copy(cli_sheet *sheet, const char *text);
void cli_put_complex(cli_sheet *sheet, lnse_complex number);
void cli_put_frequency(cli_sheet *sheet, lnse_complex frequency);

/* Leaves the rest of the current row empty. */
void cli_end_row(cli_sheet *sheet);

/* Adds a last column to the finished rows, with one number in all of them. */
void cli_add_constant_column(cli_sheet *sheet, const char *name, double number);

size_t cli_row_count(const cli_sheet *sheet);
const cli_cell *cli_row(const cli_sheet *sheet, size_t row);

void cli_add_fact(cli_facts *facts, const char *name, double number);
void cli_add_text_fact(cli_facts *facts, const char *name, const char *text);
void cli_add_complex_fact(cli_facts *facts, const char *name, lnse_complex number);
cli_cell cli_fact_cell(const cli_fact *fact);

/* Replaces the rows by one that holds the summary and the groups. */
void cli_keep_summary(cli_sheet *sheet);

#endif
