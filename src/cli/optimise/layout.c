#include "layout.h"

#include "cli/input/arguments.h"
#include "cli/input/liner_model.h"
#include "cli/input/liners.h"
#include "cli/input/segments.h"
#include "cli/input/segments_file.h"
#include "cli/input/units.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* In rho c: the default bounds of Z, and the size below which the loss varies evenly with it. */
static const double LEAST_RESISTANCE = 0.01, LARGEST_PART = 100.0, EVEN_IMPEDANCE = 0.2;

static const cli_option_id liner_options[2] = {OPT_LINER, OPT_INNER_LINER};

static bool lacks_range(cli_job *job, cli_option_id id, const char *text, void *context)
{
    bool *has_range = context;
    const cli_setting setting = job->settings[id];
    const cli_outcome outcome = job->outcome;
    cli_liner_model model;
    job->settings[id].text = text;
    if (text != NULL && (cli_is_liner_formula(text) || cli_ends_with(text, ".stack"))) {
        *has_range = *has_range || (cli_read_liner_model(job, id, &model) && model.range_count > 0);
    }
    job->settings[id] = setting;
    job->outcome = outcome;
    return !*has_range;
}

bool cli_names_ranges(cli_job *job)
{
    bool has_range = false;
    for (size_t wall = 0; wall < 2; wall++) {
        lacks_range(job, liner_options[wall], cli_text(job, liner_options[wall]), &has_range);
    }
    if (cli_has(job, OPT_SEGMENTS)) {
        cli_visit_liner_files(job, cli_text(job, OPT_SEGMENTS), lacks_range, &has_range);
    }
    return has_range;
}

/* --target needs no length. */
static bool visit_segments(cli_job *job, cli_segment_visitor *visit, void *context)
{
    return cli_has(job, OPT_SEGMENTS) ? cli_visit_segments(job, visit, context)
                                      : visit(job, cli_real(job, OPT_LENGTH, 0.0), context);
}

static lnse_complex given_constant(const cli_job *job, lnse_wall wall)
{
    const cli_option_id id = wall == LNSE_WALL_OUTER ? OPT_IMPEDANCE : OPT_INNER_IMPEDANCE;
    if (wall == LNSE_WALL_OUTER && cli_has(job, OPT_RESISTANCE)) {
        return cli_complex(cli_real(job, OPT_RESISTANCE, 0.0), cli_real(job, OPT_REACTANCE, 0.0));
    }
    return cli_has(job, id) && isfinite(cli_real(job, id, 0.0)) ? cli_number(job, id) : NAN;
}

static bool add_segment(cli_job *job, double length, void *context)
{
    cli_layout *layout = context;
    NEED(layout->segment_count < MAX_SEGMENTS ||
         FAIL(OUTCOME_INVALID, "'optimise' takes at most %d segments", MAX_SEGMENTS));
    NEED(length > 0.0 || cli_has(job, OPT_TARGET) ||
         FAIL(OUTCOME_INVALID, "a segment's length must be positive, not %g", length));
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
        cli_place *place = &layout->places[2 * layout->segment_count + wall];
        place->given = given_constant(job, wall);
        NEED(!cli_has(job, liner_options[wall]) ||
             cli_read_liner_model(job, liner_options[wall], &place->model));
        layout->has_ranges = layout->has_ranges || place->model.range_count > 0;
    }
    layout->lengths[layout->segment_count++] = length;
    return true;
}

bool cli_impedance_variables(cli_job *job, cli_variable pair[2])
{
    const double unit = cli_scale(job, LNSE_QUANTITY_IMPEDANCE);
    double box[4] = {LEAST_RESISTANCE * unit, LARGEST_PART * unit, -LARGEST_PART * unit,
                     LARGEST_PART * unit};
    NEED(!cli_has(job, OPT_BOX) || cli_read_box(job, box));
    NEED(box[0] >= 0.0 ||
         FAIL(OUTCOME_INVALID, "--box: a liner's resistance cannot be negative, as %g is", box[0]));
    for (size_t i = 0; i < 2; i++) {
        pair[i] = (cli_variable){0, box[2 * i], box[2 * i + 1], EVEN_IMPEDANCE * unit};
    }
    return true;
}

/* A file's constants are all chosen, unless --wall names one wall. */
static bool is_free_constant(const cli_job *job, const cli_place *place, lnse_wall wall)
{
    const bool is_file = cli_has(job, OPT_SEGMENTS);
    const lnse_wall named =
        is_file && !cli_has(job, OPT_WALL) ? LNSE_WALL_BOTH : (lnse_wall)cli_choice(job, OPT_WALL);
    return (named == wall || named == LNSE_WALL_BOTH) &&
           (is_file ? !isnan(creal(place->given))
                    : wall == LNSE_WALL_OUTER || cli_has_inner_wall(job));
}

