#include "heading.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const part_words[PART_COUNT] = {
    [PART_REAL] = "real|realteil|re",
    [PART_IMAGINARY] = "imaginary|imaginaerteil|imaginarteil|imag|im",
    [PART_MAGNITUDE] = "magnitude|modulus|amplitude|absolute|betrag|ampl|magn|abs|mag|mod|amp|rms",
    [PART_LEVEL] = (DECIBEL_WORDS "|level|spl|lp"),
    [PART_PHASE] = "phase|angle|degrees|degree|radians|radian|arg|ang|phi|pha|phs|ph|deg|rad"};

/* These may be run together with a part, as in "Zreal" and "imp". */
static const char symbols[] = "z|y|r|p|h|k|zs|zn|zeta|beta";

static const char fillers[] =
    "part|of|the|in|value|complex|measured|educed|mean|average|avg|ref|"
    "acoustic|nondimensional|nondim|dimensionless|adim|nd|unitless|none|arb|a u|n d";

/* Of the uncertainty of a quantity, or of a function of it, which are not the quantity. */
static const char derived_words[] =
    "error|err|std|stdev|sd|sigma|variance|uncertainty|unc|ci|"
    "residual|coherence|gradient|inverse|inv|raised|squared|log|ln|negated|lag|conj|conjugate";

const cli_unit cli_unknown_unit = {"", "a unit that is not known", NAN, 0.0};
static const cli_unit two_units = {"", "a unit, and nondimensional too", NAN, 0.0};

/* Spells a sign, such as micro or a cube, and moves to its last byte; else NULL. */
static const char *spell_sign(const char **name)
{
    static const char *const signs[][2] = {
        {"µ", "u"},       {"μ", "u"},       {"²", " 2"},     {"³", " 3"},        {"¹", " 1"},
        {"℃", " deg c "}, {"℉", " deg f "}, {"°", " deg "},  {"º", " deg "},     {"|", " abs "},
        {"∠", " angle "}, {"φ", " phi "},   {"ϕ", " phi "},  {"Φ", " phi "},     {"θ", " theta "},
        {"χ", " chi "},   {"ω", " omega "}, {"ζ", " zeta "}, {"ρ", " rho "},     {"α", " alpha "},
        {"β", " beta "},  {"Γ", " gamma "}, {"Ω", " ohm "},  {"₀", " 0 "},       {"ä", "a"},
        {"é", "e"},       {"+", " + "},     {"'", " ' "},    {"%", " percent "}, {">_f", " favre "},
        {"(p/v)", " z "}, {"(p/u)", " z "}};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(*name, signs[i][0], strlen(signs[i][0])) == 0) {
            *name += strlen(signs[i][0]) - 1;
            return signs[i][1];
        }
    }
    return NULL;
}

/* Likewise for what turns a quantity into another: 1/Z, Z0/Z, Z^-1, |R|^2 and -Im Z. */
static const char *spell_operation(const char *name, const char **at)
{
    const char *here = *at;
    if (strncmp(here, "1/", 2) == 0 && !isdigit((unsigned char)here[2]) &&
        (here == name || !isalnum((unsigned char)here[-1]))) {
        ++*at;
        return " inverse ";
    }
    const char *next = here + 1 + strspn(here + 1, " ");
    if (*here == '/' && (*next == 'Z' || *next == 'z')) {
        /* Z0, Z_c, Z_air and Z_ref are rho c. */
        const char *subscript = next + 1 + strspn(next + 1, "_");
        const bool is_rho_c = strspn(subscript, "0oca") > 0 || strncmp(subscript, "ref", 3) == 0 ||
                              strncmp(subscript, "₀", strlen("₀")) == 0;
        return is_rho_c ? NULL : " inverse ";
    }
    if (here > name && strchr("|ZRY", here[-1]) != NULL && strncmp(here, "^*", 2) != 0 &&
        (*here == '^' || strncmp(here, "**", 2) == 0 || strncmp(here, "²", strlen("²")) == 0 ||
         strncmp(here, "⁻", strlen("⁻")) == 0)) {
        return " raised ";
    }
    /* Further on, the word labels a wave, as in Z_minus. */
    if (here == name &&
        (strncasecmp(name, "minus", 5) == 0 || strncmp(name, "−", strlen("−")) == 0)) {
        *at += isalpha((unsigned char)*name) ? 4 : strlen("−") - 1;
        return " negated ";
    }
    const bool negates = here == name ? isalpha((unsigned char)*next) != 0
                                      : here[-1] == '(' && strspn(next, "ZYp") > 0;
    return *here == '-' && negates ? " negated " : NULL;
}

