#include "search.h"

#include "cli/core/models.h"

#include <stdio.h>
#include <string.h>

enum { MOST_PIECES_NOTED = 12 };

/* One remark in place of the library's. It warns if part of the user's own box is missing. */
static void say_what_is_left_out(cli_job *job, const lnse_modes *modes, bool in_frequency,
                                 bool is_incomplete)
{
    const bool has_box = cli_has(job, OPT_BOX);
    const struct {
        bool holds;
        const char *name;
    } reasons[] = {{cli_withdraw(job, LNSE_WARNING_CONVECTED_WAVES), "the convected waves"},
                   {cli_withdraw(job, LNSE_WARNING_BRANCH_CUT), "the branch cut"},
                   {!has_box && (in_frequency || cli_model_traits[cli_model(job)].is_sheared),
                    "any convected waves or branch cut"},
                   {!has_box && !in_frequency, "the further cut-off modes"},
                   {is_incomplete, "what it could not count"}};
    char list[WORD_SIZE] = "";
    for (size_t i = 0; i < COUNT_OF(reasons); i++) {
        const size_t length = strlen(list);
        if (reasons[i].holds) {
            snprintf(list + length, sizeof list - length, "%s%s", length > 0 ? " and " : ": ",
                     reasons[i].name);
        }
    }
    const size_t count = lnse_modes_left_out_count(modes);
    const char *plural = count > 1 ? "s" : "";
    if (count > 0 && has_box) {
        cli_warn(job, OUTCOME_OK, "the search left out %zu piece%s of the box%s", count, plural,
                 list);
    } else if (count > 0) {
        cli_note(job, "the search left out %zu piece%s of its region%s%s", count, plural, list,
                 cli_has(job, OPT_WIDE) ? "" : " (--wide gives the corners)");
    }
}

static bool is_of_kind(const cli_job *job, lnse_kind kind)
{
    char name[WORD_SIZE];
    bool is_listed = !cli_has(job, OPT_KINDS);
    for (size_t i = 0; !is_listed && cli_item(cli_text(job, OPT_KINDS), ',', i, name); i++) {
        is_listed = cli_choice_index(cli_kind_name(kind), name) == 0;
    }
    return is_listed;
}

static bool choose_kinds(cli_job *job, lnse_finder *finder)
{
    for (lnse_kind kind = LNSE_KIND_CUT_ON; kind <= LNSE_KIND_CONVECTED; kind++) {
        CALL(lnse_finder_set_kind(finder, kind, is_of_kind(job, kind), job->report));
    }
    return true;
}

static bool search(cli_job *job, const lnse_solver *solver, bool in_frequency, bool by_kind,
                   lnse_modes **modes)
{
    const lnse_complex fixed = in_frequency ? cli_number(job, OPT_K) : cli_omega(job);
    const lnse_complex guess = cli_number(job, OPT_GUESS);
    const double m = cli_m(job);
    if (cli_has(job, OPT_GUESS)) {
        return cli_check(job,
                         in_frequency
                             ? lnse_refine_frequency(solver, guess, fixed, m, modes, job->report)
                             : lnse_refine_wavenumber(solver, fixed, guess, m, modes, job->report));
    }
    lnse_finder *finder = NULL;
    lnse_status status = LNSE_OK;
    bool done = cli_make_finder(job, &finder) && (!by_kind || choose_kinds(job, finder));
    if (done) {
        status = (in_frequency ? lnse_find_frequencies : lnse_find_wavenumbers)(
            solver, finder, fixed, m, modes, job->report);
        done = cli_check(job, status);
    }
    lnse_finder_destroy(finder);
    if (done) {
        say_what_is_left_out(job, *modes, in_frequency, status == LNSE_INCOMPLETE);
    } else if (status == LNSE_ERROR_LIMIT && cli_is_si(job)) {
        cli_advise(job, " (lengths are in metres, so this duct's size is %g m)",
                   cli_scale(job, LNSE_QUANTITY_LENGTH));
    }
    return done;
}

bool cli_find_wavenumbers(cli_job *job, const lnse_solver *solver, lnse_modes **modes)
{
    return search(job, solver, false, false, modes) || cli_advise_fit(job);
}

bool cli_find_frequencies(cli_job *job, const lnse_solver *solver, lnse_modes **modes)
{
    return search(job, solver, true, false, modes) || cli_advise_fit(job);
}

bool cli_find_kinds(cli_job *job, bool in_frequency, lnse_modes **modes)
{
    return search(job, job->solver, in_frequency, true, modes) || cli_advise_fit(job);
}

