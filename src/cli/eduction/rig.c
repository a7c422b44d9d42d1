#include "rig.h"

#include "cli/input/arguments.h"
#include "cli/input/microphone_columns.h"
#include "cli/input/units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double SAME_FREQUENCY = 1e-9;

bool cli_is_same_frequency(lnse_complex one, lnse_complex other)
{
    return cabs(one - other) <= SAME_FREQUENCY * cabs(one);
}

static bool describe_sample(cli_job *job, lnse_measurement **measurement)
{
    const lnse_wall wall = (lnse_wall)cli_choice(job, OPT_WALL);
    const lnse_liner *other =
        wall == LNSE_WALL_BOTH
            ? NULL
            : job->liners[wall == LNSE_WALL_OUTER ? LNSE_WALL_INNER : LNSE_WALL_OUTER];
    double planes[2];
    CALL(lnse_measurement_create(cli_real(job, OPT_LENGTH, 0.0), wall, other, measurement,
                                 job->report));
    CALL(lnse_measurement_set_errors(*measurement, cli_real(job, OPT_MACH_ERROR, 0.0),
                                     cli_real(job, OPT_TEMPERATURE_ERROR, 0.0), job->report));
    if (!cli_has(job, OPT_PLANES)) {
        return true;
    }
    NEED(cli_parse_reals(cli_text(job, OPT_PLANES), ',', 2, planes) == 2 ||
         FAIL(OUTCOME_INVALID, "--planes: '%.100s' is not two numbers, BEFORE,AFTER",
              cli_text(job, OPT_PLANES)));
    return cli_check(job,
                     lnse_measurement_set_planes(*measurement, planes[0], planes[1], job->report));
}

bool cli_measurement_at(cli_job *job, cli_rig *rig, double omega, lnse_measurement **measurement)
{
    const cli_option_id id = cli_frequency_id(job);
    NEED(!isnan(omega) || cli_require(job, id));
    omega = isnan(omega) ? creal(cli_omega(job)) : omega;
    *measurement = NULL;
    if (cli_has(job, id) && !cli_is_same_frequency(omega, cli_omega(job))) {
        return true;
    }
    size_t place = 0;
    for (; place < rig->count; place++) {
        if (cli_is_same_frequency(omega, rig->tones[place].omega)) {
            *measurement = rig->tones[place].measurement;
            return true;
        }
        if (rig->tones[place].omega > omega) {
            break;
        }
    }
    cli_tone *grown = realloc(rig->tones, (rig->count + 1) * sizeof *grown);
    NEED(grown != NULL || FAIL(OUTCOME_FAILED, "out of memory"));
    rig->tones = grown;
    memmove(grown + place + 1, grown + place, (rig->count++ - place) * sizeof *grown);
    grown[place] = (cli_tone){omega, NULL};
    NEED(describe_sample(job, &grown[place].measurement));
    *measurement = grown[place].measurement;
    return true;
}

static double radius_of(const cli_job *job, lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? cli_scale(job, LNSE_QUANTITY_LENGTH)
                                   : cli_real(job, OPT_HUB, 0.0);
}

static lnse_wall lined_wall(const cli_job *job)
{
    return cli_choice(job, OPT_WALL) == LNSE_WALL_INNER ? LNSE_WALL_INNER : LNSE_WALL_OUTER;
}

/* That across from the sample, if the duct has one that is not lined alike. */
static lnse_wall facing_wall(const cli_job *job)
{
    return cli_has_inner_wall(job) && cli_choice(job, OPT_WALL) == LNSE_WALL_OUTER
               ? LNSE_WALL_INNER
               : LNSE_WALL_OUTER;
}

