#include "arguments.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool takes(const cli_command *command, cli_option_id id)
{
    return command != NULL &&
           (cli_options[id].group != GROUP_OWN || cli_find_own_option(command, id) != NULL);
}

static bool refuse_unknown(cli_job *job, const char *word, const char *name)
{
    cli_suggestion suggestion = {.word = name};
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        if (job->command->run_others != NULL || takes(job->command, id)) {
            cli_consider(&suggestion, cli_options[id].name);
        }
    }
    cli_record_failure(job, OUTCOME_MISUSE, "unknown option '%.*s'", (int)strcspn(word, "="), word);
    if (suggestion.best != NULL) {
        cli_advise(job, "; did you mean --%s?", suggestion.best);
    }
    return false;
}

/* Reads the option at `*at`, and moves on past its value. */
static bool read_option(cli_job *job, int count, char *const words[], int *at)
{
    const char *word = words[(*at)++];
    double number = 0.0;
    if (word[0] != '-' || cli_parse_real(word, &number)) {
        return FAIL(OUTCOME_MISUSE,
                    "unexpected '%.200s'; each value follows its option, and holds no spaces",
                    word);
    }
    char name[WORD_SIZE];
    const size_t dashes = strspn(word, "-");
    cli_item(word + dashes, '=', 0, name);
    const cli_option_id id = dashes == 2 ? cli_find_option(name) : OPT_NONE;
    if (id == OPT_NONE) {
        return refuse_unknown(job, word, name);
    }
    const cli_option *option = &cli_options[id];
    const char *value = strchr(word, '=');
    if (value != NULL && option->type == TYPE_FLAG) {
        return FAIL(OUTCOME_MISUSE, "--%s takes no value", name);
    }
    if (value != NULL) {
        value++;
    } else if (option->type == TYPE_FLAG) {
        value = "yes";
    } else if (*at < count && strncmp(words[*at], "--", 2) != 0) {
        value = words[(*at)++];
    }
    if (value == NULL || *value == '\0') {
        return FAIL(OUTCOME_MISUSE, "--%s needs a value: --%s %s", name, name, option->argument);
    }
    if (cli_has(job, id) && strcmp(cli_text(job, id), value) != 0) {
        return FAIL(OUTCOME_MISUSE, "--%s is given twice, as '%.200s' and as '%.200s'", name,
                    cli_text(job, id), value);
    }
    if (!cli_has(job, id)) {
        job->places[id] = ++job->places[OPT_NONE];
    }
    job->settings[id].text = value;
    return true;
}

bool cli_read_arguments(cli_job *job, int count, char *const words[])
{
    for (int at = 0; at < count;) {
        NEED(read_option(job, count, words, &at));
    }
    return true;
}

bool cli_check_own_options(cli_job *job, const cli_command *command, const cli_command *also)
{
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        if (!cli_has(job, id) || takes(command, id) || takes(also, id)) {
            continue;
        }
        cli_record_failure(job, OUTCOME_MISUSE, "'%s' does not take --%s, which is for",
                           command->name, cli_options[id].name);
        const char *separator = " ";
        for (const cli_command *const *other = job->commands; *other != NULL; other++) {
            if (takes(*other, id)) {
                cli_advise(job, "%s%s", separator, (*other)->name);
                separator = ", ";
            }
        }
        return false;
    }
    return true;
}

int cli_read_choice(cli_job *job, cli_option_id blamed, const char *choices, const char *word)
{
    const int index = cli_choice_index(choices, word);
    if (index >= 0) {
        return index;
    }
    cli_record_failure(job, OUTCOME_INVALID, "--%s: '%.200s' is not one of",
                       cli_options[blamed].name, word);
    char items[16][WORD_SIZE];
    cli_suggestion suggestion = {.word = word};
    for (size_t i = 0; i < COUNT_OF(items) && cli_item(choices, '|', i, items[i]); i++) {
        cli_advise(job, "%s %s", i > 0 ? "," : "", items[i]);
        cli_consider(&suggestion, items[i]);
    }
    if (suggestion.best != NULL) {
        cli_advise(job, "; did you mean %s?", suggestion.best);
    }
    return -1;
}

