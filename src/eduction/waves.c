#include "eduction/waves.h"

#include "base/check.h"
#include "base/memory.h"
#include "numerics/approx/pencil.h"
#include "numerics/approx/pursuit.h"

/* Far more than any rig has, and few enough for the stack. */
enum { MAX_MICROPHONES = 512 };

/* A row is at most this many of its usual steps long, which bounds the search for wavenumbers. */
static const double MOST_STEPS = 2048.0;

/* Microphones that are this share of a step from an even row are on it, but for rounding. */
static const double EVEN_STEPS = 1e-9;

static lnse_status check_pressures(size_t count, const lnse_complex pressures[], size_t order,
                                   double *largest, lnse_report *report)
{
    REQUIRE(pressures);
    if (count < 3 || count > MAX_MICROPHONES) {
        return FAIL(report, count < 3 ? LNSE_ERROR_ARGUMENT : LNSE_ERROR_LIMIT,
                    "count is %zu; there must be from 3 to %d microphones", count, MAX_MICROPHONES);
    }
    const size_t most = count / 2 < MAX_EXPONENTIALS ? count / 2 : MAX_EXPONENTIALS;
    TRY(vscl_check_range("order", (double)order, 0.0, (double)most, report));
    *largest = 0.0;
    for (size_t j = 0; j < count; j++) {
        REFUSE_IF(!is_finite(pressures[j]), "pressures[%zu] is %g%+gi; it must be finite", j,
                  creal(pressures[j]), cimag(pressures[j]));
        *largest = fmax(*largest, fmax(fabs(creal(pressures[j])), fabs(cimag(pressures[j]))));
    }
    return *largest > 0.0
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_ARGUMENT, "the pressures are all 0; there is no wave");
}

/* The microphones are at `places` times the spacing, or evenly at it if that is NULL. */
static lnse_status create(const lnse_units *own, double spacing, const double places[],
                          size_t count, const lnse_complex pressures[], size_t order,
                          lnse_waves **waves, lnse_report *report)
{
    const double length = own->scale[LNSE_QUANTITY_LENGTH];
    TRY(vscl_check_range("spacing", spacing, 1e-8 * length, 1e8 * length, report));
    double largest = 0.0;
    TRY(check_pressures(count, pressures, order, &largest, report));
    lnse_complex samples[MAX_MICROPHONES];
    double squares = 0.0;
    for (size_t j = 0; j < count; j++) {
        samples[j] = units_conjugate(own, pressures[j]) / largest;
        squares += abs_squared(samples[j]);
    }
    exponential_sum sum;
    TRY(places != NULL ? vscl_pursue_exponentials(count, places, samples, order, &sum, report)
                       : vscl_fit_exponentials(count, samples, order, &sum, report));
    lnse_waves *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    created->units = *own;
    created->spacing = spacing / length;
    created->residual = sum.residual / sqrt(squares);
    created->count = sum.count;
    const size_t freedom = count - 2 * sum.count;
    const double noise = freedom > 0 ? fmax(sum.residual / sqrt((double)freedom), 1e-16) : INFINITY;
    for (size_t i = 0; i < sum.count; i++) {
        const exponential *term = &sum.terms[i];
        created->waves[i] = (measured_wave){times_i(term->exponent) / created->spacing,
                                            units_conjugate(own, term->amplitude) * largest,
                                            noise * term->sensitivity / cabs(term->exponent)};
    }
    *waves = created;
    return LNSE_OK;
}

lnse_status lnse_waves_create(const lnse_units *units, double spacing, size_t count,
                              const lnse_complex pressures[], size_t order, lnse_waves **waves,
                              lnse_report *report)
{
    REQUIRE(waves);
    const lnse_units own = vscl_units_or_default(units);
    return create(&own, spacing, NULL, count, pressures, order, waves, report);
}

typedef struct {
    double x;
    lnse_complex pressure;
} microphone;

/* The step that a quarter of the neighbours come within, so that a few close pairs do not widen the
 * search to wavenumbers that they alone could tell apart. */
static double usual_step(size_t count, const microphone row[])
{
    double steps[MAX_MICROPHONES];
    for (size_t j = 1; j < count; j++) {
        steps[j - 1] = row[j].x - row[j - 1].x;
    }
    qsort(steps, count - 1, sizeof *steps, by_leading_double);
    return fmax(steps[(count - 2) / 4], (row[count - 1].x - row[0].x) / MOST_STEPS);
}

lnse_status lnse_waves_create_at(const lnse_units *units, size_t count, const double positions[],
                                 const lnse_complex pressures[], size_t order, lnse_waves **waves,
                                 lnse_report *report)
{
    REQUIRE(positions);
    REQUIRE(waves);
    double largest = 0.0;
    TRY(check_pressures(count, pressures, order, &largest, report));
    microphone row[MAX_MICROPHONES];
    for (size_t j = 0; j < count; j++) {
        TRY(vscl_check_finite("a position", positions[j], report));
        row[j] = (microphone){positions[j], pressures[j]};
    }
    qsort(row, count, sizeof *row, by_leading_double);
    const double mean_step = (row[count - 1].x - row[0].x) / (double)(count - 1);
    const double step = usual_step(count, row);
    double places[MAX_MICROPHONES];
    lnse_complex sorted[MAX_MICROPHONES];
    bool is_even = true;
    for (size_t j = 0; j < count; j++) {
        if (j > 0 && row[j].x == row[j - 1].x) {
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "two microphones are at %g; the positions must differ", row[j].x);
        }
        is_even = is_even && fabs((row[j].x - row[0].x) / mean_step - (double)j) <= EVEN_STEPS;
        places[j] = (row[j].x - row[0].x) / step;
        sorted[j] = row[j].pressure;
    }
    const lnse_units own = vscl_units_or_default(units);
    return create(&own, is_even ? mean_step : step, is_even ? NULL : places, count, sorted, order,
                  waves, report);
}

void lnse_waves_destroy(lnse_waves *waves)
{
    free(waves);
}

size_t lnse_waves_count(const lnse_waves *waves)
{
    return waves != NULL ? waves->count : 0;
}

double lnse_waves_residual(const lnse_waves *waves)
{
    return waves != NULL ? waves->residual : INFINITY;
}

lnse_status lnse_waves_get(const lnse_waves *waves, size_t index, lnse_complex *k,
                           lnse_complex *amplitude, double *error, lnse_report *report)
{
    REQUIRE(waves);
    TRY(vscl_check_index("index", index, waves->count, report));
    const measured_wave *found = &waves->waves[index];
    GIVE(k, units_out(&waves->units, LNSE_QUANTITY_WAVENUMBER, found->k));
    GIVE(amplitude, found->amplitude);
    GIVE(error, found->error);
    return LNSE_OK;
}
