/* Planning the closed forms: the terms of the power series, and a bound on their remainder. */
#include "layer/closed/closed.h"

/* Adds a panel's moments of the Chebyshev polynomials of the second kind in the scaled U. */
static void add_terms(closed_plan *plan, const closed_panel *panel)
{
    double weight[PANEL_NODES][LANE_COUNT] = {{0}};
    double twice_x[PANEL_NODES];
    double now[PANEL_NODES];
    double before[PANEL_NODES] = {0};
    for (int j = 0; j < PANEL_NODES; j++) {
        twice_x[j] = 2.0 * scaled_speed(plan, panel->at_nodes[SPEED_LANE][j]);
        now[j] = 0.5 * (panel->to - panel->from) * plan->rule.weights[j];
        for (int lane = 0; lane < SUM_COUNT; lane++) {
            weight[j][lane] = panel->at_nodes[lane][j];
        }
    }
    for (int n = 0; n < SERIES_TERMS; n++) {
        for (int j = 0; j < PANEL_NODES; j++) {
            for (int lane = 0; lane < LANE_COUNT; lane++) {
                plan->terms[n][lane] += now[j] * weight[j][lane];
            }
        }
        for (int j = 0; j < PANEL_NODES; j++) {
            const double next = twice_x[j] * now[j] - before[j];
            before[j] = now[j];
            now[j] = next;
        }
    }
}

/* (1 - 2 x q + q^2)^-p generates the Gegenbauer polynomials of index p, and each index follows from
 * the one below. */
void vscl_closed_plan_series(closed_plan *plan)
{
    for (size_t i = 0; i < plan->panel_count; i++) {
        add_terms(plan, &plan->panels[i]);
    }
    for (int lane = 0; lane < SUM_COUNT; lane++) {
        for (int index = 1; index < SUM_POWER[lane]; index++) {
            for (int n = 0; n < SERIES_TERMS; n++) {
                plan->terms[n][lane] *= (double)(n + index) / index;
                plan->terms[n][lane] += n >= 2 ? plan->terms[n - 2][lane] : 0.0;
            }
        }
        plan->floor[lane] = plan->mass[lane] > 0.0 ? plan->floor[lane] / plan->mass[lane] : 0.0;
        plan->floor[lane] += 4.0 * DBL_EPSILON;
    }
    const double ratio = 0.5 * (1.0 + SERIES_REACH);
    double bound = 0.0;
    for (int n = SERIES_TERMS - 1; n >= 0; n--) {
        bound *= ratio;
        for (int lane = 0; lane < SUM_COUNT; lane++) {
            bound = fmax(bound, fabs(plan->terms[n][lane]) / plan->mass[lane]);
        }
        plan->envelope[n / SERIES_STEP] = bound / (1.0 - SERIES_REACH / ratio);
    }
    plan->envelope[SERIES_TERMS / SERIES_STEP] =
        2.0 * plan->envelope[SERIES_TERMS / SERIES_STEP - 1];
}