static bool fits_type(const cli_option *option, lnse_complex number)
{
    const double re = creal(number);
    const bool is_real = cimag(number) == 0.0;
    switch (option->type) {
    case TYPE_WHOLE:
        return is_real && re == floor(re) && re >= option->least && re <= option->most;
    case TYPE_REAL:
        return is_real && isfinite(re);
    case TYPE_REAL_OR_INF:
        return is_real && re > -INFINITY;
    case TYPE_IMPEDANCE:
        return isfinite(cimag(number)) && re > -INFINITY;
    default:
        return isfinite(re) && isfinite(cimag(number));
    }
}

static bool refuse_value(cli_job *job, const cli_option *option, const char *text)
{
    cli_record_failure(job, OUTCOME_INVALID, "--%s: '%.200s' is not ", option->name, text);
    if (option->type == TYPE_WHOLE) {
        cli_advise(job, "a whole number from %.0f to %.0f", option->least, option->most);
    } else if (option->type == TYPE_COMPLEX || option->type == TYPE_IMPEDANCE) {
        cli_advise(job, "a finite number such as 2, 0.6i or 2-0.6i%s",
                   option->type == TYPE_IMPEDANCE ? ", or hard" : "");
    } else {
        cli_advise(job, "a finite real number%s", option->type == TYPE_REAL ? "" : ", or inf");
    }
    if (strpbrk(text, ":,") != NULL) {
        cli_advise(job, "; the decimal mark is a point, and lists and ranges are for 'sweep'");
    }
    return false;
}

static cli_stage stage_that_reads(cli_option_id id)
{
    const cli_option_group group = cli_options[id].group;
    if (id == OPT_OMEGA || id == OPT_FREQUENCY || id == OPT_M || group == GROUP_OWN) {
        return STAGE_RUN;
    }
    return group == GROUP_LINER ? STAGE_LINERS : STAGE_FLOW;
}

static void store(cli_job *job, cli_option_id id, const char *text, lnse_complex number)
{
    const cli_setting old = job->settings[id];
    if (old.text == NULL || old.number != number ||
        (cli_options[id].type == TYPE_TEXT && strcmp(old.text, text) != 0)) {
        cli_rewind(job, stage_that_reads(id));
    }
    /* Only the text of a text is kept, so a list's item may be short-lived. */
    job->settings[id] = (cli_setting){cli_options[id].type == TYPE_TEXT ? text : "", number};
}

void cli_unset(cli_job *job, cli_option_id id)
{
    if (cli_has(job, id)) {
        cli_rewind(job, stage_that_reads(id));
    }
    job->settings[id] = (cli_setting){0};
}

bool cli_set_number(cli_job *job, cli_option_id id, lnse_complex number)
{
    if (!fits_type(&cli_options[id], number)) {
        char text[WORD_SIZE];
        const int length = snprintf(text, sizeof text, "%g", creal(number));
        if (cimag(number) != 0.0) {
            snprintf(text + length, sizeof text - (size_t)length, "%+gi", cimag(number));
        }
        return refuse_value(job, &cli_options[id], text);
    }
    store(job, id, "", number);
    return true;
}

bool cli_set_text(cli_job *job, cli_option_id id, const char *text)
{
    const cli_option *option = &cli_options[id];
    lnse_complex number = 0.0;
    if (option->type == TYPE_CHOICE) {
        number = cli_read_choice(job, id, option->argument, text);
        NEED(creal(number) >= 0.0);
    } else if (option->type == TYPE_IMPEDANCE && strcasecmp(text, "hard") == 0) {
        number = INFINITY;
    } else if (option->type >= TYPE_WHOLE &&
               !(cli_parse_complex(text, &number) && fits_type(option, number))) {
        return refuse_value(job, option, text);
    }
    store(job, id, text, number);
    return true;
}

