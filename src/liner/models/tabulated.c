/* A table of impedance against real frequency, interpolated by Steffen's monotone cubic. */
#include "liner/models/tabulated.h"

#include "base/check.h"
#include "base/memory.h"
#include "numerics/approx/monotone.h"

/* The other convention is suspected if this many times more steps of the reactance fall than rise,
 * and by this share of the least |Z| in all, which noise on a flat reactance does not reach. */
static const double FALLING_MAJORITY = 2.0, LEAST_FALL = 0.25;

enum { MAX_ROWS = 1000000 };

static double frequency_out(const lnse_liner *liner, double omega)
{
    return omega * liner->units.scale[LNSE_QUANTITY_FREQUENCY];
}

static lnse_status copy_rows(const lnse_liner *liner, size_t count, const double omegas[],
                             const lnse_complex impedances[], impedance_table *table,
                             lnse_report *report)
{
    for (size_t i = 0; i < count; i++) {
        const lnse_complex z = impedances[i];
        const bool usable = abs_sum(z) <= 1e30;
        if (omegas[i] == 0.0 && !usable && count > 1) {
            vscl_warn(report, LNSE_WARNING_DATA,
                      "skipped the row at zero frequency, whose impedance is not finite");
        } else if (!(omegas[i] >= 0.0 && omegas[i] <= 1e30)) {
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "the frequency of row %zu is %g; it must be finite and not negative", i + 1,
                        omegas[i]);
        } else if (!usable) {
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "the impedance of row %zu is %g%+gi; it must be finite, and below 1e30",
                        i + 1, creal(z), cimag(z));
        } else {
            table->rows[table->count++] =
                (impedance_row){creal(units_in(&liner->units, LNSE_QUANTITY_FREQUENCY, omegas[i])),
                                units_in(&liner->units, LNSE_QUANTITY_IMPEDANCE, z)};
        }
    }
    return table->count > 0 ? LNSE_OK
                            : FAIL(report, LNSE_ERROR_ARGUMENT, "no row has a finite impedance");
}

/* A row may be repeated, but not contradicted. */
static lnse_status sort_rows(const lnse_liner *liner, impedance_table *table, lnse_report *report)
{
    impedance_row *rows = table->rows;
    qsort(rows, table->count, sizeof *rows, by_leading_double);
    size_t last = 0;
    for (size_t i = 1; i < table->count; i++) {
        if (rows[i].omega > rows[last].omega) {
            rows[++last] = rows[i];
        } else if (rows[i].impedance != rows[last].impedance) {
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "the table has two impedances at frequency %.10g",
                        frequency_out(liner, rows[i].omega));
        }
    }
    table->count = last + 1;
    return LNSE_OK;
}

/* Under exp(+i omega t) the reactance of a liner rises with frequency, but for the short drops at
 * its antiresonances. */
static void warn_of_convention(const lnse_liner *liner, const impedance_table *table,
                               lnse_report *report)
{
    size_t rising = 0;
    size_t falling = 0;
    double fall = 0.0;
    double least = INFINITY;
    for (size_t i = 1; i < table->count; i++) {
        const impedance_row *row = table->rows + i;
        const double change = row[-1].omega > 0.0 ? cimag(row->impedance - row[-1].impedance) : 0.0;
        rising += change > 0.0;
        falling += change < 0.0;
        fall += fmax(-change, 0.0);
        least = fmin(least, cabs(row->impedance));
    }
    if ((double)falling > FALLING_MAJORITY * (double)rising && fall > LEAST_FALL * least) {
        const bool plus = liner->units.convention == LNSE_CONVENTION_PLUS;
        vscl_warn(report, LNSE_WARNING_CONVENTION,
                  "the table's reactance mostly %s with frequency, as in the exp(%ci omega t) "
                  "convention, but it is read in the exp(%ci omega t) convention",
                  plus ? "falls" : "rises", plus ? '-' : '+', plus ? '+' : '-');
    }
}

static void warn_of_resistance(const lnse_liner *liner, const impedance_table *table,
                               lnse_report *report)
{
    const impedance_row *least = table->rows;
    for (size_t i = 1; i < table->count; i++) {
        least = creal(table->rows[i].impedance) < creal(least->impedance) ? table->rows + i : least;
    }
    if (creal(least->impedance) < 0.0) {
        vscl_warn(
            report, LNSE_WARNING_ACTIVE,
            "the table's resistance is %g at frequency %g; a negative resistance feeds energy "
            "into the sound",
            creal(units_out(&liner->units, LNSE_QUANTITY_IMPEDANCE, least->impedance)),
            frequency_out(liner, least->omega));
    }
}

