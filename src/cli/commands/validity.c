#include "validity.h"

#include "cli/core/models.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_NAMED = 3 };

typedef struct excess {
    const char *measure; /* As `zeff` names its column; NULL if there is no excess. */
    double value, limit;
} excess;

static bool find_excess(cli_job *job, lnse_wall wall, lnse_complex omega, lnse_complex k,
                        excess *found)
{
    /* Those that set a mode apart from the others come first. */
    static const struct {
        lnse_validity id;
        const char *name;
    } measures[] = {{LNSE_VALIDITY_K_DELTA, "k_delta"},
                    {LNSE_VALIDITY_K_OVER_OMEGA, "k_over_omega"},
                    {LNSE_VALIDITY_CUT_DISTANCE, "cut_distance"},
                    {LNSE_VALIDITY_OMEGA_DELTA, "omega_delta"},
                    {LNSE_VALIDITY_STOKES_RATIO, "stokes_ratio"}};
    if (job->validity_layers[wall] == NULL) {
        CALL(lnse_layer_create(job->duct, wall, cli_model(job), &job->validity_layers[wall],
                               job->report));
    }
    for (size_t i = 0; i < COUNT_OF(measures) && found->measure == NULL; i++) {
        double value = NAN;
        double limit = NAN;
        lnse_layer_validity(job->validity_layers[wall], omega, k, cli_m(job), measures[i].id,
                            &value, &limit, NULL);
        if (measures[i].id == LNSE_VALIDITY_CUT_DISTANCE ? value < limit : value > limit) {
            *found = (excess){measures[i].name, value, limit};
        }
    }
    return true;
}

bool cli_put_validity(cli_job *job, lnse_complex omega, lnse_complex k, bool in_frequency,
                      cli_outliers *outliers)
{
    cli_sheet *sheet = &job->sheet;
    const bool has_layer = cli_model_traits[cli_model(job)].has_wall_layer;
    excess found = {0};
    for (int wall = 0; has_layer && wall <= (int)cli_has_inner_wall(job); wall++) {
        NEED(find_excess(job, (lnse_wall)wall, omega, k, &found));
    }
    if (found.measure == NULL) {
        cli_put(sheet, NAN);
        return true;
    }
    cli_put_text(sheet, found.measure);
    sheet->columns[cli_column_index(sheet, VALIDITY_COLUMN)].wide = false;
    const size_t length = strlen(outliers->named);
    if (outliers->count++ < MOST_NAMED) {
        const lnse_complex unknown = in_frequency ? omega : k;
        snprintf(outliers->named + length, sizeof outliers->named - length,
                 "%s%s = %g%+gi (%s %.8g, limit %g)", length > 0 ? ", " : "",
                 in_frequency ? cli_options[cli_frequency_id(job)].name : "k", creal(unknown),
                 cimag(unknown), found.measure, found.value, found.limit);
    }
    return true;
}

void cli_warn_of_outliers(cli_job *job, const cli_outliers *outliers)
{
    cli_withdraw(job, LNSE_WARNING_VALIDITY);
    cli_withdraw(job, LNSE_WARNING_NEAR_CUT);
    char rest[WORD_SIZE] = "";
    if (outliers->count > MOST_NAMED) {
        snprintf(rest, sizeof rest, " and %zu more, marked in the column " VALIDITY_COLUMN,
                 outliers->count - MOST_NAMED);
    }
    if (outliers->count > 0) {
        cli_warn(job, OUTCOME_OK, "outside the validity of %s, so perhaps wrong or spurious: %s%s",
                 lnse_model_name(cli_model(job)), outliers->named, rest);
    }
}
