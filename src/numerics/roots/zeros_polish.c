/* Rational interpolation through three points (Jarratt and Nudds, 1965), with deflation. */
#include "numerics/roots/zeros_polish.h"

#include "base/check.h"

#define ASIDE CMPLX(0.8, 0.6) /* a direction in which nothing lies by symmetry */

static const double LARGE = 0x1p+200;
static const double LOG_LARGE = 200.0 * 0.69314718055994530942;

/* Brings a finite mantissa within a factor LARGE of 1, and gives the power that it took out. */
static int rescale(lnse_complex *value)
{
    int power = 0;
    for (; abs_sum(*value) > LARGE && power < 8; power++) {
        *value /= LARGE;
    }
    for (; abs_sum(*value) < 1.0 / LARGE && *value != 0.0; power--) {
        *value *= LARGE;
    }
    return power;
}

static void normalise(scaled_value *value)
{
    const int power = rescale(&value->value);
    if (power != 0) {
        value->log_scale += power * LOG_LARGE;
        value->error = ldexp(value->error, -200 * power);
    }
}

lnse_status vscl_zeros_value(const meromorphic *f, lnse_complex z, value_grade grade,
                             scaled_value *value, lnse_report *report)
{
    SCRATCH_REPORT(trial);
    const lnse_status status = f->at(z, grade, f->context, value, &trial);
    if (status < 0 && status != LNSE_ERROR_SINGULAR) {
        vscl_report_merge(report, &trial);
        return status;
    }
    if (status < 0 || !is_finite(value->value) || !isfinite(value->log_scale + value->error)) {
        *value = (scaled_value){1.0, 0.0, INFINITY};
    }
    normalise(value);
    return LNSE_OK;
}

/* The product of (z - known.z)^|order| over the zeros, or over the poles. */
static lnse_complex product_at(size_t count, const zero_point known[], int sign, lnse_complex z,
                               int *power)
{
    lnse_complex product = 1.0;
    int factors = 0;
    for (size_t j = 0; j < count; j++) {
        for (int i = 0; i < sign * known[j].order; i++) {
            product *= z - known[j].z;
            if (++factors % 8 == 0) {
                *power += sign * rescale(&product);
            }
        }
    }
    *power += sign * rescale(&product);
    return product;
}

void vscl_zeros_deflate(size_t known_count, const zero_point known[], size_t count,
                        const lnse_complex z[], scaled_value values[])
{
    bool has_poles = false;
    for (size_t j = 0; j < known_count; j++) {
        has_poles = has_poles || known[j].order < 0;
    }
    for (size_t i = 0; i < count && known_count > 0; i++) {
        int power = 0;
        const lnse_complex zeros = product_at(known_count, known, 1, z[i], &power);
        const lnse_complex poles =
            has_poles ? product_at(known_count, known, -1, z[i], &power) : 1.0;
        if (zeros == 0.0 || poles == 0.0) {
            values[i].error = INFINITY;
            continue;
        }
        const lnse_complex factor = poles * conj(zeros) / abs_squared(zeros);
        values[i].value *= factor;
        values[i].error *= sqrt(abs_squared(factor));
        values[i].log_scale -= power * LOG_LARGE;
        normalise(&values[i]);
    }
}

/* The last three points, latest first, with the values of the function whose zero is sought. */
typedef struct {
    const meromorphic *f;
    const polish_request *request;
    int count;
    lnse_complex z[3];
    scaled_value values[3];
    lnse_complex clear;       /* the latest point that is clear of the noise */
    scaled_value clear_value; /* its error is infinite while there is none */
    scaled_value starts[2];   /* at the first two points */
    size_t evaluations;
} iteration;

static double log_size(scaled_value value)
{
    return 0.5 * log(abs_squared(value.value)) + value.log_scale;
}

static double noise_of(scaled_value value)
{
    return value.value != 0.0 ? value.error / modulus(value.value) : INFINITY;
}