static bool add_variables(cli_job *job, cli_layout *layout, size_t index)
{
    const lnse_wall wall = (lnse_wall)(index % 2);
    cli_place *place = &layout->places[index];
    cli_variable *variables = &layout->variables[layout->count];
    const bool is_constant = !layout->has_ranges && is_free_constant(job, place, wall);
    place->first = layout->count;
    place->count = is_constant ? 2 : place->model.range_count;
    NEED(layout->count + place->count <= MAX_VARIABLES ||
         FAIL(OUTCOME_INVALID, "'optimise' chooses at most %d numbers", MAX_VARIABLES));
    NEED(!is_constant || cli_impedance_variables(job, variables));
    if (is_constant && cli_has(job, liner_options[wall])) {
        cli_warn(job, OUTCOME_OK,
                 "--%s has no range LOW:HIGH, so a constant impedance is chosen in its place",
                 cli_options[liner_options[wall]].name);
    }
    for (size_t i = 0; i < place->count; i++) {
        const cli_liner_range *range = &place->model.ranges[i];
        if (!is_constant) {
            const double scale = range->low > 0.0 ? range->low : 0.1 * (range->high - range->low);
            variables[i] = (cli_variable){0, range->low, range->high, scale};
        }
        variables[i].place = index;
    }
    if (place->model.range_count > 0) {
        cli_doubt_liner_model(job, &place->model);
    }
    layout->count += place->count;
    layout->chosen_count += place->count > 0;
    return true;
}

bool cli_read_layout(cli_job *job, cli_layout *layout)
{
    NEED(visit_segments(job, add_segment, layout));
    double length = 0.0;
    for (size_t i = 0; i < layout->segment_count; i++) {
        length += layout->lengths[i];
        NEED(add_variables(job, layout, 2 * i) && add_variables(job, layout, 2 * i + 1));
    }
    NEED(cli_check_length(job, "the liner's length", length));
    NEED(!layout->has_ranges || (!cli_has(job, OPT_BOX) && !cli_has(job, OPT_WALL)) ||
         FAIL(OUTCOME_MISUSE, "--box and --wall are for a constant impedance; a liner's ranges "
                              "already say what is chosen"));
    NEED(!cli_has(job, OPT_TARGET) || (layout->has_ranges && layout->chosen_count == 1) ||
         FAIL(OUTCOME_MISUSE, "--target needs one liner with ranges LOW:HIGH among its numbers"));
    return layout->count > 0 ||
           FAIL(OUTCOME_MISUSE, cli_has(job, OPT_SEGMENTS)
                                    ? "there is nothing to choose: no segment has an impedance on "
                                      "that wall, or a liner with a range LOW:HIGH"
                                    : "--wall inner needs --geometry annulus or channel");
}

typedef struct fixed_liners {
    const cli_place *place;
    lnse_liner **liner;
} fixed_liners;

static bool make_fixed(cli_job *job, double length, void *context)
{
    fixed_liners *next = context;
    (void)length;
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
        NEED(next->place->count > 0 || !cli_has_liner(job, wall) ||
             cli_make_fitted_liner(job, wall, next->liner));
        next->place++;
        next->liner++;
    }
    return true;
}

bool cli_make_fixed_liners(cli_job *job, const cli_layout *layout, lnse_liner *liners[])
{
    return visit_segments(job, make_fixed, &(fixed_liners){layout->places, liners});
}

double cli_value_at(const cli_variable *variable, double x)
{
    const double from = asinh(variable->low / variable->scale);
    const double to = asinh(variable->high / variable->scale);
    const double value = variable->scale * sinh(from + x * (to - from));
    return x <= 0.0   ? variable->low
           : x >= 1.0 ? variable->high
                      : fmin(fmax(value, variable->low), variable->high);
}

double cli_x_of(const cli_variable *variable, double value)
{
    const double from = asinh(variable->low / variable->scale);
    const double to = asinh(variable->high / variable->scale);
    return fmin(fmax((asinh(value / variable->scale) - from) / (to - from), 0.0), 1.0);
}

void cli_model_with(const cli_place *place, const double values[], cli_liner_model *model)
{
    *model = place->model;
    for (size_t i = 0; i < place->count; i++) {
        model->parts[model->ranges[i].part].values[model->ranges[i].parameter] =
            values[place->first + i];
    }
}

void cli_describe_model(const cli_place *place, const double values[], char text[MESSAGE_SIZE])
{
    cli_liner_model model;
    cli_model_with(place, values, &model);
    text[0] = '\0';
    for (const cli_liner_part *part = model.parts; part < model.parts + model.count; part++) {
        const cli_part_form *form = &cli_part_forms[part->kind];
        char name[WORD_SIZE];
        size_t length = strlen(text);
        snprintf(text + length, MESSAGE_SIZE - length, "%s%s", length > 0 ? "+" : "", form->name);
        for (size_t i = 0; i < MAX_PART_VALUES && cli_item(form->parameters, ',', i, name); i++) {
            const bool is_named = i >= form->required;
            length = strlen(text);
            if (!isnan(part->values[i])) {
                snprintf(text + length, MESSAGE_SIZE - length, "%c%s%s%.6g", i == 0 ? ':' : ',',
                         is_named ? name : "", is_named ? "=" : "", part->values[i]);
            }
        }
    }
}
