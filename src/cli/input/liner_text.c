#include "liner_text.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PART_SIZE = 1024 };

const cli_part_form cli_part_forms[PART_KINDS] = {
    {"hard", "", 0},
    {"msd", "R,d,b", 3},
    {"helmholtz", "R,mass,beta,depth,damping", 5},
    {"cotangent", "a,b,c", 3},
    {"perforate", "depth,hole,sheet,open_area,mach,displacement", 4},
    {"goodrich", "depth,hole,sheet,open_area,mach,displacement", 4},
    {"sheet", "hole,sheet,open_area,mach,displacement", 3},
    {"goodrich-sheet", "hole,sheet,open_area,mach,displacement", 3},
    {"mesh", "R,mass,slope", 1},
    {"cavity", "depth,cell_fraction", 1},
    {"miki", "depth,resistivity,cell_fraction", 2},
    {"jca", "depth,resistivity,porosity,tortuosity,viscous_length,thermal_length,cell_fraction",
     6}};

static size_t parameter_count(const cli_part_form *form)
{
    return *form->parameters != '\0' ? cli_item_count(form->parameters, ',') : 0;
}

/* MAX_PART_VALUES if there is none. */
static size_t find_parameter(const cli_part_form *form, const char *name)
{
    char known[WORD_SIZE];
    for (size_t i = 0; i < parameter_count(form); i++) {
        if (cli_item(form->parameters, ',', i, known) && cli_choice_index(known, name) == 0) {
            return i;
        }
    }
    return MAX_PART_VALUES;
}

double cli_part_value(const cli_liner_part *part, const char *name)
{
    const size_t index = find_parameter(&cli_part_forms[part->kind], name);
    return index < MAX_PART_VALUES ? part->values[index] : NAN;
}

/* That of the text's first part; PART_KINDS if there is none. */
static cli_part_kind find_kind(const char *text)
{
    char name[WORD_SIZE];
    cli_item(text, ':', 0, name);
    cli_part_kind kind = PART_HARD;
    while (kind < PART_KINDS && strcmp(name, cli_part_forms[kind].name) != 0) {
        kind++;
    }
    return kind;
}

bool cli_is_liner_formula(const char *text)
{
    /* A table may be called "mesh". */
    const cli_part_kind kind = find_kind(text);
    return kind <= PART_PERFORATE || (kind < PART_KINDS && strchr(text, ':') != NULL);
}

static bool advise_form(cli_job *job, const cli_part_form *form)
{
    char name[WORD_SIZE];
    const size_t count = parameter_count(form);
    cli_advise(job, "%s", form->name);
    for (size_t i = 0; i < count && cli_item(form->parameters, ',', i, name); i++) {
        cli_advise(job, "%s%c%s", i == form->required ? "[" : "", i == 0 ? ':' : ',', name);
    }
    cli_advise(job, "%s", count > form->required ? "]" : "");
    return false;
}

static bool advise_forms(cli_job *job, const char *text, cli_part_kind first)
{
    char name[WORD_SIZE];
    cli_item(text, ':', 0, name);
    cli_suggestion suggestion = {.word = name};
    cli_advise(job, "'%s' is none of ", name);
    for (cli_part_kind kind = first; kind < PART_KINDS; kind++) {
        cli_advise(job, "%s", kind > first ? "; " : "");
        advise_form(job, &cli_part_forms[kind]);
        cli_consider(&suggestion, cli_part_forms[kind].name);
    }
    if (suggestion.best != NULL) {
        cli_advise(job, ". Did you mean %s?", suggestion.best);
    }
    return false;
}

/* Each of the next two gives what is wrong, in words that follow the parameter, or else NULL. */
static const char *read_value(const char *text, size_t parameter, cli_liner_model *model)
{
    double ends[2];
    const size_t count = cli_parse_reals(text, ':', 2, ends);
    if (count == 0) {
        return "is not a finite number";
    }
    if (count == 2 && ends[0] >= ends[1]) {
        return "is a range whose lower bound is not below its upper";
    }
    if (count == 2 && model->range_count == MAX_LINER_RANGES) {
        return "is one range too many";
    }
    if (count == 2) {
        model->ranges[model->range_count++] =
            (cli_liner_range){model->count, parameter, ends[0], ends[1]};
    }
    model->parts[model->count].values[parameter] = ends[0];
    return NULL;
}

/* `name` receives what to call it. */
static const char *read_parameter(const char *list, size_t place, cli_liner_model *model,
                                  char name[WORD_SIZE])
{
    const cli_liner_part *part = &model->parts[model->count];
    const cli_part_form *form = &cli_part_forms[part->kind];
    char item[WORD_SIZE];
    cli_item(list, ',', place, item);
    const char *equals = strchr(item, '=');
    cli_item(item, '=', 0, name);
    const size_t parameter = equals != NULL ? find_parameter(form, name) : place;
    if (parameter >= parameter_count(form)) {
        return equals != NULL ? "is none of its parameters" : "is one value too many";
    }
    if (equals == NULL && place > 0 && isnan(part->values[place - 1])) {
        return "needs its name, as it follows one that has";
    }
    cli_item(form->parameters, ',', parameter, name);
    return isnan(part->values[parameter])
               ? read_value(equals != NULL ? equals + 1 : item, parameter, model)
               : "is given twice";
}

