#include "table/number.h"

#include "base/scalar.h"

#include <stdio.h>
#include <stdlib.h>

/* No double needs more digits to be rounded, once it is known whether any follow them. */
enum { MAX_DIGITS = 780, MAX_EXPONENT = 1000000000 };

/* digits times 10^exponent */
typedef struct {
    char digits[MAX_DIGITS + 32];
    int count;
    long exponent;
} decimal_number;

typedef struct {
    span rest;
    number_style style;
    bool evaluate;
} scanner;

static bool accept(scanner *s, const char *set)
{
    const bool found = is_one_of(span_at(s->rest, 0), set);
    s->rest.start += found;
    return found;
}

/* 0 if there is no sign. */
static int accept_sign(scanner *s)
{
    return accept(s, "-") ? -1 : accept(s, "+");
}

static size_t scan_digits(scanner *s, decimal_number *number, bool fractional)
{
    const size_t count = digit_run(s->rest, 0);
    for (size_t i = 0; i < count && s->evaluate; i++) {
        const char digit = s->rest.start[i];
        number->exponent -= fractional;
        if (number->count == MAX_DIGITS) {
            number->exponent++;
            if (digit != '0') {
                number->digits[MAX_DIGITS - 1] = '1';
            }
        } else if (number->count > 0 || digit != '0') {
            number->digits[number->count++] = digit;
        }
    }
    s->rest.start += count;
    return count;
}

static size_t scan_whole_part(scanner *s, decimal_number *number)
{
    const bool leading_zero = span_at(s->rest, 0) == '0';
    size_t count = scan_digits(s, number, false);
    const char group = span_at(s->rest, 0);
    if (s->style.grouped && count >= 1 && count <= 3 && !leading_zero && group != s->style.mark &&
        is_one_of(group, ".,' ")) {
        while (span_at(s->rest, 0) == group && digit_run(s->rest, 1) == 3) {
            s->rest.start++;
            count += scan_digits(s, number, false);
        }
    }
    return count;
}

/* Fortran drops the letter before an exponent of three digits, as in 0.1234-105. */
static bool is_bare_exponent(span text)
{
    return span_length(text) == 4 && is_one_of(text.start[0], "+-") &&
           is_one_of(text.start[1], "123") && digit_run(text, 1) == 3;
}

static bool scan_exponent(scanner *s, decimal_number *number, bool may_be_bare)
{
    if (!accept(s, "eEdD") && !(may_be_bare && is_bare_exponent(s->rest))) {
        return true;
    }
    const long sign = accept_sign(s) < 0 ? -1 : 1;
    const size_t count = digit_run(s->rest, 0);
    long exponent = 0;
    for (size_t i = 0; i < count && exponent < MAX_EXPONENT / 10; i++) {
        exponent = 10 * exponent + (s->rest.start[i] - '0');
    }
    s->rest.start += count;
    number->exponent += sign * exponent;
    return count > 0;
}

static bool scan_unsigned(scanner *s, double *value)
{
    decimal_number number;
    number.count = 0;
    number.exponent = 0;
    const size_t whole = scan_whole_part(s, &number);
    size_t fraction = 0;
    /* "1." is a number, but "1," is one with a separator stuck to it. */
    if (span_at(s->rest, 0) == s->style.mark &&
        (s->style.mark == '.' || digit_run(s->rest, 1) > 0)) {
        s->rest.start++;
        fraction = scan_digits(s, &number, true);
    }
    if (whole + fraction == 0 || !scan_exponent(s, &number, whole <= 1 && fraction >= 3)) {
        return false;
    }
    *value = 0.0;
    if (number.count > 0) {
        /* With no decimal mark in it, strtod reads this alike in every locale. */
        (void)snprintf(number.digits + number.count, 32, "e%ld", number.exponent);
        *value = strtod(number.digits, NULL);
    }
    return true;
}

static void skip_spaces(scanner *s)
{
    while (accept(s, " ")) {
    }
}

static bool accept_unit(scanner *s)
{
    scanner ahead = *s;
    skip_spaces(&ahead);
    (void)accept(&ahead, "*");
    skip_spaces(&ahead);
    const bool found = accept(&ahead, "ijIJ");
    *s = found ? ahead : *s;
    return found;
}

/* What follows the real part: "+2i", " - 2*i", "+-2j", "+j2" or "+i". */
static bool scan_imaginary(scanner *s, double *value)
{
    int sign = accept_sign(s);
    skip_spaces(s);
    sign *= accept_sign(s) < 0 ? -1 : 1;
    *value = 1.0;
    bool valid = false;
    if (accept(s, "ijIJ")) {
        const bool times = accept(s, "*");
        valid = (!times && span_length(s->rest) == 0) || scan_unsigned(s, value);
    } else {
        valid = scan_unsigned(s, value) && accept_unit(s);
    }
    *value *= sign;
    return valid && sign != 0;
}

static bool scan_signed(scanner *s, double *value)
{
    const double sign = accept_sign(s) < 0 ? -1.0 : 1.0;
    const bool valid = scan_unsigned(s, value);
    *value *= sign;
    return valid;
}

bool vscl_parse_number(span text, number_style style, lnse_complex *value)
{
    const bool bracketed = span_at(text, 0) == '(' && text.end[-1] == ')';
    scanner s = {bracketed ? span_trim((span){text.start + 1, text.end - 1}) : text, style,
                 value != NULL};
    s.style.grouped = style.grouped && !bracketed;
    double re = 0.0;
    double im = 0.0;
    bool valid = scan_signed(&s, &re);
    if (valid && accept_unit(&s)) {
        im = re;
        re = 0.0;
    } else if (valid && span_length(s.rest) > 0) {
        skip_spaces(&s);
        const bool pair = bracketed && accept(&s, style.mark == '.' ? "," : ";");
        skip_spaces(&s);
        valid = pair ? scan_signed(&s, &im) : scan_imaginary(&s, &im);
    } else if (bracketed) {
        valid = false; /* to an accountant, (1.5) is -1.5 */
    }
    valid = valid && span_length(s.rest) == 0;
    if (valid && value != NULL) {
        *value = CMPLX(re, im);
    }
    return valid;
}

/* A model with its parameters, like "msd:3,0.15,1.15". One digit is a component of a vector, as
 * ParaView names it in "U:0", unless it is the exponent of "power:7". */
static bool is_model(span text)
{
    size_t i = 0;
    while (is_letter(span_at(text, i))) {
        i++;
    }
    const bool is_component = span_length(text) == i + 2 && !span_starts_with(text, "power:");
    return i > 0 && !is_component && span_at(text, i) == ':' &&
           is_one_of(span_at(text, i + 1), "0123456789.-");
}

bool vscl_is_value(span text)
{
    static const char *const words[] = {"hard", "nan",  "-nan",     "inf",       "-inf", "+inf",
                                        "n/a",  "#n/a", "infinity", "-infinity", NULL};
    return vscl_parse_number(text, (number_style){'.', true}, NULL) ||
           vscl_parse_number(text, (number_style){',', true}, NULL) || span_is_any(text, words) ||
           is_model(text);
}
