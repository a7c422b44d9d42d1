/* Finite liners: what a row of lined segments in a hard duct transmits, reflects and absorbs. */
#ifndef LNSE_SCATTERING_H
#define LNSE_SCATTERING_H

#include "plan.h"

LNSE_BEGIN_DECLS

/** What becomes of a wave that the flow amplifies along a liner. */
typedef enum lnse_instability {
    LNSE_INSTABILITY_DAMP = 0, /**< It decays as fast as it would grow: real flows saturate it. */
    LNSE_INSTABILITY_KEEP = 1  /**< It grows, as linear theory has it. */
} lnse_instability;

/** What the amplitude of a mode measures. Its phase is that of the pressure on the outer wall. */
typedef enum lnse_normalisation {
    LNSE_NORMALISATION_PRESSURE = 0, /**< The pressure on the outer wall. */
    LNSE_NORMALISATION_POWER = 1     /**< The root of the power; reactive for a cut-off mode. */
} lnse_normalisation;

/** A row of segments from x = 0 towards +x, each with one liner on each wall. */
typedef struct lnse_segments lnse_segments;

/** The sound that meets a liner, in the cut-on modes of one direction. */
typedef struct lnse_source lnse_source;

/** A row of segments, solved on a plan. */
typedef struct lnse_scattering lnse_scattering;

/** Creates an empty row. */
LNSE_API lnse_status lnse_segments_create(lnse_segments **segments, lnse_report *report);

/** Frees a row. */
LNSE_API void lnse_segments_destroy(lnse_segments *segments);

/** Adds a segment, up to 1000 of them. `length` is positive, and in the units of the plan on which
 * the row is solved. `outer` and `inner` may be NULL for a hard wall. */
LNSE_API lnse_status lnse_segments_add(lnse_segments *segments, double length,
                                       const lnse_liner *outer, const lnse_liner *inner,
                                       lnse_report *report);

/** The number of segments. */
LNSE_API size_t lnse_segments_count(const lnse_segments *segments);

/** Creates a source of equal energy: a unit of power in each cut-on mode, with random phases.
 * `direction` is that in which the sound travels. */
LNSE_API lnse_status lnse_source_create(lnse_direction direction, lnse_source **source,
                                        lnse_report *report);

/** Frees a source. */
LNSE_API void lnse_source_destroy(lnse_source *source);

/** Makes the source one mode, whose pressure on the outer wall is 1 where it meets the liner. */
LNSE_API lnse_status lnse_source_set_mode(lnse_source *source, size_t order, lnse_report *report);

/** Makes it a tone: for each order from 0, its pressure on the outer wall where it meets the liner,
 * in the plan's units and convention. Further orders are silent. */
LNSE_API lnse_status lnse_source_set_amplitudes(lnse_source *source, size_t count,
                                                const lnse_complex amplitudes[],
                                                lnse_report *report);

/** Makes it noise: the power of each order from 0, with random phases. Further orders are silent.
 */
LNSE_API lnse_status lnse_source_set_powers(lnse_source *source, size_t count,
                                            const double powers[], lnse_report *report);

/** Solves a row that is up to 1000 times as long as the duct's outer radius or height. It refuses a
 * callback whose impedance depends on k, which a liner with ends cannot have. LNSE_INACCURATE if
 * the error is above the plan's tolerance, and LNSE_WARNING_WHISTLE if the loop gain reaches 1.
 * LNSE_ERROR_LIMIT if so many segments and orders would need more than 4 GB. */
LNSE_API lnse_status lnse_scattering_create(const lnse_plan *plan, const lnse_segments *segments,
                                            lnse_instability instability,
                                            lnse_scattering **scattering, lnse_report *report);

/** Solves a row in SI units whose stacks and perforates feel, at each place, the level that one
 * source gives there, in place of their own. `decibels`, re 20 uPa, is the level of the incident
 * modes on the outer wall, added as powers; the source gives only their proportions. The solution
 * is that of the liner as this sound leaves it, and its errors include those of the iteration.
 * LNSE_INACCURATE if that of this source's loss is above `tolerance`: 0.001 to 1 dB, or 0 for 0.05.
 * Growing waves are reported as if each segment were throughout as it is where they are fastest. */
LNSE_API lnse_status lnse_scattering_create_loud(const lnse_plan *plan,
                                                 const lnse_segments *segments,
                                                 const lnse_source *source, double decibels,
                                                 double tolerance, lnse_instability instability,
                                                 lnse_scattering **scattering, lnse_report *report);

/** Frees a solution. */
LNSE_API void lnse_scattering_destroy(lnse_scattering *scattering);

/** The number of segments in the row. */
LNSE_API size_t lnse_scattering_segment_count(const lnse_scattering *scattering);

/** An entry of the scattering matrix: the amplitude of one mode where it leaves the row, over that
 * of another where it enters. `error` (optional) is absolute. */
LNSE_API lnse_status lnse_scattering_entry(const lnse_scattering *scattering,
                                           lnse_direction in_direction, size_t in_order,
                                           lnse_direction out_direction, size_t out_order,
                                           lnse_normalisation normalisation, lnse_complex *value,
                                           double *error, lnse_report *report);

/** The transmission loss: the incident power over that of all transmitted modes, in dB. `error`
 * (optional) is in dB too. It is infinite if the loss is too great to resolve, and `decibels` is
 * then the least that the loss can be. */
LNSE_API lnse_status lnse_scattering_loss(const lnse_scattering *scattering,
                                          const lnse_source *source, double *decibels,
                                          double *error, lnse_report *report);

/** The power of a source, and the shares of it that are transmitted, reflected and absorbed. The
 * last is what the others leave, and is negative if the flow feeds the sound. `error` is that of
 * each share, and is absolute. Each output is optional. */
LNSE_API lnse_status lnse_scattering_power(const lnse_scattering *scattering,
                                           const lnse_source *source, double *incident,
                                           double *transmitted, double *reflected, double *absorbed,
                                           double *error, lnse_report *report);

/** The pressure at the points (xs, radii), up to 1000 radii or heights before or after the row. For
 * a source with random phases it is the root of the mean squared amplitude, and real. `errors`
 * (optional) are absolute; they rise beside the end of a segment, where the field is singular, and
 * do not affect the status. Points on a wall cost little. Others cost about one plan, however many
 * share up to 1000 radii, so ask for them in one call. */
LNSE_API lnse_status lnse_scattering_field(const lnse_scattering *scattering,
                                           const lnse_source *source, size_t count,
                                           const double xs[], const double radii[],
                                           lnse_complex pressures[], double errors[],
                                           lnse_report *report);

/** The number of waves that the flow amplifies, over all segments. */
LNSE_API size_t lnse_scattering_growing_count(const lnse_scattering *scattering);

/** One of those waves, from 0: its segment, its wavenumber with its error, and how much linear
 * theory has it grow along the segment, in dB. Each is optional. */
LNSE_API lnse_status lnse_scattering_growing_wave(const lnse_scattering *scattering, size_t index,
                                                  size_t *segment, lnse_complex *k, double *error,
                                                  double *decibels, lnse_report *report);

/** The gain of the loop in which the ends of the segments turn those waves into sound and back; 0
 * if none grows. From 1 up the liner may whistle, and linear theory then means nothing. */
LNSE_API double lnse_scattering_loop_gain(const lnse_scattering *scattering);

LNSE_END_DECLS

#endif
