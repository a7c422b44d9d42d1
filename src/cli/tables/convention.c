#include "convention.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static cli_option_id convention_option(const cli_file *file)
{
    return cli_is_liner_file(file) ? OPT_LINER_CONVENTION : OPT_CONVENTION;
}

static size_t prefix_length(const char *text, size_t count, const char *const prefixes[])
{
    for (size_t i = 0; i < count; i++) {
        if (strncmp(text, prefixes[i], strlen(prefixes[i])) == 0) {
            return strlen(prefixes[i]);
        }
    }
    return 0;
}

/* A text in lower case, less what only typesets a formula. A blank stays where it ends a "t". */
static void compact_formula(const char *text, char *formula)
{
    static const char *const dashes[] = {"−", "–", "⁻"};
    static const char *const marks[] = {"\\mathrm", "\\text", "\\rm", "\\cdot", "\\,", "·", "⋅",
                                        "\\",       "*",      "{",    "}",      "$",   " "};
    char last = '\0';
    while (*text != '\0') {
        const size_t dash = prefix_length(text, COUNT_OF(dashes), dashes);
        const size_t mark = prefix_length(text, COUNT_OF(marks), marks);
        if (mark == 0 || (last == 't' && strchr(" }$", *text) != NULL)) {
            last = *formula++ = (char)(dash > 0 ? '-' : tolower((unsigned char)*text));
        }
        text += dash + mark > 0 ? dash + mark : 1;
    }
    *formula = '\0';
}

/* The sign of the imaginary unit that ends just before `at`, as in -i or +1j; 0 if none does. */
static int sign_of_unit(const char *at)
{
    if (at[-1] != 'i' && at[-1] != 'j') {
        return 0;
    }
    return at[isdigit((unsigned char)at[-2]) ? -3 : -2] == '-' ? -1 : 1;
}

/* That of the omega t at `at`, in exp(-iwt) or in exp(i(kx - wt)); 0 if it is in no exponent. */
static int sign_of_term(const char *at)
{
    enum { LONGEST_EXPONENT = 40 };
    if (sign_of_unit(at) != 0) {
        return sign_of_unit(at);
    }
    const char *bracket = at - 1;
    while (strchr("()[]\n", *bracket) == NULL && at - bracket < LONGEST_EXPONENT) {
        bracket--;
    }
    const bool is_term = strchr("([", *bracket) != NULL && strchr("([+-", at[-1]) != NULL;
    return is_term ? sign_of_unit(bracket) * (at[-1] == '-' ? -1 : 1) : 0;
}

/* How plainly a file gives a convention as that of its own numbers. */
typedef enum evidence { ABSENT, MENTIONED, STATED } evidence;

/* The sign of the convention that starts at `at`, or 0. */
static int sign_at(const char *at, evidence *weight)
{
    static const char *const terms[] = {"wt", "ωt", "omegat", "2pift", "2πft"};
    static const char *const imaginary_terms[] = {"2piift", "2pijft", "2πift", "2πjft"};
    if (strncmp(at, "convention", strlen("convention")) == 0) {
        const char *word = at + strlen("convention");
        word += strspn(word, ":=,;\t");
        const int sign = (strncmp(word, "plus", strlen("plus")) == 0) -
                         (strncmp(word, "minus", strlen("minus")) == 0);
        /* "Sign convention: minus is upstream" is not about time. */
        if (sign != 0 && isalpha((unsigned char)word[strlen(sign > 0 ? "plus" : "minus")])) {
            *weight = MENTIONED;
        }
        return sign;
    }
    if (prefix_length(at, COUNT_OF(imaginary_terms), imaginary_terms) > 0) {
        return at[-1] == '-' ? -1 : 1;
    }
    const size_t length = prefix_length(at, COUNT_OF(terms), terms);
    return length > 0 && !isalnum((unsigned char)at[length]) ? sign_of_term(at) : 0;
}