/* Keeps room for the space that ends the last word. */
static void append(char words[WORD_SIZE], char c)
{
    const size_t length = strlen(words);
    const char last = words[length - 1];
    const bool parts =
        last != ' ' && c != ' ' && !isdigit((unsigned char)last) != !isdigit((unsigned char)c);
    if ((c != ' ' || last != ' ') && length + (c == ' ' ? 1 : 3) < WORD_SIZE) {
        snprintf(words + length, WORD_SIZE - length, "%s%c", parts ? " " : "", c);
    }
}

void cli_split_words(const char *name, char words[WORD_SIZE])
{
    snprintf(words, WORD_SIZE, " ");
    for (const char *at = name; *at != '\0'; at++) {
        const unsigned char c = (unsigned char)*at;
        const char *sign = spell_operation(name, &at);
        sign = sign != NULL ? sign : spell_sign(&at);
        /* "RealPart" is two words, and "kHz" is one. */
        if (isupper(c) && at > name + 1 && islower((unsigned char)at[-1]) &&
            isalpha((unsigned char)at[-2])) {
            append(words, ' ');
        }
        if (sign == NULL) {
            append(words, (char)(isalnum(c) ? tolower(c) : ' '));
        }
        for (; sign != NULL && *sign != '\0'; sign++) {
            append(words, *sign);
        }
    }
    append(words, ' ');
}

/* Where the first of a list that is among the words starts, at the space before it; or NULL. */
static const char *find_words(const char *words, const char *list, size_t *length)
{
    while (list != NULL && *list != '\0') {
        const size_t size = strcspn(list, "|");
        for (const char *at = strchr(words, ' '); at != NULL; at = strchr(at + 1, ' ')) {
            if (strncmp(at + 1, list, size) == 0 && at[size + 1] == ' ') {
                *length = size + 1;
                return at;
            }
        }
        list += size + (list[size] == '|' ? 1 : 0);
    }
    return NULL;
}

bool cli_has_words(const char *words, const char *list)
{
    size_t length = 0;
    return find_words(words, list, &length) != NULL;
}

bool cli_has_letters(const char *words)
{
    return words[strspn(words, " 0123456789")] != '\0';
}

/* Removes all of a list from the words; true if there was any. */
static bool take(char words[WORD_SIZE], const char *list)
{
    size_t length = 0;
    bool any = false;
    for (const char *at = NULL; (at = find_words(words, list, &length)) != NULL; any = true) {
        memmove(words + (at - words), at + length, strlen(at + length) + 1);
    }
    return any;
}

static bool is_part_word(const char *word)
{
    for (cli_part part = PART_REAL; part < PART_COUNT; part++) {
        if (cli_choice_index(part_words[part], word) >= 0) {
            return true;
        }
    }
    return false;
}

/* Where a word is a symbol and a part run together, the length of the first; else 0. */
static size_t find_joint(const char *word)
{
    for (size_t length = 1; length < strlen(word) && !is_part_word(word); length++) {
        char head[WORD_SIZE];
        snprintf(head, sizeof head, "%.*s", (int)length, word);
        if ((cli_choice_index(symbols, head) >= 0 && is_part_word(word + length)) ||
            (cli_choice_index(symbols, word + length) >= 0 && is_part_word(head))) {
            return length;
        }
    }
    return 0;
}

/* Also turns the "re" of "dB re 20 uPa", which is no real part, into "ref". */
static void split_heading(const char *name, char words[WORD_SIZE])
{
    char whole[WORD_SIZE];
    char word[WORD_SIZE];
    bool is_level = false;
    cli_split_words(name, whole);
    snprintf(words, WORD_SIZE, " ");
    for (size_t i = 1; cli_item(whole, ' ', i, word) && word[0] != '\0'; i++) {
        char next[WORD_SIZE];
        cli_item(whole, ' ', i + 1, next);
        const bool is_reference = is_level && cli_choice_index("re|rel", word) >= 0 &&
                                  (isdigit((unsigned char)next[0]) || strncmp(next, "rho", 3) == 0);
        is_level = is_level || cli_choice_index(part_words[PART_LEVEL], word) >= 0;
        const char *spelt = is_reference ? "ref" : word;
        /* Beside a part, "imp" is an impedance, and not Im p. */
        const bool is_whole = strcmp(spelt, "imp") == 0 && cli_has_words(whole, "re|real|im|imag");
        const size_t joint = is_whole ? 0 : find_joint(spelt);
        for (size_t j = 0; spelt[j] != '\0'; j++) {
            append(words, spelt[j]);
            if (j + 1 == joint) {
                append(words, ' ');
            }
        }
        append(words, ' ');
    }
}

/* A value cannot be nondimensional and have a unit too. */
static const cli_unit *take_unit(char words[WORD_SIZE], const cli_quantity *quantity)
{
    const cli_unit *found = NULL;
    for (const cli_unit *unit = quantity->units; unit != NULL && unit->spellings != NULL; unit++) {
        if (take(words, unit->spellings)) {
            found = found == NULL                                 ? unit
                    : (found->size == 0.0) != (unit->size == 0.0) ? &two_units
                                                                  : found;
        }
    }
    if (found != NULL) {
        take(words, quantity->unit_words);
    }
    return found;
}

