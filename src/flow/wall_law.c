/* Van Driest's turbulent profile, carried to the edge of the layer by Cess's eddy viscosity. */
#include "flow/builder.h"
#include "numerics/approx/quadrature.h"
#include "numerics/roots/real_root.h"

/* A piece is short enough for its series to reach rounding: a few wall units in the sublayer, a
 * share of its distance in the logarithmic region, and a share of the layer outside. The last may
 * be a little longer, so as to leave no sliver. */
static const double SUBLAYER_PIECE = 3.0, LOG_PIECE = 0.4, OUTER_PIECE = 0.2, LAST_PIECE = 1.2;

/* u+ at the edge of a usual layer, for a first guess; from there a few steps reach rounding. */
static const double USUAL_U_PLUS = 30.0, MAX_STEPS = 30;

enum { GAUSS_POINTS = 6 };

typedef struct {
    double friction_reynolds;
    double nodes[GAUSS_POINTS], weights[GAUSS_POINTS];
} wall_law;

/* du+/d(eta), where eta is y over the thickness. The stress falls linearly to 0 at eta = 1. */
static double shear(double friction_reynolds, double eta)
{
    const double y_plus = friction_reynolds * eta;
    const double outer = (2.0 - eta) * (3.0 - 4.0 * eta + 2.0 * eta * eta) / 6.0;
    const double length = -KARMAN * y_plus * outer * expm1(-y_plus / DAMPING_LENGTH);
    return 2.0 * friction_reynolds * (1.0 - eta) / (1.0 + sqrt(1.0 + 4.0 * length * length));
}

static wall_law wall_law_of(double friction_reynolds)
{
    wall_law law = {.friction_reynolds = friction_reynolds};
    vscl_gauss_rule(GAUSS_POINTS, law.nodes, law.weights);
    return law;
}

static double piece_end(const wall_law *law, double eta)
{
    const double width =
        fmin(OUTER_PIECE, fmax(SUBLAYER_PIECE / law->friction_reynolds, LOG_PIECE * eta));
    return eta + LAST_PIECE * width >= 1.0 ? 1.0 : eta + width;
}

/* u+ at the nodes of a piece, from its value at the first. */
static double integrate_piece(const wall_law *law, double from, double u_plus,
                              double values[SERIES_NODES])
{
    double nodes[SERIES_NODES];
    vscl_series_nodes(from, piece_end(law, from), nodes);
    values[0] = u_plus;
    for (int j = 1; j < SERIES_NODES; j++) {
        const double half = 0.5 * (nodes[j] - nodes[j - 1]);
        double sum = 0.0;
        for (int i = 0; i < GAUSS_POINTS; i++) {
            const double eta = nodes[j - 1] + half * (1.0 + law->nodes[i]);
            sum += law->weights[i] * shear(law->friction_reynolds, eta);
        }
        values[j] = values[j - 1] + half * sum;
    }
    return values[SERIES_DEGREE];
}

static double edge_velocity(const wall_law *law)
{
    double u_plus = 0.0;
    double eta = 0.0;
    while (eta < 1.0) {
        double values[SERIES_NODES];
        u_plus = integrate_piece(law, eta, u_plus, values);
        eta = piece_end(law, eta);
    }
    return u_plus;
}

/* Solves Re_tau u+(Re_tau) = layer_reynolds in logarithms. The slope there is from 1 to 2, so a
 * first step with slope 1 brackets the root. */
double vscl_wall_law_friction_reynolds(double layer_reynolds)
{
    const double target = fmin(fmax(layer_reynolds, 1e-6), 1e12);
    wall_law law = wall_law_of(fmax(sqrt(2.0 * target), target / USUAL_U_PLUS));
    real_bracket root = {0};
    for (int i = 0; i < MAX_STEPS; i++) {
        const double excess = log(law.friction_reynolds * edge_velocity(&law) / target);
        if (fabs(excess) < SERIES_ROUNDING) {
            break;
        }
        vscl_bracket_add(&root, log(law.friction_reynolds), excess);
        law.friction_reynolds *= exp(-excess / (i > 0 ? bracket_slope(&root) : 1.0));
    }
    return law.friction_reynolds;
}

double vscl_wall_law_wall_slope(double layer_reynolds)
{
    const wall_law law = wall_law_of(vscl_wall_law_friction_reynolds(layer_reynolds));
    return law.friction_reynolds / edge_velocity(&law);
}

lnse_status vscl_build_wall_law(profile_builder *builder, double thickness, lnse_report *report)
{
    double friction_reynolds = builder->request->friction_reynolds;
    if (friction_reynolds == 0.0) {
        REFUSE_IF(builder->flow->reynolds == 0.0,
                  "the wall law needs a friction Reynolds number, or a Reynolds number to "
                  "derive it from");
        friction_reynolds = vscl_wall_law_friction_reynolds(fabs(builder->place.mach) *
                                                            builder->flow->reynolds * thickness);
    }
    const wall_law law = wall_law_of(friction_reynolds);
    const double edge = edge_velocity(&law);
    double u_plus = 0.0;
    double eta = 0.0;
    while (eta < 1.0) {
        double velocities[SERIES_NODES];
        series_pair values[SERIES_NODES];
        u_plus = integrate_piece(&law, eta, u_plus, velocities);
        for (int j = 0; j < SERIES_NODES; j++) {
            values[j] = (series_pair){{velocities[j] / edge, 1.0}};
        }
        const double end = piece_end(&law, eta);
        TRY(vscl_series_add(&builder->series.shape, eta * thickness, end * thickness, values,
                            2e-16 * u_plus / edge, report));
        eta = end;
    }
    return LNSE_OK;
}