static const char *read_parameters(const char *text, cli_liner_model *model, char name[WORD_SIZE])
{
    const cli_liner_part *part = &model->parts[model->count];
    const cli_part_form *form = &cli_part_forms[part->kind];
    const char *colon = strchr(text, ':');
    for (size_t i = 0; colon != NULL && i < cli_item_count(colon + 1, ','); i++) {
        const char *fault = read_parameter(colon + 1, i, model, name);
        if (fault != NULL) {
            return fault;
        }
    }
    for (size_t i = 0; i < form->required; i++) {
        if (isnan(part->values[i])) {
            cli_item(form->parameters, ',', i, name);
            return "is missing";
        }
    }
    const bool has_mach = !isnan(cli_part_value(part, "mach"));
    snprintf(name, WORD_SIZE, "%s", has_mach ? "mach" : "displacement");
    if (has_mach == isnan(cli_part_value(part, "displacement"))) {
        return has_mach ? "needs displacement too" : "needs mach too";
    }
    return has_mach && model->count > 0 ? "is only for the face, which alone feels the flow" : NULL;
}

static bool read_part(cli_job *job, const char *text, bool is_stacked, cli_liner_model *model)
{
    const char *option = cli_options[model->option].name;
    const cli_part_kind kind = find_kind(text);
    NEED(model->count < MAX_PARTS ||
         FAIL(OUTCOME_INVALID, "--%s: a stack may have at most %d parts", option, MAX_PARTS));
    NEED(text[strspn(text, " \t")] != '\0' ||
         FAIL(OUTCOME_INVALID,
              "--%s: part %zu of the stack is missing; a + stands between two parts", option,
              model->count + 1));
    if (kind == PART_KINDS || (is_stacked && kind < PART_PERFORATE)) {
        cli_record_failure(job, OUTCOME_INVALID, "--%s: in part %zu of the stack, ", option,
                           model->count + 1);
        return advise_forms(job, text, PART_PERFORATE);
    }
    cli_liner_part *part = &model->parts[model->count];
    part->kind = kind;
    for (size_t i = 0; i < MAX_PART_VALUES; i++) {
        part->values[i] = NAN;
    }
    char name[WORD_SIZE];
    const char *fault = read_parameters(text, model, name);
    if (fault != NULL) {
        cli_record_failure(job, OUTCOME_INVALID, "--%s: '%s' %s, so '%.200s' is not of the form ",
                           option, name, fault, text);
        return advise_form(job, &cli_part_forms[kind]);
    }
    model->count++;
    return true;
}

/* A plus ends a part, unless it belongs to a number such as 1e+4. */
static size_t part_length(const char *text)
{
    const char *end = strchr(text, '+');
    while (end != NULL && strspn(end + 1 + strspn(end + 1, " \t"), ".0123456789") > 0) {
        end = strchr(end + 1, '+');
    }
    return end != NULL ? (size_t)(end - text) : strlen(text);
}

static bool read_parts(cli_job *job, const char *text, bool is_in_file, cli_liner_model *model)
{
    const bool is_stacked = is_in_file || text[part_length(text)] != '\0';
    for (;; text++) {
        char part[PART_SIZE];
        const size_t length = part_length(text);
        NEED(length < PART_SIZE || FAIL(OUTCOME_INVALID, "--%s: '%.60s...' is too long for a part",
                                        cli_options[model->option].name, text));
        snprintf(part, sizeof part, "%.*s", (int)length, text);
        NEED(read_part(job, part, is_stacked, model));
        text += length;
        if (*text == '\0') {
            return true;
        }
    }
}

static bool read_lines(cli_job *job, FILE *file, cli_liner_model *model)
{
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    const char *option = cli_options[model->option].name;
    const char *path = cli_text(job, model->option);
    char line[PART_SIZE];
    for (size_t number = 1; fgets(line, sizeof line, file) != NULL; number++) {
        const size_t length = strlen(line);
        NEED((length > 0 && line[length - 1] == '\n') || feof(file) ||
             FAIL(OUTCOME_INVALID, "--%s: line %zu of %.300s is too long, or is not UTF-8 text",
                  option, number, path));
        /* Some editors end a line with a carriage return alone. */
        for (size_t next = 0; next < length;) {
            char *text = line + next + strspn(line + next, byte_order_mark);
            next += strcspn(line + next, "\r\n") + 1;
            text[strcspn(text, "#\r\n")] = '\0';
            if (text[strspn(text, " \t")] != '\0' && !read_parts(job, text, true, model)) {
                cli_advise(job, " (line %zu of %.200s)", number, path);
                return false;
            }
        }
    }
    NEED(!ferror(file) || FAIL(OUTCOME_INVALID, "--%s: cannot read %.300s", option, path));
    return model->count > 0 || FAIL(OUTCOME_INVALID, "--%s: %.300s has no parts", option, path);
}

bool cli_read_liner_model(cli_job *job, cli_option_id option, cli_liner_model *model)
{
    const char *text = cli_text(job, option);
    *model = (cli_liner_model){.option = option};
    if (cli_is_liner_formula(text)) {
        return read_parts(job, text, false, model);
    }
    if (access(text, F_OK) != 0 && errno == ENOENT) {
        cli_record_failure(job, OUTCOME_INVALID, "--%s: there is no file '%.200s', and ",
                           cli_options[option].name, text);
        return advise_forms(job, text, PART_HARD);
    }
    if (!cli_ends_with(text, ".stack")) {
        return true;
    }
    FILE *file = fopen(text, "rb");
    NEED(file != NULL ||
         FAIL(OUTCOME_INVALID, "--%s: cannot open %.300s", cli_options[option].name, text));
    const bool done = read_lines(job, file, model);
    (void)fclose(file);
    return done;
}