/* A line with these words may give the convention that the numbers came from, or the kernel of a
 * Fourier transform, which has the opposite sign. */
static evidence weight_of_line(const char *line)
{
    static const char *const words[] = {"convert", "conjugat", "fourier", "transform", "fft",
                                        "dft",     "kernel",   ")dt",     "}dt"};
    for (; *line != '\0' && *line != '\n'; line++) {
        if (prefix_length(line, COUNT_OF(words), words) > 0) {
            return MENTIONED;
        }
    }
    return STATED;
}

/* Adds what a text says to the evidence for each lnse_convention. */
static bool find_conventions(cli_job *job, const char *text, evidence found[2])
{
    /* So that a term can be read backwards. */
    static const char margin[] = "\n\n\n";
    char *formula = cli_allocate(job, sizeof margin + strlen(text), 1);
    NEED(formula != NULL);
    memcpy(formula, margin, sizeof margin);
    compact_formula(text, formula + strlen(margin));
    evidence of_line = STATED;
    for (const char *at = formula + strlen(margin); *at != '\0'; at++) {
        of_line = at[-1] == '\n' ? weight_of_line(at) : of_line;
        evidence weight = of_line;
        const int sign = sign_at(at, &weight);
        evidence *held = &found[sign < 0 ? LNSE_CONVENTION_MINUS : LNSE_CONVENTION_PLUS];
        *held = sign != 0 && weight > *held ? weight : *held;
    }
    free(formula);
    return true;
}

bool cli_check_convention(cli_job *job, const cli_file *file)
{
    const cli_option_id id = convention_option(file);
    const char *option = cli_options[id].name;
    const bool is_minus =
        cli_choice(job, cli_has(job, id) ? id : OPT_CONVENTION) == LNSE_CONVENTION_MINUS;
    evidence found[2] = {ABSENT, ABSENT};
    NEED(find_conventions(job, lnse_table_comments(file->table), found));
    for (size_t column = 0; column < file->columns; column++) {
        NEED(find_conventions(job, cli_column_name(file, column), found));
    }
    const evidence own = found[is_minus ? LNSE_CONVENTION_MINUS : LNSE_CONVENTION_PLUS];
    const evidence other = found[is_minus ? LNSE_CONVENTION_PLUS : LNSE_CONVENTION_MINUS];
    if (other == STATED && own == ABSENT) {
        NEED((id == OPT_LINER_CONVENTION && cli_has(job, id)) ||
             FAIL(OUTCOME_INVALID,
                  "%.300s: its header or a comment states the other time convention, exp(%ciwt); "
                  "give --%s %s",
                  file->path, is_minus ? '+' : '-', option, is_minus ? "plus" : "minus"));
        cli_warn(job, OUTCOME_OK, "%.300s: --%s overrides the time convention that it states",
                 file->path, option);
    } else if (other != ABSENT && !cli_has(job, id)) {
        cli_warn(job, OUTCOME_OK, "%.300s mentions %s, and is read as exp(%ciwt); see --%s",
                 file->path, own != ABSENT ? "both time conventions" : "the other time convention",
                 is_minus ? '-' : '+', option);
    }
    return true;
}

void cli_doubt_conjugate(cli_job *job, const cli_file *file, size_t column)
{
    const char *name = cli_column_name(file, column);
    const char *star = strchr(name, '*');
    const cli_option_id id = convention_option(file);
    /* The star of a product has a factor after it, or a blank on both sides. */
    const bool is_starred =
        star != NULL && star > name && star[-1] != ' ' && strchr(" _/|[)]}", star[1]) != NULL;
    char label[WORD_SIZE];
    if (!cli_has(job, id) && (is_starred || cli_column_mentions(file, column, "conj|conjugate"))) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: %s may be a conjugate, but is read as it stands; if it is one, give the "
                 "other time convention with --%s",
                 file->path, cli_column_label(file, column, label), cli_options[id].name);
    }
}