bool cli_parse_settings(cli_job *job, const bool skipped[OPT_COUNT])
{
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        const bool is_range =
            id == job->command->ranges[0] || id == job->command->ranges[1] || cli_is_list(job, id);
        if (cli_has(job, id) && !is_range && !(skipped != NULL && skipped[id])) {
            NEED(cli_set_text(job, id, cli_text(job, id)));
        }
    }
    return true;
}

bool cli_require(cli_job *job, cli_option_id id)
{
    const cli_option *option = &cli_options[id];
    if (cli_has(job, id)) {
        return true;
    }
    cli_record_failure(job, OUTCOME_MISUSE, "'%s' needs --%s %s", job->command->name, option->name,
                       option->argument);
    if (id == OPT_OMEGA) {
        cli_advise(job, ", or --frequency HZ with --radius METRES");
    }
    return false;
}

bool cli_check_combination(cli_job *job)
{
    for (const cli_option_id(*pair)[2] = cli_conflicts; (*pair)[0] != OPT_NONE; pair++) {
        if (cli_has(job, (*pair)[0]) && cli_has(job, (*pair)[1])) {
            return FAIL(OUTCOME_MISUSE, "--%s and --%s cannot be given together",
                        cli_options[(*pair)[0]].name, cli_options[(*pair)[1]].name);
        }
    }
    for (const cli_option_id(*pair)[2] = cli_dependencies; (*pair)[0] != OPT_NONE; pair++) {
        if (cli_has(job, (*pair)[0]) && !cli_has(job, (*pair)[1])) {
            return FAIL(OUTCOME_MISUSE, "--%s needs --%s %s", cli_options[(*pair)[0]].name,
                        cli_options[(*pair)[1]].name, cli_options[(*pair)[1]].argument);
        }
    }
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT && !cli_is_si(job); id++) {
        if (cli_has(job, id) &&
            (cli_options[id].group == GROUP_SI || id == OPT_FREQUENCY || id == OPT_PROFILE_UNIT)) {
            return FAIL(OUTCOME_MISUSE,
                        "--%s is for SI units, which need --radius METRES or --height METRES",
                        cli_options[id].name);
        }
    }
    return !(cli_is_si(job) && cli_has(job, OPT_OMEGA)) ||
           FAIL(OUTCOME_MISUSE, "--omega is nondimensional; with --%s give --frequency HZ",
                cli_has(job, OPT_RADIUS) ? "radius" : "height");
}

bool cli_read_box(cli_job *job, double box[4])
{
    const char *text = cli_text(job, OPT_BOX);
    return (cli_parse_reals(text, ':', 4, box) == 4 && box[0] < box[1] && box[2] < box[3]) ||
           FAIL(OUTCOME_INVALID,
                "--box: '%.200s' is not re_min:re_max:im_min:im_max, four finite numbers with each "
                "minimum below its maximum",
                text);
}

bool cli_read_range(cli_job *job, cli_option_id id, cli_range *range)
{
    return cli_parse_range(cli_text(job, id), range) ||
           FAIL(OUTCOME_INVALID,
                "--%s: '%.200s' is not a list A,B,C, a range FROM:TO:COUNT of 2 to %d values, or "
                "FROM:TO:COUNT:log between positive ends",
                cli_options[id].name, cli_text(job, id), MAX_RANGE_COUNT);
}

double *cli_read_reals(cli_job *job, cli_option_id id, size_t *count)
{
    cli_range range;
    double *values =
        cli_read_range(job, id, &range) ? cli_allocate(job, range.count, sizeof *values) : NULL;
    for (size_t i = 0; values != NULL && i < range.count; i++) {
        const lnse_complex value = cli_range_value(&range, i);
        values[i] = creal(value);
        if (cimag(value) != 0.0 || !isfinite(values[i])) {
            cli_record_failure(job, OUTCOME_INVALID,
                               "--%s: value %zu of '%.200s' is not a finite real number",
                               cli_options[id].name, i + 1, cli_text(job, id));
            free(values);
            return NULL;
        }
    }
    *count = range.count;
    return values;
}