/* Beside "real" or "imaginary" the other words are labels, and a level is a magnitude too.
 * PART_COUNT if the words contradict each other. */
static cli_part take_part(char words[WORD_SIZE])
{
    cli_part found = PART_WHOLE;
    for (cli_part part = PART_REAL; part < PART_COUNT; part++) {
        const bool is_label =
            part > PART_IMAGINARY && (found == PART_REAL || found == PART_IMAGINARY);
        if (take(words, part_words[part]) && !is_label) {
            const bool agrees =
                found == PART_WHOLE || (found == PART_MAGNITUDE && part == PART_LEVEL);
            found = agrees ? part : PART_COUNT;
        }
    }
    return found;
}

/* In "R at 94 dB" or "R, SPL 130" the level is that of the sound, and not a form of the value. */
static void take_sound_level(char words[WORD_SIZE])
{
    const char *level = strstr(words, " db ");
    const char *spl = strstr(words, " spl ");
    /* From 60 dB, so that the number is no index, as in "Z12 dB". */
    const bool follows_number =
        level != NULL && level - words > 2 &&
        (strspn(level - 3, "0123456789") == 3 ||
         (strchr("6789", level[-2]) != NULL && isdigit((unsigned char)level[-1])));
    if (follows_number || (spl != NULL && isdigit((unsigned char)spl[strlen(" spl ")]))) {
        take(words, "db|spl");
    }
}

/* Whether square brackets hold a word that nothing has explained, and no setting like M=0.3. */
static bool has_unknown_unit(const char *name, const char *rest)
{
    const char *bracket = strrchr(name, '[');
    char inside[WORD_SIZE];
    char words[WORD_SIZE];
    char word[WORD_SIZE];
    cli_item(bracket != NULL ? bracket : "", ']', 0, inside);
    cli_split_words(strchr(inside, '=') == NULL ? inside : "", words);
    for (size_t i = 1; cli_item(words, ' ', i, word); i++) {
        if (cli_has_letters(word) && cli_has_words(rest, word)) {
            return true;
        }
    }
    return false;
}

static void take_part_names(cli_heading *heading, const cli_quantity *quantity)
{
    for (cli_part part = PART_REAL; part <= PART_IMAGINARY; part++) {
        if (heading->part != PART_WHOLE && heading->part != part) {
            continue;
        }
        const bool by_name = take(heading->rest, quantity->part_names[part - PART_REAL]);
        /* Beside a name and no part, a letter is a label, as in "Z liner R". */
        const bool is_label = heading->certainty == NAMED && heading->part == PART_WHOLE;
        if (by_name ||
            (!is_label && take(heading->rest, quantity->part_symbols[part - PART_REAL]))) {
            heading->part = part;
            heading->certainty = by_name || heading->certainty == NAMED ? NAMED : WEAKLY_NAMED;
        }
    }
}

cli_heading cli_read_heading(const char *name, const cli_quantity *quantity)
{
    cli_heading heading = {NOT_NAMED, PART_WHOLE, NULL, "", ""};
    split_heading(name, heading.rest);
    heading.unit = take_unit(heading.rest, quantity);
    if (quantity->part_names[0] != NULL) {
        take_sound_level(heading.rest);
    }
    memcpy(heading.label, heading.rest, WORD_SIZE);
    take_part(heading.label);
    const bool is_named = take(heading.rest, quantity->names);
    const bool is_weakly_named = take(heading.rest, quantity->weak_names);
    heading.certainty = is_named ? NAMED : is_weakly_named ? WEAKLY_NAMED : NOT_NAMED;
    heading.part = take_part(heading.rest);
    take_part_names(&heading, quantity);
    take(heading.rest, quantity->qualifiers);
    take(heading.rest, fillers);
    if (heading.certainty == NOT_NAMED && quantity->is_named_by_unit && heading.unit != NULL &&
        heading.unit->size > 0.0) {
        heading.certainty = WEAKLY_NAMED;
    } else if (heading.certainty == NOT_NAMED && heading.part != PART_WHOLE) {
        heading.certainty = ONLY_A_PART;
    }
    if (heading.certainty == NAMED && take(heading.rest, "fitted|fit")) {
        heading.certainty = WEAKLY_NAMED;
    }
    if (heading.part == PART_COUNT || cli_has_words(heading.rest, derived_words)) {
        heading.certainty = NOT_NAMED;
        heading.part = PART_WHOLE;
    }
    if (heading.unit == NULL && quantity->units != NULL && !quantity->is_scale_free &&
        has_unknown_unit(name, heading.rest)) {
        heading.unit = &cli_unknown_unit;
    }
    return heading;
}
