/* Statuses, and the report that says in words why a call failed or what to beware of. */
#ifndef LNSE_REPORT_H
#define LNSE_REPORT_H

#include "types.h"

LNSE_BEGIN_DECLS

/** The outcome of a call. Negative: it failed. Positive: there is a result, with a caveat. */
typedef enum lnse_status {
    LNSE_OK = 0,
    LNSE_INACCURATE = 1,         /**< The error estimate is above the tolerance. */
    LNSE_INCOMPLETE = 2,         /**< Part of the result is missing; the rest is returned. */
    LNSE_ERROR_ARGUMENT = -1,    /**< An argument is NULL, not finite or out of range. */
    LNSE_ERROR_MEMORY = -2,      /**< An allocation failed. */
    LNSE_ERROR_CALLBACK = -3,    /**< A callback failed or gave a value that cannot be used. */
    LNSE_ERROR_CANCELLED = -4,   /**< The progress callback asked to stop. */
    LNSE_ERROR_SINGULAR = -5,    /**< The model has no finite value at this point. */
    LNSE_ERROR_CONVERGENCE = -6, /**< An iteration found no answer. */
    LNSE_ERROR_UNSUPPORTED = -7, /**< The model, flow or liner cannot do what was asked. */
    LNSE_ERROR_LIMIT = -8,       /**< The request is larger than a documented limit. */
    LNSE_ERROR_FILE = -9,        /**< A file cannot be read. */
    LNSE_ERROR_FORMAT = -10,     /**< A table is malformed or ambiguous. */
    LNSE_ERROR_CUT_OFF = -11     /**< The sound that was asked about does not propagate. */
} lnse_status;

/** A reason to doubt a result that was computed as asked, or a remedy for an error. A warning of a
 * kind that narrows another is of that other kind too. */
typedef enum lnse_warning {
    LNSE_WARNING_VALIDITY = 0,   /**< A parameter that the model takes to be small is not. */
    LNSE_WARNING_NEAR_CUT = 1,   /**< The point is on or near a branch cut. */
    LNSE_WARNING_PROFILE = 2,    /**< The base flow breaks an assumption of the model. */
    LNSE_WARNING_ACTIVE = 3,     /**< A liner has negative resistance. */
    LNSE_WARNING_CONVENTION = 4, /**< Data look as if they use the other time convention. */
    LNSE_WARNING_ACAUSAL = 5,    /**< A liner that is not causal was used at complex frequency. */
    LNSE_WARNING_STABILITY = 6,  /**< The model is not to be trusted for stability. */
    LNSE_WARNING_LEFT_OUT = 7,   /**< Part of a region was not searched. */
    LNSE_WARNING_POLES = 8,      /**< The searched function has poles in the region. */
    LNSE_WARNING_DATA = 9,       /**< Part of a table was skipped, or completed. */
    LNSE_WARNING_FIT = 10,       /**< A fit is poor, or is used outside its data. */
    LNSE_WARNING_DIRECTION = 11, /**< A mode's direction could not be established. */
    LNSE_WARNING_CONVECTED_WAVES = 12, /**< Narrows LEFT_OUT: a search avoided these waves. */
    LNSE_WARNING_BRANCH_CUT = 13,      /**< Narrows LEFT_OUT: a search avoided a cut. */
    LNSE_WARNING_ILL_POSED = 14,       /**< Narrows STABILITY: the growth rate has no bound. */
    LNSE_WARNING_UNFITTED = 15,     /**< With an error that fitting a liner's table would cure. */
    LNSE_WARNING_DECIMAL_MARK = 16, /**< With an error that naming the decimal mark may cure. */
    LNSE_WARNING_WHISTLE = 17,      /**< A finite liner may sustain an oscillation of its own. */
    LNSE_WARNING_AMBIGUOUS = 18     /**< Another answer fits the data about as well. */
} lnse_warning;

/** Receives the message of a status other than LNSE_OK, and warnings. Use one for each thread. */
typedef struct lnse_report lnse_report;

/** Creates an empty report. Writing to it later allocates nothing. */
LNSE_API lnse_status lnse_report_create(lnse_report **report);

/** Frees a report. */
LNSE_API void lnse_report_destroy(lnse_report *report);

/** Forgets the message and the warnings, which otherwise stay from call to call. */
LNSE_API void lnse_report_clear(lnse_report *report);

/** Why the last call gave a status other than LNSE_OK. Never NULL; owned by the report. */
LNSE_API const char *lnse_report_message(const lnse_report *report);

/** How many warnings the report holds: the first of each kind since it was cleared, where a kind
 * and those that narrow it count as one. */
LNSE_API size_t lnse_report_warning_count(const lnse_report *report);

/** The text of warning `index`, from 0; NULL past the last. Owned by the report. */
LNSE_API const char *lnse_report_warning(const lnse_report *report, size_t index);

/** 1 if the report holds a warning of this kind, otherwise 0. */
LNSE_API int lnse_report_has_warning(const lnse_report *report, lnse_warning kind);

/** 1 if there is a warning `index` and it is of this kind, otherwise 0. */
LNSE_API int lnse_report_warning_is(const lnse_report *report, size_t index, lnse_warning kind);

/** A few words for a status, such as "invalid argument". Never NULL. */
LNSE_API const char *lnse_status_text(lnse_status status);

LNSE_END_DECLS

#endif