static lnse_complex interpolate(const impedance_table *table, double omega)
{
    size_t low = 0;
    for (size_t high = table->count - 1; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(omega < table->rows[middle].omega ? &high : &low) = middle;
    }
    const impedance_row *row = table->rows + low;
    if (table->count == 1) {
        return row->impedance;
    }
    const double share = fmin(fmax((omega - row->omega) / (row[1].omega - row->omega), 0.0), 1.0);
    const double *parts = (const double *)&table->rows->impedance;
    monotone_curve curve = {SLOPES_STEFFEN, table->count, sizeof *row, &table->rows->omega, parts};
    const double resistance = vscl_monotone_cubic(&curve, low, share);
    curve.y = parts + 1;
    return CMPLX(resistance, vscl_monotone_cubic(&curve, low, share));
}

static lnse_status table_state(const lnse_liner *liner, wave w, wall_state *state,
                               lnse_report *report)
{
    const impedance_table *table = liner->data;
    const impedance_row *rows = table->rows;
    const liner_domain domain = liner->domain;
    const double omega = creal(w.omega);
    const double size = fabs(omega);
    if (!(size >= domain.low * (1.0 - TABLE_END_SLACK) &&
          size <= domain.high * (1.0 + TABLE_END_SLACK))) {
        return FAIL(
            report, LNSE_ERROR_ARGUMENT,
            "the frequency is %.10g, outside the liner's table, which runs from %.10g to %.10g",
            frequency_out(liner, omega), frequency_out(liner, domain.low),
            frequency_out(liner, domain.high));
    }
    if (domain.low == 0.0 && table->count > 2 && size > 0.0 && size < rows[1].omega &&
        cimag(rows[1].impedance) < fmin(cimag(rows[2].impedance), -creal(rows[1].impedance))) {
        vscl_warn(
            report, LNSE_WARNING_DATA,
            "the frequency %g lies next to the table's row at 0, where a cavity's reactance is "
            "infinite; the interpolated impedance is not to be trusted",
            frequency_out(liner, omega));
    }
    const lnse_complex z = interpolate(table, size);
    *state = (wall_state){omega < 0.0 ? conj(z) : z, 1.0};
    return LNSE_OK;
}

static lnse_status refuse_complex(const lnse_liner *liner, lnse_report *report)
{
    (void)liner;
    vscl_warn(report, LNSE_WARNING_UNFITTED, "the liner's table is not fitted");
    return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                "a table of impedances has no value at complex frequency; fit it with a "
                "rational function first");
}

static const liner_model TABLE = {
    .state = table_state, .require_analytic = refuse_complex, .has_table = true};

void vscl_liner_adopt_table(lnse_liner *liner, const liner_model *model,
                            const impedance_table *table)
{
    vscl_liner_reset(liner, model);
    liner->data = table;
    liner->domain.low = table->rows[0].omega;
    liner->domain.high = table->rows[table->count - 1].omega;
}

lnse_status lnse_liner_set_table(lnse_liner *liner, size_t count, const double omegas[],
                                 const lnse_complex impedances[], lnse_report *report)
{
    REQUIRE(liner);
    REQUIRE(omegas);
    REQUIRE(impedances);
    if (count > MAX_ROWS) {
        return FAIL(report, LNSE_ERROR_LIMIT, "count is %zu; the limit is %d", count, MAX_ROWS);
    }
    TRY(vscl_check_range("count", (double)count, 1, MAX_ROWS, report));
    impedance_table *table =
        vscl_shared_allocate(sizeof *table + count * sizeof *table->rows, report);
    REQUIRE_MEMORY(table);
    lnse_status status = copy_rows(liner, count, omegas, impedances, table, report);
    status = status < 0 ? status : sort_rows(liner, table, report);
    if (status < 0) {
        vscl_shared_release(table);
        return status;
    }
    warn_of_resistance(liner, table, report);
    warn_of_convention(liner, table, report);
    vscl_liner_adopt_table(liner, &TABLE, table);
    return LNSE_OK;
}