/* `value` in the units of `unit`. */
static scaled_value rescaled(scaled_value value, scaled_value unit)
{
    const double factor = exp(fmax(-200.0, fmin(value.log_scale - unit.log_scale, 200.0)));
    return (scaled_value){value.value * factor, unit.log_scale, value.error * factor};
}

/* The error of one value over the size of another. */
static double noise_beside(scaled_value noisy, scaled_value value)
{
    value.error = rescaled(noisy, value).error;
    return noise_of(value);
}

/* A value whose relative error is below this is clear of the noise: its phase means something. An
 * iteration can still stall there, so only one that is well clear replaces another. */
static const double CLEAR = 0.25, WELL_CLEAR = 0.05;

/* A value sinks below its error either because the function is small or because the error is
 * large. Only the first says anything of a zero. */
static bool is_informative(const iteration *it, scaled_value value)
{
    return isfinite(value.error) && (noise_of(value) < 1.0 || !isfinite(it->clear_value.error) ||
                                     noise_beside(value, it->clear_value) < 1.0);
}

/* Leaves the iteration as it was if the point has no value. */
static lnse_status visit(iteration *it, lnse_complex z, bool *visited, lnse_report *report)
{
    const polish_request *request = it->request;
    scaled_value value;
    *visited = false;
    if (it->f->allows != NULL && !it->f->allows(z, it->f->context)) {
        return LNSE_OK;
    }
    it->evaluations++;
    TRY(vscl_zeros_value(it->f, z, VALUE_FINE, &value, report));
    vscl_zeros_deflate(request->known_count, request->known, 1, &z, &value);
    if (request->pole) {
        const double size = abs_squared(value.value);
        value = (scaled_value){conj(value.value) / size, -value.log_scale, value.error / size};
    }
    if (is_informative(it, value)) {
        for (int i = 2; i > 0; i--) {
            it->z[i] = it->z[i - 1];
            it->values[i] = it->values[i - 1];
        }
        it->z[0] = z;
        it->values[0] = value;
        if (it->count < 2) {
            it->starts[it->count] = value;
        }
        it->count++;
        if (noise_of(value) < (isfinite(it->clear_value.error) ? WELL_CLEAR : CLEAR)) {
            it->clear = z;
            it->clear_value = value;
        }
        *visited = true;
    }
    return LNSE_OK;
}

/* An earlier value in the units of the latest. */
static lnse_complex earlier_value(const iteration *it, int i)
{
    return rescaled(it->values[i], it->values[0]).value;
}

/* What the last points say of the zero. */
typedef struct {
    lnse_complex step;
    double span;         /* between the last two points */
    double noise;        /* the error that the noise causes */
    double slope_change; /* the relative change of slope over the span: about 1 next to a multiple
                            zero */
    double slope_error;  /* relative, of the slope that gave the step */
} forecast;

/* The step is to the zero of the ratio of two linear functions through three points, which
 * converges with order 1.84 and is not put off by a pole next to the zero; at first, the secant. */
static forecast look_ahead(const iteration *it)
{
    const lnse_complex latest = it->values[0].value;
    const lnse_complex previous = earlier_value(it, 1);
    const lnse_complex u1 = it->z[1] - it->z[0];
    forecast next = {.span = modulus(u1), .slope_change = INFINITY};
    if (it->count < 3) {
        next.step = latest * u1 / (latest - previous);
        return next;
    }
    const lnse_complex oldest = earlier_value(it, 2);
    const lnse_complex u2 = it->z[2] - it->z[0];
    const lnse_complex near = (latest - previous) * u2;
    const lnse_complex far = (latest - oldest) * u1;
    next.step = latest * (previous - oldest) * u1 * u2 / (far * previous - near * oldest);
    next.slope_change = next.span * modulus(far - near) / (modulus(near) * modulus(u2 - u1));
    /* A jump looks like a zero beside a pole, but the secant does not agree. */
    next.slope_change +=
        abs_squared(latest * u1) > 4.0 * abs_squared(next.step * previous) ? 1.0 : 0.0;
    /* Three points allow for that change, and miss the next term: a like change over both spans. */
    next.slope_error =
        next.slope_change * fmin(1.0, next.slope_change * fmax(1.0, modulus(u2) / next.span));
    next.noise = it->values[0].error * next.span / modulus(latest - previous);
    return next;
}

