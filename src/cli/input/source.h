/* The sound that meets a finite liner: --source, --order and --direction. */
#ifndef CLI_SOURCE_H
#define CLI_SOURCE_H

#include "source_file.h"

/* The first two are in the order of the words of --source. */
typedef enum cli_source_kind {
    SOURCE_MODES,
    SOURCE_EQUAL_ENERGY,
    SOURCE_ONE_MODE,
    SOURCE_FILE
} cli_source_kind;

typedef struct cli_source {
    cli_source_kind kind;
    cli_source_table table; /* Empty but for a file. */
} cli_source;

/* What the options ask for, or else `fallback`. */
cli_source_kind cli_kind_of_source(const cli_job *job, cli_source_kind fallback);

/* The caller frees `source->table.rows`, even on failure. */
bool cli_read_source(cli_job *job, cli_source_kind fallback, cli_source *source);

/* Whether --direction asks for sound that travels this way. */
bool cli_wants_direction(const cli_job *job, lnse_direction direction);

/* Whether there is sound of this m, cut on or not. */
bool cli_source_has(const cli_source *source, double m);

/* Whether a file has sound of this m in orders from `first` and below `end`. */
bool cli_source_has_orders(const cli_source *source, double m, size_t first, size_t end);

/* How many separate sources there are each way with this many cut-on orders; perhaps none. */
size_t cli_source_count(const cli_job *job, const cli_source *source, double m, size_t cut_on);

/* One of them, as the library takes it. */
typedef struct cli_sound {
    lnse_direction direction;
    double order; /* NaN unless it is one mode. */
    lnse_source *source;
} cli_sound;

/* Source `index` in `sound->direction`, without what a file has in cut-off orders. The caller
 * destroys `sound->source`, even on failure. */
bool cli_make_sound(cli_job *job, const cli_source *source, double m, const lnse_plan *plan,
                    size_t index, cli_sound *sound);

#endif