static bool read_wall(cli_job *job, const char *path, const char *word, lnse_wall *wall)
{
    const struct {
        const char *words;
        lnse_wall wall;
    } walls[] = {{"outer|upper|top|casing", LNSE_WALL_OUTER},
                 {"inner|lower|bottom|hub", LNSE_WALL_INNER},
                 {"lined|liner", lined_wall(job)},
                 {"hard|rigid|opposite|facing", facing_wall(job)}};
    for (size_t i = 0; i < COUNT_OF(walls); i++) {
        if (cli_choice_index(walls[i].words, word) >= 0) {
            *wall = walls[i].wall;
            return true;
        }
    }
    return FAIL(OUTCOME_INVALID,
                "%.300s: the wall \"%.48s\" is none of outer (top), inner (bottom), lined and hard",
                path, word);
}

static bool find_radius(cli_job *job, const char *path, cli_reading *reading)
{
    const bool is_chosen = cli_has(job, OPT_MICROPHONE_WALL);
    lnse_wall wall = is_chosen ? (lnse_wall)cli_choice(job, OPT_MICROPHONE_WALL) : facing_wall(job);
    NEED(!is_chosen || (isnan(reading->r) && reading->wall == NULL) ||
         FAIL(OUTCOME_INVALID, "%.300s says where its microphones are; leave out --microphone-wall",
              path));
    if (!isnan(reading->r)) {
        return true;
    }
    NEED(reading->wall == NULL || read_wall(job, path, reading->wall, &wall));
    NEED(wall == LNSE_WALL_OUTER || cli_has_inner_wall(job) ||
         FAIL(OUTCOME_INVALID, "a cylinder has no inner wall for microphones"));
    if (!is_chosen && reading->wall == NULL && cli_has_inner_wall(job)) {
        cli_note(job, "no --microphone-wall: taking the microphones to be on the %s wall%s",
                 wall == LNSE_WALL_OUTER ? "outer" : "inner",
                 wall != lined_wall(job) ? ", across from the liner" : "");
    }
    reading->r = radius_of(job, wall);
    return true;
}

static bool add_excitation(cli_job *job, cli_measurements *data, const cli_measurement *item,
                           lnse_measurement *measurement)
{
    cli_reading *readings = data->readings + (item->readings - data->readings);
    double *places = cli_allocate(job, 2 * item->count, sizeof *places);
    lnse_complex *pressures = cli_allocate(job, item->count, sizeof *pressures);
    bool done = places != NULL && pressures != NULL;
    for (size_t i = 0; done && i < item->count; i++) {
        done = find_radius(job, data->file.path, &readings[i]);
        places[i] = readings[i].x;
        places[item->count + i] = readings[i].r;
        pressures[i] = readings[i].pressure;
    }
    if (done && !cli_check(job, lnse_measurement_add_pressures(measurement, item->count, places,
                                                               places + item->count, pressures,
                                                               job->report))) {
        cli_advise(job, ", at line %zu of %.300s", item->line, data->file.path);
        done = false;
    }
    free(places);
    free(pressures);
    return done;
}

bool cli_add_microphones(cli_job *job, cli_rig *rig)
{
    cli_measurements *data = &rig->microphones;
    NEED(cli_read_measurements(job, data));
    for (cli_measurement *item = data->items; item < data->items + data->count; item++) {
        lnse_measurement *measurement = NULL;
        NEED(cli_measurement_at(job, rig, item->omega, &measurement));
        if (measurement != NULL && item->count < LEAST_MICROPHONES && data->count > 1) {
            cli_warn(job, OUTCOME_OK, "%.300s: line %zu has only %zu pressures, and is left out",
                     data->file.path, item->line, item->count);
            measurement = NULL;
        }
        item->count = measurement != NULL ? item->count : 0;
        NEED(measurement == NULL || add_excitation(job, data, item, measurement));
    }
    return true;
}

void cli_rig_free(cli_rig *rig)
{
    for (size_t i = 0; i < rig->count; i++) {
        lnse_measurement_destroy(rig->tones[i].measurement);
    }
    free(rig->tones);
    cli_measurements_free(&rig->microphones);
}