bool cli_advise_fit(cli_job *job)
{
    if (lnse_report_has_warning(job->report, LNSE_WARNING_UNFITTED)) {
        cli_advise(job, " (--fit POLES does that)");
    }
    return false;
}

void cli_add_box_fact(cli_job *job, const char *name, size_t count, const double box[])
{
    char text[WORD_SIZE] = "";
    for (size_t i = 0; i < count; i++) {
        const size_t length = strlen(text);
        snprintf(text + length, sizeof text - length, "%s%.6g", i > 0 ? ":" : "", box[i] + 0.0);
    }
    cli_add_text_fact(&job->sheet.summary, name, text);
}

void cli_report_search(cli_job *job, const lnse_modes *modes)
{
    cli_sheet *sheet = &job->sheet;
    size_t tally[3] = {0};
    double box[4];
    if (cli_has(job, OPT_GUESS) || lnse_modes_region(modes, box, NULL) != LNSE_OK) {
        return;
    }
    lnse_modes_tally(modes, &tally[0], &tally[1], &tally[2], NULL);
    cli_add_fact(&sheet->summary, "counted", (double)tally[0]);
    cli_add_fact(&sheet->summary, "found", (double)tally[1]);
    cli_add_fact(&sheet->summary, "evaluations", (double)tally[2]);
    cli_add_box_fact(job, "region", 4, box);
    for (size_t i = 0; i < lnse_modes_left_out_count(modes) && i < MAX_LEFT_OUT; i++) {
        lnse_complex *at = sheet->left_out[sheet->left_out_count++];
        lnse_modes_left_out(modes, i, at, NULL);
        if (i >= MOST_PIECES_NOTED || !(cli_has(job, OPT_BOX) || cli_has(job, OPT_WIDE))) {
            continue;
        }
        cli_note(
            job,
            "not searched: the part with corners %.5g%+.5gi, %.5g%+.5gi, %.5g%+.5gi, %.5g%+.5gi",
            creal(at[0]), cimag(at[0]), creal(at[1]), cimag(at[1]), creal(at[2]), cimag(at[2]),
            creal(at[3]), cimag(at[3]));
    }
}

bool cli_check_kinds(cli_job *job)
{
    char name[WORD_SIZE];
    const char *list = cli_text(job, OPT_KINDS);
    for (size_t i = 0; list != NULL && i < cli_item_count(list, ','); i++) {
        cli_item(list, ',', i, name);
        NEED(cli_read_choice(job, OPT_KINDS, "cut-on|cut-off|surface|convected", name) >= 0);
    }
    return true;
}

bool cli_is_kept(const cli_job *job, lnse_direction direction, lnse_kind kind, size_t seen[3])
{
    return is_of_kind(job, kind) &&
           (!cli_has(job, OPT_FIRST) || seen[direction + 1]++ < cli_whole(job, OPT_FIRST, 0));
}

const char *cli_direction_name(lnse_direction direction)
{
    static const char *const names[] = {"upstream", "unknown", "downstream"};
    return names[direction + 1];
}

const char *cli_kind_name(lnse_kind kind)
{
    static const char *const names[] = {"cut-on", "cut-off", "surface", "convected"};
    return (size_t)kind < COUNT_OF(names) ? names[kind] : "unknown";
}

double cli_growth_rate(const cli_job *job, lnse_complex omega)
{
    const double sign = cli_choice(job, OPT_CONVENTION) == LNSE_CONVENTION_PLUS ? -1.0 : 1.0;
    return sign * (cli_is_si(job) ? 2.0 * PI : 1.0) * cimag(omega);
}

bool cli_read_variation(cli_job *job, lnse_parameter *parameter, lnse_wall *wall)
{
    const int choice = cli_has(job, OPT_VARY) ? cli_choice(job, OPT_VARY) : LNSE_PARAMETER_REYNOLDS;
    const bool in_hertz = choice > LNSE_PARAMETER_RESISTANCE;
    *parameter = in_hertz ? LNSE_PARAMETER_OMEGA : (lnse_parameter)choice;
    const bool on_both = *parameter == LNSE_PARAMETER_THICKNESS && cli_has_inner_wall(job);
    *wall = (lnse_wall)cli_real(job, OPT_WALL, on_both ? LNSE_WALL_BOTH : LNSE_WALL_OUTER);
    return *parameter != LNSE_PARAMETER_OMEGA || in_hertz == cli_is_si(job) ||
           FAIL(OUTCOME_MISUSE, "--vary frequency is for SI units, and --vary omega for "
                                "nondimensional ones");
}
