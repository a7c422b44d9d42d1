/* What the name of a column says: its quantity, its unit, and which part of a complex value. */
#ifndef CLI_HEADING_H
#define CLI_HEADING_H

#include "cli/core/values.h"

/* Lists of words are "a|b c|d", in the form that cli_split_words gives, longer phrases first. */

#define DECIBEL_WORDS "decibels|decibel|dbspl|dbfs|dba|dbv|dbu|dbz|db"

typedef struct cli_unit {
    const char *spellings;
    const char *name; /* As an option spells it. */
    double size;      /* In SI; 0 for a nondimensional value, and NaN for a unit that is refused. */
    double zero;      /* Added after scaling, as for Celsius. */
} cli_unit;

/* That of a name with a word in square brackets that nothing explains. */
extern const cli_unit cli_unknown_unit;

/* Any list may be NULL. */
typedef struct cli_quantity {
    const char *noun;
    const char *names;
    const char *weak_names;      /* These count only where no column has one of `names`. */
    const char *part_names[2];   /* Of its real and imaginary parts: resistance, reactance. */
    const char *part_symbols[2]; /* The same, but weak: R, X. */
    const char *qualifiers;      /* Words that leave its meaning as it is. */
    const cli_unit *units;       /* The first that is spelt holds. They end with no spellings. */
    const char *unit_words;      /* What is left of a compound unit beside its spelling. */
    bool is_named_by_unit;       /* No other quantity has its units. */
    bool is_scale_free;          /* A unit that is not known does no harm. */
    bool may_be_labelled;        /* Other words may stand beside its name. */
} cli_quantity;

typedef enum cli_part {
    PART_WHOLE,
    PART_REAL,
    PART_IMAGINARY,
    PART_MAGNITUDE,
    PART_LEVEL, /* 20 log10 of the magnitude. */
    PART_PHASE,
    PART_COUNT
} cli_part;

typedef enum cli_certainty {
    NOT_NAMED,
    ONLY_A_PART, /* Such as "imag" or "phase", of whatever quantity. */
    WEAKLY_NAMED,
    NAMED
} cli_certainty;

typedef struct cli_heading {
    cli_certainty certainty;
    cli_part part;
    const cli_unit *unit;  /* NULL if none is stated. */
    char label[WORD_SIZE]; /* The words but for the unit and the part. */
    char rest[WORD_SIZE];  /* The same, less those that the quantity explains. */
} cli_heading;

/* A name in lower case, as words and runs of digits, each between spaces: "|p2| [µPa]" is
 * " abs p 2 abs upa ". */
void cli_split_words(const char *name, char words[WORD_SIZE]);

bool cli_has_words(const char *words, const char *list);

/* Whether the words hold a letter, and so more than numbers. */
bool cli_has_letters(const char *words);

cli_heading cli_read_heading(const char *name, const cli_quantity *quantity);

#endif