/* Only a steady slope shows a simple zero. Points that close in, or a value lost in its noise, may
 * be a multiple zero or none. */
typedef enum { GOING_ON, CONVERGED, CLOSED_IN, LOST_IN_NOISE, FAILED } verdict;

/* The iteration aims ten times below the tolerance. A step is trusted if the slope has hardly
 * changed and the steps at least halve. Otherwise the function must have fallen by a factor of
 * 1000 (7 e-folds). A step that is far shorter than the last, and not trusted, is that of a
 * double zero. */
static const double AIM = 0.1, STEADY_SLOPE = 0.25, LEAST_FALL = 7.0, SUDDEN_STOP = 0.01;

/* The last slope must be a local one, over no more than these shares of a stride and of |z|. A long
 * step can land where the function is small without being 0, or pass over a weak pole at 0. */
static const double LOCAL_STRIDES = 0.05, LOCAL_SHARE = 0.01;

static verdict judge(const iteration *it, lnse_complex *step, double *error)
{
    const forecast next = look_ahead(it);
    const double scale = fmax(modulus(it->z[0]), it->f->floor);
    const double wanted = fmax(AIM * it->f->tolerance, 8.0 * DBL_EPSILON) * scale;
    const double length = modulus(next.step);
    const bool in_noise = noise_of(it->values[0]) >= 1.0;
    *step = next.step;
    const bool steady = next.slope_change < STEADY_SLOPE && length < 0.5 * next.span &&
                        noise_of(it->values[1]) < CLEAR;
    const double local = fmin(LOCAL_STRIDES * it->request->stride, LOCAL_SHARE * modulus(it->z[0]));
    if (steady && next.span <= fmax(local, wanted)) {
        const double left = length * fmax(2.0 * length / next.span, next.slope_error);
        *error = left + next.noise + 2.0 * DBL_EPSILON * scale;
        return left <= wanted || in_noise ? CONVERGED : GOING_ON;
    }
    const bool closed_in = it->count > 2 && next.span <= wanted && length <= wanted;
    /* Points also close in where noise makes up their differences, and so their slope. */
    const bool stuck = closed_in && next.noise > CLEAR * next.span;
    if (in_noise || stuck || noise_of(it->values[1]) >= 1.0) {
        *step = in_noise || stuck ? 0.0 : it->z[1] - it->z[0];
        if (isfinite(it->clear_value.error)) {
            return LOST_IN_NOISE;
        }
        *step = 10.0 * next.span * ASIDE;
        return GOING_ON;
    }
    /* The step cannot be trusted, so the points themselves must close in. They do so on a jump
     * too, but there the function does not fall. */
    if (closed_in) {
        *error = 3.0 * wanted;
        const double start = fmax(log_size(it->starts[0]), log_size(it->starts[1]));
        return log_size(it->values[0]) < start - LEAST_FALL ? CLOSED_IN : FAILED;
    }
    if (it->count > 2 && !steady && length < SUDDEN_STOP * next.span) {
        /* Where a double zero would be. */
        const lnse_complex way = length > 0.0 ? next.step / length : ASIDE;
        *step = fmax(sqrt(length * next.span), 0.5 * wanted) * way;
    } else if (length < 0.5 * wanted) {
        *step += 0.5 * wanted * ASIDE;
    }
    return GOING_ON;
}

/* The new point is where a double zero would leave a noise of 1/9. Much less than that shows a
 * simple zero, and much more a higher one. */
static const double PROBE_RADII = 3.0, SIMPLE_NOISE = 0.03, DOUBLE_NOISE = 0.5;

/* How far the noise around a zero reaches, from one more point: a simple zero leaves it clear of
 * the noise by much more than a multiple one, and gives it the slope of the last clear point. */
