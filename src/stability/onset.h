/* The onset of an instability along one parameter: the verdict at one value, and the critical
 * mode, whose growth rate decides it. */
#ifndef VSCL_STABILITY_ONSET_H
#define VSCL_STABILITY_ONSET_H

#include "stability/verdict.h"

typedef struct {
    scan_request request; /* its solver is the one that is varied */
    critical_kind kind;   /* a peak for any instability, a frequency, or a saddle for absolute */
    double frequency;
    variation varied;
    bool logarithmic;              /* positions are the logarithms of the parameter's values */
    double stride;                 /* the distance between the first assessments */
    char missed[REPORT_TEXT_SIZE]; /* why the first verdict that is unknown is so */
} onset_problem;

typedef struct {
    double position;
    lnse_verdict verdict;
    bool has_critical;
    critical_point critical; /* the least stable point of the problem's kind */
    double depth;            /* as vscl_scan_depth */
} assessment;

static inline double onset_value(const onset_problem *problem, double position)
{
    return problem->logarithmic ? exp(position) : position;
}

static inline bool is_past_onset(lnse_verdict verdict)
{
    return verdict == LNSE_VERDICT_UNSTABLE || verdict == LNSE_VERDICT_ABSOLUTE;
}

/* By a full search. */
lnse_status vscl_onset_assess(onset_problem *problem, double position, assessment *result,
                              lnse_report *report);

/* Follows a critical mode towards `end` until its growth rate changes sign, leaving `from` and `to`
 * on either side of that. LNSE_ERROR_CONVERGENCE if it does not, or if it draws away from zero and
 * `persist` is false. */
lnse_status vscl_onset_bracket(onset_problem *problem, double end, bool persist, assessment *from,
                               assessment *to, lnse_report *report);

/* The position, as `value`, between two assessments of opposite verdicts at which these change,
 * with its absolute error and the neutral wave. `stable_side` ends as the one just short of the
 * onset. */
lnse_status vscl_onset_locate(onset_problem *problem, assessment past, assessment *stable_side,
                              path_point *onset, lnse_report *report);

#endif
