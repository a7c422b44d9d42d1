#include "source.h"

#include <math.h>
#include <stdlib.h>

cli_source_kind cli_kind_of_source(const cli_job *job, cli_source_kind fallback)
{
    if (!cli_has(job, OPT_SOURCE)) {
        return cli_has(job, OPT_ORDER) ? SOURCE_ONE_MODE : fallback;
    }
    const int word = cli_choice_index("modes|equal-energy", cli_text(job, OPT_SOURCE));
    return word >= 0 ? (cli_source_kind)word : SOURCE_FILE;
}

bool cli_read_source(cli_job *job, cli_source_kind fallback, cli_source *source)
{
    *source = (cli_source){.kind = cli_kind_of_source(job, fallback)};
    return source->kind != SOURCE_FILE || cli_read_source_file(job, &source->table);
}

bool cli_wants_direction(const cli_job *job, lnse_direction direction)
{
    static const lnse_direction choices[] = {LNSE_DIRECTION_UNKNOWN, LNSE_DIRECTION_DOWNSTREAM,
                                             LNSE_DIRECTION_UPSTREAM};
    const lnse_direction chosen = choices[cli_choice(job, OPT_DIRECTION)];
    return chosen == LNSE_DIRECTION_UNKNOWN || chosen == direction;
}

static bool is_of(const cli_source *source, const cli_source_row *row, double m)
{
    return !source->table.has_m || row->m == m;
}

bool cli_source_has_orders(const cli_source *source, double m, size_t first, size_t end)
{
    for (size_t i = 0; i < source->table.count; i++) {
        const cli_source_row *row = &source->table.rows[i];
        if (is_of(source, row, m) && row->order >= first && row->order < end && row->value != 0.0) {
            return true;
        }
    }
    return false;
}

bool cli_source_has(const cli_source *source, double m)
{
    return source->kind != SOURCE_FILE || cli_source_has_orders(source, m, 0, (size_t)-1);
}

size_t cli_source_count(const cli_job *job, const cli_source *source, double m, size_t cut_on)
{
    switch (source->kind) {
    case SOURCE_MODES:
        return cut_on;
    case SOURCE_ONE_MODE:
        return cli_whole(job, OPT_ORDER, 0) < cut_on;
    case SOURCE_FILE:
        return cli_source_has_orders(source, m, 0, cut_on);
    default:
        return cut_on > 0;
    }
}

static bool set_from_file(cli_job *job, const cli_source *source, double m, size_t cut_on,
                          lnse_source *made)
{
    lnse_complex *amplitudes = cli_allocate(job, cut_on, sizeof *amplitudes);
    double *powers = cli_allocate(job, cut_on, sizeof *powers);
    bool done = amplitudes != NULL && powers != NULL;
    for (size_t i = 0; done && i < source->table.count; i++) {
        const cli_source_row *row = &source->table.rows[i];
        if (is_of(source, row, m) && row->order < cut_on) {
            amplitudes[row->order] = row->value;
            powers[row->order] = creal(row->value);
        }
    }
    done = done &&
           cli_check(job, source->table.has_amplitudes
                              ? lnse_source_set_amplitudes(made, cut_on, amplitudes, job->report)
                              : lnse_source_set_powers(made, cut_on, powers, job->report));
    free(amplitudes);
    free(powers);
    return done;
}

bool cli_make_sound(cli_job *job, const cli_source *source, double m, const lnse_plan *plan,
                    size_t index, cli_sound *sound)
{
    sound->order = NAN;
    CALL(lnse_source_create(sound->direction, &sound->source, job->report));
    if (source->kind == SOURCE_FILE) {
        return set_from_file(job, source, m, lnse_plan_cut_on_count(plan), sound->source);
    }
    if (source->kind == SOURCE_EQUAL_ENERGY) {
        return true;
    }
    const size_t order = cli_whole(job, OPT_ORDER, index);
    sound->order = (double)order;
    return cli_check(job, lnse_source_set_mode(sound->source, order, job->report));
}