static lnse_status measure_noise(iteration *it, zero_point *point, bool *is_simple,
                                 lnse_report *report)
{
    const scaled_value noisy = it->values[noise_of(it->values[0]) >= 1.0 ? 0 : 1];
    const scaled_value clear = it->clear_value;
    const lnse_complex to_clear = it->clear - point->z;
    const double clear_noise = fmax(noise_of(clear), noise_beside(noisy, clear));
    if (clear_noise >= 1.0) {
        /* It began where the error is large, as on a point that was divided out. */
        *point = (zero_point){it->request->guess, 0, INFINITY};
        return LNSE_OK;
    }
    const double radius = modulus(to_clear) * fmin(1.0, PROBE_RADII * sqrt(clear_noise));
    const double rounding = 2.0 * DBL_EPSILON * fmax(modulus(point->z), it->f->floor);
    const double cubic = modulus(to_clear) * cbrt(clear_noise);
    const lnse_complex to_probe = (radius + rounding) * ASIDE;
    bool visited = false;
    TRY(visit(it, point->z + to_probe, &visited, report));
    const scaled_value probe = it->values[0];
    const double noise = visited ? fmax(noise_of(probe), noise_beside(noisy, probe)) : 1.0;
    const lnse_complex slopes = rescaled(probe, clear).value * to_clear / (clear.value * to_probe);
    *is_simple = noise < SIMPLE_NOISE && modulus(slopes - 1.0) < STEADY_SLOPE;
    /* Both the value and its error may be as large as the noise. */
    point->error = rounding + (noise < SIMPLE_NOISE   ? 2.0 * radius * noise
                               : noise < DOUBLE_NOISE ? radius
                                                      : fmax(radius, cubic));
    return LNSE_OK;
}

/* The nudge is just clear of rounding. The first step, in strides, is short enough to give a
 * slope. A step to a point with no value is shortened a few times, to 1/6 in all. */
static const double NUDGE = 1e-13, FIRST_STEP = 1e-3, RETREAT = 0.4;
enum { RETREATS = 3 };

static lnse_status iterate(iteration *it, zero_point *point, lnse_report *report)
{
    const polish_request *request = it->request;
    /* A function may fail on its very pole, so the iteration keeps a little to one side. */
    const lnse_complex nudge =
        request->pole ? NUDGE * fmax(modulus(request->guess), it->f->floor) * ASIDE : 0.0;
    bool visited = false;
    TRY(visit(it, request->guess + nudge, &visited, report));
    double stride = request->first_stride > 0.0 ? request->first_stride : request->stride;
    lnse_complex step = FIRST_STEP * stride * ASIDE;
    for (int i = 0; i < request->most_steps && visited; i++) {
        const lnse_complex from = it->z[0];
        visited = false;
        for (int retreat = 0; retreat < RETREATS && !visited; retreat++, step *= RETREAT) {
            TRY(visit(it, from + step + nudge, &visited, report));
        }
        double error = 0.0;
        const verdict state = visited ? judge(it, &step, &error) : GOING_ON;
        if (state == FAILED) {
            break;
        }
        if (state != GOING_ON) {
            *point = (zero_point){it->z[0] + step, request->pole ? -1 : 1, error};
            bool is_simple = state == CONVERGED;
            if (state == LOST_IN_NOISE) {
                TRY(measure_noise(it, point, &is_simple, report));
            }
            GIVE(request->is_doubtful, !is_simple && point->order != 0);
            return LNSE_OK;
        }
        if (modulus(step) > stride) {
            step *= stride / modulus(step);
            stride = fmin(2.0 * stride, request->stride);
        }
        visited = visited && modulus(it->z[0] + step - request->guess) <= request->range;
    }
    return LNSE_OK;
}

lnse_status vscl_zeros_polish(const meromorphic *f, const polish_request *request,
                              zero_point *point, size_t *evaluations, lnse_report *report)
{
    iteration it = {.f = f, .request = request, .clear_value.error = INFINITY};
    *point = (zero_point){request->guess, 0, INFINITY};
    const lnse_status status = iterate(&it, point, report);
    *evaluations += it.evaluations;
    return status;
}
